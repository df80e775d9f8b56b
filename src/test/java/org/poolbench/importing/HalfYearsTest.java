package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Timeline;

class HalfYearsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "2001S2, 2002S1",
        "2001H2, 2002H1",
        "2001-S2, 2002-S1",
        "H2 2001, H1 2002",
        "2H2001, 1H2002",
        "Semester II 2001, Semester I 2002",
        "2001年下期, 2002年上期"
    })
    void halfYearsAreAFrequency(String first, String second) throws IOException {
        Path file = Files.writeString(
                folder.resolve("data.csv"),
                "firm,period,y\nA,%s,1.5\nA,%s,2.5\nB,%1$s,3.5\nB,%2$s,4.5\n".formatted(first, second));
        Timeline timeline = Imported.read(file, Options.NONE, Progress.UNWATCHED)
                .panel()
                .index()
                .timeline();
        assertThat(timeline.names()).containsExactly("2001S2", "2002S1");
        assertThat(timeline.step()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({
        "2001, 2001S1, 2001S2",
        "2001S2, 2001S2, 2001S2",
        "2001h1, 2001S1, 2001S1",
        "2001:2, 2001S2, 2001S2",
        "2001M07, 2001S2, 2001S2"
    })
    void aTypedPeriodCoversItsHalves(String typed, String first, String last) {
        Frequency halves = Frequency.HALF_YEARLY;
        assertThat(halves.name(halves.firstOf(typed).orElseThrow())).isEqualTo(first);
        assertThat(halves.name(halves.lastOf(typed).orElseThrow())).isEqualTo(last);
    }

    @Test
    void aYearHasNoThirdHalf() {
        assertThat(Frequency.HALF_YEARLY.firstOf("2001S3")).isEmpty();
    }
}
