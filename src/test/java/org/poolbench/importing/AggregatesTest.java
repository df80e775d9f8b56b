package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.Run;

class AggregatesTest {
    private static final String DROP = "(aggregates=drop)";

    @TempDir
    Path folder;

    /** The last unit's values are neither the sum nor the mean of the others'. */
    private Run imported(String options, String header, List<String> units) throws IOException {
        return new Sheets(folder)
                .imported(
                        options,
                        "Sheet1",
                        header + "|2001|2002; "
                                + IntStream.range(0, units.size())
                                        .mapToObj(i -> units.get(i) + "|" + (i * i + 0.5) + "|" + (i * i + 1.5))
                                        .collect(Collectors.joining("; ")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "country # Japan, Chile, Kenya # World, Euro area (19 countries), High-income countries, Total, Europe & Central Asia (excluding high income), OECD - Total, Asia (excl. China and India), G7",
                "code # JPN, CHL, KEN # WLD, EMU, HIC, OECD, EA20",
                "geo # DE, FR, EL # EU27_2020, EA19, EA",
                "firm # GM, US, GE # Average, Grand Total, Industry average, Jumlah, 合計",
                "provinsi # Aceh, Bali, Riau, Jambi # INDONESIA"
            })
    void totalsAndGroupsAreNamedAndLeftOutWhenAsked(String header, String real, String aggregates) throws IOException {
        List<String> all = List.of((real + ", " + aggregates).split(", ", -1));
        Run kept = imported("", header, all);
        Run dropped = imported(DROP, header, all);
        assertThat(Sheets.units(kept)).isEqualTo(all);
        assertThat(Sheets.units(dropped)).containsExactly(real.split(", ", -1));
        for (Run run : List.of(kept, dropped)) {
            assertThat(run.noteCodes()).containsExactly("aggregates");
            assertThat(run.notes("text").get(0)).contains(aggregates);
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "firm # BP, Shell, Eni, Total",
                "name # BP, Shell, Eni, Total, Total Bangun Persada",
                "ticker # GM, GE, BA, EA",
                "id # AAPL, IBM, CAT, MMM, SSA, LAC, ALL",
                "region # Africa, Asia, Europe, Oceania, Other",
                "state # Ohio, Texas, Utah, Georgia",
                "country # Chile, Peru, South Africa, Indonesia"
            })
    void unitsThatOnlySoundLikeTotalsStay(String header, String names) throws IOException {
        List<String> units = List.of(names.split(", ", -1));
        Run run = imported(DROP, header, units);
        assertThat(Sheets.units(run)).isEqualTo(units);
        assertThat(run.noteCodes()).doesNotContain("aggregates");
    }

    @Test
    void aTotalAmongFirmsIsKnownByItsValues() throws IOException {
        assertThat(Sheets.units(new Sheets(folder)
                        .imported(DROP, "Sheet1", "firm|2001|2002; BP|1.5|2.5; Shell|3|4; Total|4.5|6.5")))
                .containsExactly("BP", "Shell");
    }

    @Test
    void subtotalsThatAreLeftOutAreNoDuplicates() throws IOException {
        assertThat(Sheets.units(new Sheets(folder)
                        .imported(
                                DROP, "Sheet1", "firm|2001|2002; A|1|2; B|3|4; Total|4|6; C|5|6; D|7|9; Total|12|15")))
                .containsExactly("A", "B", "C", "D");
    }
}
