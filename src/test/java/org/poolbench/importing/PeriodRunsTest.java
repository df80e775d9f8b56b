package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

class PeriodRunsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "2001/2;2002/3;2003/4, 2001;2002;2003",
        "1999–00;2000–01;2001–02, 1999;2000;2001",
        "2000-04;2005-09;2010-14, 2000;2005;2010",
        "1990 - 1994;1995 – 1999, 1990;1995",
        "2000-04;2000-05;2001-06, 2000M04;2000M05;2001M06",
        "1er trimestre 2001;II trimestre 2001;3º trim. 2001;4th quarter 2001, 2001Q1;2001Q2;2001Q3;2001Q4",
        "2001年第1季度;2001년 2분기, 2001Q1;2001Q2",
        "Ocak 2019;Şubat 2019;Aralık 2019, 2019M01;2019M02;2019M12",
        "январь 2019 г.;май 2019 г., 2019M01;2019M05",
        "maart 2019;październik 2019;marraskuu 2019, 2019M03;2019M10;2019M11"
    })
    void aColumnOfSpellingsGivesItsPeriods(String spellings, String periods) throws IOException {
        Path file = Files.writeString(
                folder.resolve("data.csv"),
                Stream.of("A", "B")
                        .flatMap(firm ->
                                Arrays.stream(spellings.split(";", -1)).map(period -> firm + "," + period + ",1.5\n"))
                        .collect(Collectors.joining("", "firm,period,y\n", "")));
        assertThat(Imported.read(file, Options.NONE, Progress.UNWATCHED)
                        .panel()
                        .index()
                        .timeline()
                        .names())
                .containsExactly(periods.split(";", -1));
    }
}
