package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.poolbench.Mutations;
import org.poolbench.importing.value.NumberText;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

@Timeout(120)
class DamagedInputTest {
    @TempDir
    Path folder;

    private final Random random = new Random(31);

    private Runnable reading(byte[] content) {
        try {
            Path file = Files.write(folder.resolve("file"), content);
            return () -> Imported.read(file, Options.NONE, Progress.UNWATCHED);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Test
    void damagedBinaryFilesAreReadOrRefused() {
        for (byte[] original : List.of(
                Fixtures.stata(114, ByteOrder.BIG_ENDIAN),
                Fixtures.stata(117, ByteOrder.LITTLE_ENDIAN),
                Fixtures.stata(118, ByteOrder.LITTLE_ENDIAN),
                Fixtures.eviews(false))) {
            assertThat(Mutations.successes(400, i -> reading(Mutations.of(original, random))))
                    .isBetween(20, 380);
        }
    }

    @Test
    void damagedTablesAreReadOrRefused() {
        List<String> tables = List.of(
                "firm,year,x\nA,2001,1.5\nA,2002,2\nB,2001,3\n",
                "firm;x;;y;\n;2001;2002;2001;2002\nA;1,5;2;3;4\nB;5;6;7;8\n",
                "date\tx_A\tx_B\n01/02/2020\t1\t2\n13/02/2020\t3\t4\n",
                "id x2001 x2002\n1 2 3\n2 4 5\n",
                "a,geo\\time\t2001\t2002\nx,A\t1\t:\nx,B\t3 p\t4\n");
        assertThat(Mutations.successes(
                        2500,
                        i -> reading(
                                Mutations.of(tables, ",;\t\n\" 019-x", random).getBytes(StandardCharsets.UTF_8))))
                .isBetween(200, 2400);
    }

    @Test
    void damagedNumbersAndPeriodsAreReadOrNot() {
        List<String> spellings = List.of(
                "(1,234.5)",
                "Rp 1.200,5",
                "1.2e300k",
                "12.3 p",
                "▲１２％",
                "平成元年3月",
                "2001Q4",
                "31/12/2020 10:00",
                "Jan-10",
                "2010-11",
                "FY2015/16",
                "2010年2月28日",
                "999999999");
        int numbers = 0;
        int periods = 0;
        for (int i = 0; i < 30_000; i++) {
            String text = Mutations.of(spellings, "0123456789.,-/eE ()年", random);
            NumberText number = NumberText.of(text);
            assertThat(number.isNumber() ? number.value(DecimalMark.POINT) : 0)
                    .as(text)
                    .isFinite();
            numbers += number.isNumber() ? 1 : 0;
            periods += PeriodText.parse(text).isPresent() ? 1 : 0;
        }
        assertThat(List.of(numbers, periods)).allMatch(count -> count > 1000 && count < 29_000);
    }
}
