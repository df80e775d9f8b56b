package org.poolbench.workfile.format;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.command.script.Program;
import org.poolbench.message.Language;
import org.poolbench.message.Translator;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Variable;
import org.poolbench.workfile.Workspace;

class SaveAndLoadTest {
    private static final Workspace EVERYTHING = CommandRunner.everything();

    @TempDir
    Path folder;

    private Workspace reopened(Workspace workspace) {
        new CommandRunner(folder, workspace).run("save work");
        return WorkfileReader.load(folder.resolve("work.pool"), "work");
    }

    @Test
    void everythingComesBackToTheLastDigit() {
        Workspace loaded = reopened(EVERYTHING);

        assertThat(CommandRunner.contents(loaded)).isEqualTo(CommandRunner.contents(EVERYTHING));
        assertThat(loaded.log()).isEqualTo(EVERYTHING.log());
        assertThat(loaded.findVariable("summary")).isPresent().isEqualTo(EVERYTHING.findVariable("summary"));
    }

    @Test
    void equationsStayOutOfDateThroughTwoSaves() {
        Workspace loaded = reopened(reopened(EVERYTHING));

        assertThat(loaded.equations())
                .filteredOn(equation -> equation.isOutOfDate(loaded.panel()))
                .extracting(Equation::name)
                .containsExactly("edited", "orphan");
    }

    @Test
    void theManifestIsStrictJsonEvenWithMissingNumbers() throws IOException {
        Workspace loaded = reopened(new CommandRunner(folder)
                .run("scalar gap = na", "vector(2) v", "v(1) = na")
                .workspace());
        JsonObject manifest = new GsonBuilder()
                .setStrictness(Strictness.STRICT)
                .create()
                .fromJson(Archives.manifest(folder.resolve("work.pool")), JsonObject.class);

        assertThat(manifest.get("version").getAsInt()).isEqualTo(WorkfileWriter.VERSION);
        assertThat(loaded.data()).isEmpty();
        assertThat(loaded.findVariable("gap")).contains(new Variable.Scalar(Double.NaN));
        assertThat(((Variable.Matrix) loaded.findVariable("v").orElseThrow()).values()[0][0])
                .isNaN();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "data/grunfeld-gaps.csv",
                "layouts/quarters-utf16.txt",
                "layouts/month-end-dates.xlsx",
                "layouts/five-year-steps.csv"
            })
    void gapsAndCalendarsAreKept(String file) {
        CommandRunner runner = new CommandRunner(Run.REFERENCE).run("import \"" + file + "\"");
        String lags = "sheet " + runner.workspace().panel().series().get(0).name() + "(-1)";

        assertThat(new CommandRunner(folder, reopened(runner.workspace()))
                        .output(lags)
                        .rows())
                .isEqualTo(runner.output(lags).rows());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "smpl @all if firm <> \"GM\"\nls inv c value\nsmpl @all",
                "genr keep = value > 200\nsmpl @all if keep\nls inv c value\nsmpl @all\ndelete keep",
                "pool p\nls inv_GM c value_GM\ngenr value = 2 * value",
                "scalar power = -0.5\nls inv c value^power\nscalar power = 2",
                "ls inv c value\ngenr value = 2 * value\nrename value worth",
                "ls inv c value\ndelete value\nrename capital value",
                "genr big = value > 500\nls(b, cov=dk, lag=2, nodf) inv c @expand(big, @dropfirst) @perreg capital",
                "ls(cx=f, wgt=cxdiag, iter=seq) inv c value\ntestadd capital"
            })
    void anEquationKeepsWhatItWasEstimatedOn(String commands) {
        Workspace workspace = CommandRunner.on("grunfeld", folder).run(commands).workspace();

        assertThat(CommandRunner.contents(reopened(workspace))).isEqualTo(CommandRunner.contents(workspace));
    }

    @Test
    void savingUnderTheNameOfADataFileLeavesTheDataAlone() throws IOException {
        Path data = Files.copy(Run.data("grunfeld"), folder.resolve("data.csv"));

        Run.on(data, "save \"data.csv\"").outputs();

        assertThat(data).hasSameBinaryContentAs(Run.data("grunfeld"));
        assertThat(Run.arguments(folder, "run", "--format", "json", "--data", "data.csv.pool", "-e", "sheet")
                        .rows())
                .hasSize(200);
    }

    @ParameterizedTest
    @ValueSource(strings = {"everything", "variants"})
    void storedResultsShowInEveryLanguageAsTheyDid(String program) {
        CommandRunner made = new CommandRunner(Run.REFERENCE.resolve("data"))
                .run(Program.read(Path.of("src/test/resources/workfiles", program + ".prg")));
        CommandRunner loaded = new CommandRunner(folder, reopened(made.workspace()));
        List<String> kept = made.workspace().reports().stream()
                .filter(report -> report.holdsIn(made.workspace()))
                .map(report -> report.statement().text())
                .toList();
        assertThat(loaded.workspace().reports())
                .hasSizeGreaterThan(3)
                .allMatch(report -> report.report().isPresent())
                .hasSameSizeAs(kept);

        for (String command : Stream.concat(
                        kept.stream(),
                        made.workspace().equations().stream().map(equation -> equation.name() + ".output"))
                .toList()) {
            for (Language language : Language.values()) {
                for (String format : List.of("txt", "json")) {
                    Translator translator = new Translator(language);
                    assertThat(CommandRunner.exported(loaded.view(command), format, translator))
                            .as(command)
                            .isEqualTo(CommandRunner.exported(made.view(command), format, translator));
                }
            }
        }
    }
}
