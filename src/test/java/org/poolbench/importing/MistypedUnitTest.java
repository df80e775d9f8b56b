package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.Run;

class MistypedUnitTest {
    @TempDir
    Path folder;

    private Run importing(String usual, String once, int year) throws IOException {
        String text = "firm,year,y\n" + usual + ",2001,1.5\n" + usual + ",2002,2.5\n" + once + "," + year
                + ",3.5\nOther,2001,4.5\nOther,2002,5.5\nOther,2003,6.5\n";
        return Run.on(Files.writeString(folder.resolve("data.csv"), text));
    }

    @ParameterizedTest
    @CsvSource({"GM, GM.", "GM, <b>GM</b>&nbsp;", "Chrysler, Chrylser", "São Paulo, Sao Paulo"})
    void aNameMistypedInOneRowIsPointedOut(String usual, String once) throws IOException {
        assertThat(importing(usual, once, 2003).notes("text"))
                .singleElement()
                .asString()
                .contains(usual + " / " + once);
    }

    @ParameterizedTest
    @CsvSource({"Iran, Iraq, 2002", "Firm 1, Firm 2, 2003", "GM, GE, 2003"})
    void otherUnitsAreLeftInPeace(String usual, String once, int year) throws IOException {
        assertThat(importing(usual, once, year).noteCodes()).isEmpty();
    }
}
