package org.poolbench.command;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.expr.Sample;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

class RemediesTest {
    @TempDir
    Path folder;

    private static List<String> remedies(Report report) {
        return report.body().stream()
                .flatMap(block ->
                        block instanceof Block.Paragraph paragraph ? paragraph.remedies().stream() : Stream.empty())
                .map(Remedy::command)
                .toList();
    }

    private static String model(CommandRunner runner, String name) {
        return ModelSyntax.write(runner.workspace().equation(name).spec(), Sample.ALL)
                .text();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "ls(cx=f) inv c value | revise(cluster, periods) | ls(cx=f, per=f, cov=cxcluster) inv c value",
                "ls(cx=r) inv c value | revise(fixed) | ls(cx=f) inv c value",
                "ls(cx=f) inv c value | revise(add) capital value | ls(cx=f) inv c value capital",
                "ls inv c value capital ar(1) | revise(drop) value | ls inv c capital ar(1)",
                "ls inv c inv(-1) value | revise(log) | ls log(inv) c log(inv(-1)) value",
                "ls(cx=f) inv c value | revise(mg) | mg inv c value",
                "ls(cx=f) inv c inv(-1) value | revise(gmm, twolags) | gmm(steps=2) inv inv(-1) value @ @dyn(inv,-2,-3) value",
                "gmm inv inv(-1) @ @dyn(inv,-2,-3) | revise(deeper, lag, collapse) | gmm(collapse) inv inv(-1) inv(-2) @ @dyn(inv,-3,-4)"
            })
    void aRevisionIsTheModelThatCouldHaveBeenTypedAndKeepsTheOldOne(String old, String change, String typed) {
        CommandRunner runner = CommandRunner.on("grunfeld", folder).run("old." + old, "typed." + typed);
        Equation before = runner.workspace().equation("old");
        runner.run("old." + change);
        assertThat(model(runner, "eq01")).isEqualTo(model(runner, "typed"));
        assertThat(runner.workspace().equation("old")).isSameAs(before);
    }

    @Test
    void everyRemedyThatIsOfferedRuns() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder).run("fe.ls(cx=f) inv c value capital");
        List<String> offered = remedies(runner.report("fe.diagnose"));
        assertThat(offered)
                .contains("fe.revise(cluster)", "fe.revise(ar)", "fe.revise(periods)", "fe.revise(mg)")
                .doesNotContain("fe.revise(fixed)", "fe.ranhaus");
        offered.stream().distinct().forEach(runner::report);
        assertThat(remedies(runner.report("fe.testadd value^2"))).allMatch("fe.revise(add) value^2"::equals);
        assertThat(remedies(runner.report("fe.fixedtest"))).containsExactly("fe.ranhaus");
        assertThat(remedies(runner.report("fe.revise(cluster)", "serialtest"))).isEmpty();
    }

    @Test
    void aNoteKeepsItsRemediesThroughRenamingAndAWorkfile() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder)
                .run("eq.gmm inv inv(-1) @ @dyn(inv,-2)", "rename inv i", "rename eq dyn", "save \"w.pool\"");
        assertThat(remedies(new CommandRunner(folder).run("load \"w.pool\"").view("dyn.output")))
                .contains("dyn.revise(collapse)", "dyn.revise(twolags)");
        assertThat(remedies(runner.report("dyn.revise(collapse)"))).doesNotContain("eq01.revise(collapse)");
    }

    @Test
    void onlyAViewOrANewEquationCanStandBehindAButton() {
        Workspace work =
                CommandRunner.on("grunfeld", folder).run("eq.ls inv c value").workspace();
        List<Remedy> stored = Stream.of(
                        "export made.csv",
                        "delete inv",
                        "ls inv c",
                        "eq.ls inv c",
                        "predict made",
                        "later(",
                        "gone.revise(ar)",
                        "revise(ar)")
                .map(command -> new Remedy(Text.EMPTY, command))
                .toList();
        Report report = new Report(
                Text.EMPTY, List.of(Block.Paragraph.of(Text.EMPTY).offering(stored)), List.of(), Data.Fields::new);
        assertThat(remedies(Offers.addressed(report, work.findEquation("eq"), work)))
                .containsExactly("ls inv c", "eq.revise(ar)");
    }

    @Test
    void aRevisionThatCannotBeMadeSaysWhy() {
        CommandRunner runner = CommandRunner.on("grunfeld", folder).run("eq.ls(cx=f) inv c value");
        assertThat(runner.refusal("revise")).contains("Name a change", "cluster");
        assertThat(runner.refusal("revise(add)")).contains("Terms follow");
        assertThat(runner.refusal("revise(fixed)")).contains("leave eq as it is");
        assertThat(runner.refusal("revise(drop) valeu")).contains("no common coefficient", "value");
    }

    @Test
    void aUnitRootLeadsToTheTestOfDifferences() {
        assertThat(remedies(CommandRunner.on("grunfeld", folder).report("uroot(lag=1) capital")))
                .containsExactly("uroot(lag=1, dif=1) capital");
    }
}
