package org.poolbench.importing.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.nio.channels.FileChannel;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.poolbench.importing.Separator;
import org.poolbench.importing.grid.Cell;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Source;

/** The quick splitter must give just what the general reader gives, or give up. */
class SingleLinesTest {
    private static final List<String> REGULAR = List.of(
            "",
            "7",
            "-0",
            "-0.0",
            "007",
            "12.5",
            "-3.250",
            "1.",
            "1e5",
            "1234567890123456",
            "0.12345678901234567",
            " 4 ",
            "1.2.3",
            "-",
            "東京",
            "𠮷",
            "a b",
            "'=1",
            "\"\"",
            "\"1,5\"",
            "\"a;b\"",
            "\"say \"\"x\"\"\"",
            "\" 8\"",
            "2,5");
    private static final List<String> IRREGULAR = List.of("\"a\nb\"", "5\" disk", " \"a\"", "\"a\" ", "a\rb");

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"COMMA", "SEMICOLON", "TAB"})
    void regularTextGivesTheSameCells(Separator separator) throws IOException {
        Random random = new Random(separator.character());
        StringBuilder text = new StringBuilder();
        for (int line = 0; line < 20_000; line++) {
            text.append(line == 0 ? "" : random.nextBoolean() ? "\n" : "\r\n");
            text.append(random.ints(3 + random.nextInt(3), 0, REGULAR.size())
                    .mapToObj(REGULAR::get)
                    .collect(Collectors.joining(Character.toString(separator.character()))));
        }
        TextRows general = new TextRows(4, false);
        DelimitedText.read(new StringReader(text.toString()), separator.character(), general);
        TextRows quick = new TextRows(4, false);

        assertThat(split(text.toString(), separator, quick)).isTrue();
        Source expected = general.source(StandardCharsets.UTF_8, separator);
        Source found = quick.source(StandardCharsets.UTF_8, separator);
        assertThat(found.dialect()).isEqualTo(expected.dialect());
        assertThat(cells(found)).isEqualTo(cells(expected));
    }

    @Test
    void irregularTextIsLeftToTheGeneralReader() throws IOException {
        for (String field : IRREGULAR) {
            assertThat(split("1,2\n3," + field + "\n5,6\n", Separator.COMMA, new TextRows(2, false)))
                    .as(field)
                    .isFalse();
        }
        assertThat(split("x".repeat(1 << 19), Separator.COMMA, new TextRows(2, false)))
                .isFalse();
    }

    @Test
    void bytesThatAreNotUtf8AreRefusedWhereverTheyStand() throws IOException {
        for (String field : List.of("é", "5é", "é5", "\"aé\"")) {
            Path latin =
                    Files.writeString(folder.resolve("latin"), "1,2\n3," + field + "\n", StandardCharsets.ISO_8859_1);
            try (FileChannel file = FileChannel.open(latin)) {
                assertThatThrownBy(() -> new SingleLines(',', new TextRows(2, false))
                                .read(new ByteRange(file, 0, file.size(), bytes -> {})))
                        .as(field)
                        .isInstanceOf(CharacterCodingException.class);
            }
        }
    }

    private boolean split(String text, Separator separator, TextRows rows) throws IOException {
        try (FileChannel file = FileChannel.open(Files.writeString(folder.resolve("text"), text))) {
            return new SingleLines(separator.character(), rows).read(new ByteRange(file, 0, file.size(), bytes -> {}));
        }
    }

    private static List<Cell> cells(Source source) {
        Grid grid = source.grids().get(0);
        return IntStream.range(0, grid.rows() * grid.columns())
                .mapToObj(i -> grid.cell(i / grid.columns(), i % grid.columns()))
                .toList();
    }
}
