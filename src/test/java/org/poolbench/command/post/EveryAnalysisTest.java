package org.poolbench.command.post;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.poolbench.CommandRunner;
import org.poolbench.Mutations;
import org.poolbench.Run;
import org.poolbench.command.Results;
import org.poolbench.document.Report;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Language;
import org.poolbench.model.Method;
import org.poolbench.model.Resampling;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** What follows for an analysis from its being in the list. */
class EveryAnalysisTest {
    @TempDir
    Path folder;

    static List<Analysis> analyses() {
        return Analyses.ALL;
    }

    /** What its dialog would run with the first choice of every list. */
    private static String chosen(Analysis analysis, Workspace workspace, Equation equation) {
        Subject subject = Request.subjectOf(equation, workspace.panel());
        Map<Input, String> given = new HashMap<>();
        List<Term> earlier = new ArrayList<>();
        for (Input input : analysis.inputs()) {
            if (input instanceof Input.Pick pick) {
                pick.choices().among(subject, earlier).stream().findFirst().ifPresent(choice -> {
                    given.put(input, choice);
                    earlier.add(Term.parse(choice));
                });
            } else if (input instanceof Input.Several several) {
                given.put(input, several.choices().among(subject, earlier).get(0));
            }
        }
        return new Answers(given)
                .written(
                        analysis,
                        analysis.options().contains(Resampling.DRAWS)
                                ? Options.NONE.with(Resampling.DRAWS, 20)
                                : Options.NONE)
                .on(equation.name())
                .text();
    }

    @ParameterizedTest
    @MethodSource("analyses")
    void itSurvivesSavingAndRenamingAndIsExported(Analysis analysis) {
        CommandRunner runner = CommandRunner.on("grunfeld", folder)
                .run("genr a = @crossid > 5", "e.ls(cx=f, absorb=a*year) inv c value capital value*a");
        if (!analysis.isOfferedFor(runner.workspace().equation("e").estimate())) {
            runner.run(
                    "genr policy = @inlist(@crossid, 2, 4, 6, 8, 10) and year > 1940 + @crossid",
                    "e.did inv value @treat policy");
        }
        String command = chosen(analysis, runner.workspace(), runner.workspace().equation("e"));
        Report report = runner.report(command);
        Run shown = runner.output(command);
        assertThat(shown.at("verdict").getAsString()).endsWith(".");
        assertThat(runner.output("save work", "load work", command).last()).isEqualTo(shown.last());
        runner.run("rename value worth", "rename e f");
        assertThat(Analyses.of(runner.workspace().equation("f")))
                .singleElement()
                .satisfies(kept -> assertThat(runner.view(kept.text()).blocks()).hasSameSizeAs(report.blocks()));
        for (String format : List.of("html", "tex", "csv")) {
            assertThat(CommandRunner.exported(report, format, Language.JAPANESE.translator()))
                    .isNotBlank();
        }
    }

    @Test
    void theirFirstChoicesShowOrExplainThemselvesAfterEveryMethod() {
        Workspace everything = CommandRunner.everything();
        Map<Method, Equation> oneOfEach = everything.equations().stream()
                .collect(Collectors.toMap(
                        equation -> equation.spec().method(), equation -> equation, (first, later) -> first));
        for (Equation equation : oneOfEach.values()) {
            List<Analysis> offered = Analyses.ALL.stream()
                    .filter(analysis -> analysis.objection(equation.estimate()).isEmpty())
                    .toList();
            assertThat(Mutations.successes(
                            offered.size(),
                            i -> () -> new CommandRunner(folder, everything)
                                    .run(chosen(offered.get(i), everything, equation))))
                    .as(equation.name())
                    .isGreaterThanOrEqualTo(offered.size() - 2);
        }
    }

    @Test
    void aWorkfileCannotMakeASeriesUnasked() {
        assertThat(Results.trusted(List.of("fit inv", "forecast", "margins x")))
                .extracting(Statement::verb)
                .containsExactly("forecast", "margins");
    }
}
