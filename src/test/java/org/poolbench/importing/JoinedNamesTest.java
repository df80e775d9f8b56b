package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;

class JoinedNamesTest {
    @ParameterizedTest
    @CsvSource({"JPN, USA", "JP, JM", "OSAKA, TOKYO"})
    void aLetterThatAllSeriesEndInStaysWithThem(String first, String second, @TempDir Path folder) throws IOException {
        String text = "year,GDPa,GDPb,POPa,POPb\n".replace("Pa", "P" + first).replace("Pb", "P" + second)
                + "2014,48,175,127,318\n2015,44,182,126,320\n2016,50,187,125,323\n";
        Panel panel = Imported.read(
                        Files.writeString(folder.resolve("joined.csv"), text), Options.NONE, Progress.UNWATCHED)
                .panel();
        assertThat(panel.index().units()).containsExactly(first, second);
    }
}
