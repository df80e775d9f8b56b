package org.poolbench.workfile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.poolbench.Bench;
import org.poolbench.Run;

/** Users keep files like this one. Never save it again: a later format gets a file and a test of its own. */
class VersionOneTest {
    private static final Path FOLDER = Path.of("src/test/resources/workfiles");
    private static final Workspace OPENED = WorkfileReader.load(FOLDER.resolve("version-1.pool"), "version-1");

    @Test
    void holdsWhatItsCommandsMake() {
        assertThat(Bench.contents(OPENED)).hasSameSizeAs(Bench.contents(Bench.everything()));
        assertThat(OPENED.sample().text()).isEqualTo("1937 1952 if value > 100");
        assertThat(OPENED.pools())
                .containsExactly(new Pool("firms", List.of()), new Pool("three", List.of("GM", "GE", "CH")));
        assertThat(OPENED.results())
                .containsExactly("describe(c) inv", "scat value inv", "uroot(lag=1) value", "compare(t) fixed random");
        assertThat(OPENED.log()).startsWith("import \"grunfeld.csv\"", "genr 投資 = log(inv)");
    }

    @Test
    void holdsTheData() {
        Bench bench = new Bench(FOLDER, OPENED).run("smpl @all");

        assertThat(bench.output("sheet inv value capital").rows())
                .isEqualTo(Run.on("grunfeld", "sheet").rows());
        assertThat(bench.output("sheet ticker").rows()).startsWith("GM|1935|=1+1", "GM|1936|GM");
        assertThat(bench.output("sheet growth").rows()).contains("US|1940|NA");
        assertThat(OPENED.panel().get("inv").label()).isEqualTo("Gross investment, <1947> $ & ¥");
    }

    @Test
    void holdsAnEquationOfEachMethod() {
        List<Equation> made = Bench.everything().equations();

        assertThat(OPENED.equations()).hasSameSizeAs(made);
        for (Equation expected : made) {
            Equation found = OPENED.equation(expected.name());
            assertThat(found.spec()).isEqualTo(expected.spec());
            assertThat(found.tests()).isEqualTo(expected.tests());
            assertThat(found.isOutOfDate(OPENED.panel()))
                    .isEqualTo(Set.of("edited", "orphan").contains(found.name()));
            assertThat(found.estimate().residuals().values())
                    .as(found.name())
                    .containsExactly(expected.estimate().residuals().values(), within(1e-7));
        }
    }

    @Test
    void holdsTheVariables() {
        Bench bench = new Bench(FOLDER, OPENED);

        assertThat(OPENED.findVariable("third")).contains(new Variable.Scalar(1 / 3.0));
        assertThat(OPENED.findVariable("unknown")).contains(new Variable.Scalar(Double.NaN));
        assertThat(OPENED.findVariable("%title")).contains(new Variable.Words("Grunfeld’s firms"));
        assertThat(bench.output("show slopes(3) / fixed.@coefs(3)").number("value"))
                .isCloseTo(1, within(1e-10));
        assertThat(bench.output("show spread(2, 3) / fixed.@cov(2, 3)").number("value"))
                .isCloseTo(1, within(1e-10));
        assertThat(bench.table("show summary"))
                .map(String::strip)
                .startsWith("Slope|")
                .endsWith("|0.110");
    }
}
