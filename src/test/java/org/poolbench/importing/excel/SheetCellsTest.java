package org.poolbench.importing.excel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.importing.grid.Sheet;

class SheetCellsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            FROM_1900 | DATE     | 1 59 60 61     | 1900-01-01 1900-02-28 1900-02-28 1900-03-01 | 0
            FROM_1899 | DATE     | 2 60 61        | 1900-01-01 1900-02-28 1900-03-01            | 0
            FROM_1904 | DATE     | 0 60 -1        | 1904-01-01 1904-03-01 1903-12-31            | 0
            FROM_1900 | DATE     | -363 0 1e9     | 1899-01-01 0 1000000000                     | 0
            FROM_1900 | DATE     | 43830.99999999 | 2020-01-01                                  | 0
            FROM_1900 | DATE     | 1462 1828 2193 | 1904-01-01 1905-01-01 1906-01-01            | 0
            FROM_1900 | DATE     | 1828 1859 1887 | 1905-01-01 1905-02-01 1905-03-01            | 0
            FROM_1900 | DATE     | 1917 2008 2100 | 1905-03-31 1905-06-30 1905-09-30            | 0
            FROM_1900 | DATE     | 2014 2015 2016 | 2014 2015 2016                              | 1
            FROM_1900 | DATE     | 41640 2015     | 2014-01-01 2015                             | 1
            FROM_1900 | DURATION | 0.5 1.5 43831  | 0.5 1.5 43831                               | 0
            FROM_1900 | CLOCK    | 0.5 1.5 43831  | 0.5 1.5 2020-01-01                          | 0
            """)
    void serialNumbersDownAColumnOrAlongARow(
            DateSystem dates, Display display, String serials, String read, int notes) {
        List<String> values = List.of(serials.split(" ", -1));
        for (int down = 0; down <= 1; down++) {
            int rowStep = down;
            SheetCells cells = new SheetCells("", dates);
            for (int i = 0; i < values.size(); i++) {
                cells.number(i * rowStep, i * (1 - rowStep), Double.parseDouble(values.get(i)), display);
            }
            Sheet sheet = cells.finish(false);
            assertThat(IntStream.range(0, values.size())
                            .mapToObj(i -> sheet.grid()
                                    .cell(i * rowStep, i * (1 - rowStep))
                                    .text()))
                    .containsExactly(read.split(" ", -1));
            assertThat(sheet.notes()).hasSize(notes);
        }
    }
}
