package org.poolbench.render.layout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.message.Translator;
import org.poolbench.render.paper.SamplePaper;

class TableLayoutTest {
    private static final TableLayout LAYOUT = new TableLayout(450, 1, true);

    private static List<Grid> laidOut(List<String> labels, int equations) {
        return LAYOUT.of(SamplePaper.estimates(labels, equations), Translator.ENGLISH);
    }

    private static void assertNothingIsSplit(Grid grid) {
        assertThat(grid.width()).isLessThan(450.01);
        for (Grid.Row row : grid.rows()) {
            for (int c = 0; c < row.cells().size() && row.kind() != Grid.Row.Kind.TITLE; c++) {
                double room = grid.columns().get(c).width() / grid.size().points();
                assertThat(row.cells().get(c).text().split("\\s", -1)).allMatch(word -> TextWidth.of(word) <= room);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "8, 1", "9, 2", "17, 3"})
    void eightEquationsFitAndMoreGoOnInFurtherTables(int equations, int tables) {
        List<Grid> grids = laidOut(SamplePaper.LONG_LABELS, equations);

        assertThat(grids).hasSize(tables).allSatisfy(TableLayoutTest::assertNothingIsSplit);
        assertThat(grids.stream()
                        .flatMap(grid -> grid.rows().get(0).cells().stream().skip(1))
                        .map(Cell::text))
                .isEqualTo(IntStream.rangeClosed(1, equations)
                        .mapToObj(i -> "(" + i + ")\nFixed effects")
                        .toList());
    }

    @Test
    void aLabelWithNoRoomBesideItsEstimatesStandsAboveThem() {
        String name = "LOG(GROSS_FIXED_CAPITAL_FORMATION?)";
        List<Grid> grids = laidOut(List.of(name), 8);

        assertThat(grids).hasSize(1).allSatisfy(TableLayoutTest::assertNothingIsSplit);
        assertThat(grids.get(0).rows().get(1).kind()).isEqualTo(Grid.Row.Kind.TITLE);
        assertThat(grids.get(0).rows().get(1).cells().get(0).text()).isEqualTo(name);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"−0.656***|−0", "(1,234)|(1,234", "1,234**|1,234", "1.20×10⁻⁵|1", "<0.001|<0"})
    void aNumberIsAlignedWhereItsWholePartEnds(String number, String whole) {
        assertThat(Cell.number(number, number).whole()).isEqualTo(whole);
    }

    @Test
    void capitalsAreMeasuredAsWideAsTheyAre() {
        assertThat(TextWidth.of("LOG(EMP?)")).isCloseTo(5.221, within(1e-9));
    }
}
