package org.poolbench.command.clean;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.document.Block;

class DataCheckTest {
    @TempDir
    Path folder;

    @Test
    void skewedButSoundDataGetsNoButtons() {
        assertThat(offers(CommandRunner.on("produc", folder))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   genr x = @recode(@crossid = 2 and year > 1974 and year < 1978, na, gsp) | missingRuns | 3
   genr x = @recode(@crossid < 3, na, gsp)                                 | emptyUnits  | 2
   genr x = @recode(@crossid = 2 and year = 1980, -90, log(gsp))               | outliers    | 1
   genr x = @recode(@crossid = 2 and year < 1973, gsp * 1000, gsp)         | jumps       | 3
   genr x = @recode(@crossid = 2, 900, log(gsp))                           | outliers    | 17
            genr x = 7                                                               | constant    | 816
   """)
    void aPlantedFaultIsFoundAndItsButtonMendsIt(String fault, String kind, int count) {
        CommandRunner runner = CommandRunner.on("produc", folder).run(fault);
        assertThat(runner.output("datacheck").number(kind, "x")).isEqualTo(count);

        List<String> offers = offers(runner);
        runner.run(offers.get(kind.equals("jumps") ? 0 : offers.size() - 1));

        assertThat(runner.output("datacheck").at(kind)).hasToString("{}");
    }

    private static List<String> offers(CommandRunner runner) {
        return runner.report("datacheck").blocks().stream()
                .filter(Block.Offer.class::isInstance)
                .map(block -> ((Block.Offer) block).command())
                .toList();
    }

    @Test
    void rescalingGivesBackTheOriginalValues() {
        CommandRunner runner = CommandRunner.on("produc", folder)
                .run(
                        "genr x = gsp * @recode(year < 1973, 1000000, @recode(year = 1980, 0.001, 1))",
                        "rescale(replace) x");

        assertThat(runner.output("describe abs(x/gsp-1)").number("series", "abs(x/gsp-1)", "max"))
                .isLessThan(1e-12);
    }

    @Test
    void absentRowsBecomeMissingValuesThatCanBeFilled() {
        CommandRunner runner = CommandRunner.on("produc", folder)
                .run("drop if @crossid = 2 and (year = 1970 or year = 1975)", "drop if year = 1980");
        Run check = runner.output("datacheck");

        assertThat(check.number("absentRows")).isEqualTo(1);
        assertThat(check.at("afterSkippedPeriods")).hasToString("[\"1981\"]");
        assertThat(offers(runner.run(offers(runner).get(0))))
                .containsExactly("fillgaps(replace) gsp pcap pc emp unemp");
    }

    @Test
    void zerosMatterOnlyInASeriesThatIsSpreadLikeASize() {
        Run check = CommandRunner.on("produc", folder)
                .output(
                        "genr size = gsp * (year > 1970)",
                        "genr rate = unemp * (year > 1970)",
                        "genr late = year > 1980",
                        "genr fixed = @mean(unemp)",
                        "datacheck");

        assertThat(check.at("zeros")).hasToString("{\"size\":48}");
        assertThat(check.at("timeInvariant").getAsJsonObject().keySet()).containsExactly("fixed");
    }
}
