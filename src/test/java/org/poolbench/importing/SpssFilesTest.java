package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.Run;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** Files from PSPP and ReadStat. */
class SpssFilesTest extends SmallFileTest {
    @ParameterizedTest
    @CsvSource({"pspp-plain.sav, Köln", "pspp.sav, Köln", "pspp.zsav, Köln", "pspp-turkish.sav, Ağrı"})
    void labelsDatesLongTextsAndUserMissingValuesAreRead(String name, String town) throws IOException {
        Run run = read(sample(name), "unit=firm");
        assertThat(run.rows())
                .containsExactly(
                        "Acme|2001Q1|0.5|7|" + town + "|1990-05-31|short|a",
                        "Acme|2001Q2|1.5|NA||1990-05-31|short|",
                        "Bolt|2001Q1|200|NA|Düsseldorf|1582-10-15|short|b",
                        "Bolt|2001Q2|NA|-3|Düsseldorf|2020-02-29|x" + "y".repeat(269) + "z|b");
        assertThat(run.notes("text"))
                .anyMatch(text -> text.endsWith("are missing in score, town, grade."))
                .noneMatch(text -> text.contains("UTF-8"));
        assertThat(Imported.read(folder.resolve("file"), Options.NONE, Progress.UNWATCHED)
                        .panel()
                        .get("net_sales_total")
                        .label())
                .isEqualTo("Net sales in €");
    }

    @Test
    void theCasesNeedNotBeCounted() throws IOException {
        for (String name : List.of("readstat.zsav", "pspp.sav", "pspp-plain.sav")) {
            byte[] file = sample(name);
            List<String> counted = read(file, "unit=firm").rows();
            Arrays.fill(file, 80, 84, (byte) -1);
            assertThat(read(file, "unit=firm").rows()).hasSize(4).isEqualTo(counted);
        }
        assertThat(read(sample("readstat.zsav"), "unit=firm").rows())
                .startsWith("Acme|2001|0.5|Bonn", "Acme|2002|NA|Bonn");
    }

    @Test
    void anEncryptedFileIsNotCalledDamaged() throws IOException {
        assertThat(read("\0".repeat(36) + "ENCRYPTEDSAV" + "\0".repeat(200)).refusal())
                .contains("password");
    }
}
