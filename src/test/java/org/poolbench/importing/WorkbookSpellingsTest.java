package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.poolbench.importing.SpeltWorkbook.Percentage;
import org.poolbench.importing.SpeltWorkbook.Spelling;
import org.poolbench.importing.format.Formats;
import org.poolbench.importing.grid.Cell;
import org.poolbench.importing.grid.Grid;
import org.poolbench.message.Progress;
import org.poolbench.option.Options;

/** A grid reads the same in every legal spelling of xlsx. */
class WorkbookSpellingsTest {
    private static final List<String> WORDS =
            List.of("Japan", "a b", "東京都", "𠮷田", "R&D <\"5\">", "two\r\nlines", "a_x0041_b", "..", "007");
    private static final int ROWS = 8;
    private static final int COLUMNS = 29;

    @Property(tries = 100, seed = "12")
    void eachSpellingAlone(@ForAll Spelling spelling, @ForAll long seed) throws IOException {
        check(EnumSet.of(spelling), new Random(seed));
    }

    @Property(tries = 200, seed = "13")
    void spellingsTogether(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Set<Spelling> spellings = EnumSet.allOf(Spelling.class);
        spellings.removeIf(spelling -> random.nextBoolean());
        check(spellings, random);
    }

    private static void check(Set<Spelling> spellings, Random random) throws IOException {
        List<List<Object>> rows = new ArrayList<>();
        for (int row = 0; row < ROWS; row++) {
            int width = row > 0 && random.nextInt(5) == 0 ? 0 : COLUMNS;
            rows.add(Stream.generate(() -> value(random)).limit(width).toList());
        }
        Path file = Files.createTempFile("spelt", ".xlsx");
        try {
            Files.write(file, new SpeltWorkbook(spellings, random).write(rows));
            Grid grid =
                    Formats.read(file, Options.NONE, Progress.UNWATCHED).grids().get(0);
            assertThat(grid.name()).isEqualTo(SpeltWorkbook.SHEET);
            assertThat(grid.rows()).isLessThanOrEqualTo(ROWS);
            assertThat(grid.columns()).isLessThanOrEqualTo(COLUMNS);
            for (int row = 0; row < ROWS; row++) {
                for (int column = 0; column < COLUMNS; column++) {
                    assertThat(grid.cell(row, column))
                            .as("%s in %s", grid.address(row, column), spellings)
                            .isEqualTo(
                                    rows.get(row).isEmpty()
                                            ? Cell.EMPTY
                                            : cell(rows.get(row).get(column)));
                }
            }
        } finally {
            Files.delete(file);
        }
    }

    /** Small whole numbers are also the numbers of shared strings. */
    private static Object value(Random random) {
        return switch (random.nextInt(8)) {
            case 0, 1 -> WORDS.get(random.nextInt(WORDS.size()));
            case 2 -> (double) random.nextInt(5);
            case 3 -> random.nextGaussian() * Math.pow(10, random.nextInt(20) - 6);
            case 4 -> LocalDate.of(1950, 1, 1).plusDays(random.nextInt(30_000));
            case 5 -> new Percentage(random.nextDouble());
            case 6 -> random.nextBoolean();
            default -> "";
        };
    }

    private static Cell cell(Object value) {
        if (value instanceof String text) {
            return Cell.text(text);
        }
        if (value instanceof LocalDate day) {
            return new Cell(Cell.Kind.DATE, (double) day.toEpochDay(), 0, "");
        }
        if (value instanceof Percentage percentage) {
            return new Cell(Cell.Kind.PERCENT, percentage.fraction(), 0, "");
        }
        return new Cell(Cell.Kind.NUMBER, value instanceof Boolean truth ? (truth ? 1 : 0) : (Double) value, 0, "");
    }
}
