package org.poolbench.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.poolbench.CommandRunner;
import org.poolbench.Panels;
import org.poolbench.design.Regressor;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.model.Convention;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

/** No estimator is named here: any that returns such sections gets these tables. */
class SectionsTest {
    private static final Estimate PLAIN = Panels.estimate(Panels.unbalanced(new Random(1), 3, 9), "ls y c x");

    private static Section section(String key, String title, double estimate) {
        return new Section(
                key,
                Text.literal(title),
                Text.of("report.coefficient"),
                Section.Place.MAIN,
                CoefficientTable.asymptotic(
                        List.of(new Regressor("x", "X", new double[0])), new double[] {estimate}, new double[][] {{0.25}
                        }));
    }

    private static Estimate with(Convention convention, Section... sections) {
        return Estimate.of(
                PLAIN.spec().with(convention),
                List.of(sections),
                PLAIN.statistics(),
                PLAIN.requireResiduals(),
                List.of(),
                List.of());
    }

    private static String printed(Report report) {
        return CommandRunner.printed(report, Translator.ENGLISH);
    }

    @ParameterizedTest
    @EnumSource(Convention.class)
    void anOutputHasEachMainSectionAndNumbersOnlyTheFirst(Convention convention) {
        Report report = EstimateReport.of(
                "e", with(convention, section("longRun", "Long run", 7.5), section("shortRun", "Short run", 2.5)));

        assertThat(printed(report))
                .containsSubsequence("Long run", "C(1)", "7.5", "Short run", "2.5")
                .containsOnlyOnce("C(1)");
        assertThat(report.data().get().entries()).containsKeys("longRun", "shortRun");
    }

    @Test
    void aComparisonKeepsOneTermOfSeveralSectionsApart() {
        Estimate both =
                with(Convention.EVIEWS, section("longRun", "Long run", 7.5), section("shortRun", "Short run", 2.5));
        SideBySide comparison = new SideBySide(
                List.of(new SideBySide.Model(Text.literal("a"), both), new SideBySide.Model(Text.literal("b"), PLAIN)),
                new SideBySide.Style(false, false, OptionalInt.of(1)));

        List<String> rows = ((Block.Table) comparison.blocks().get(0))
                .rows().stream()
                        .map(row -> row.stream()
                                .map(cell -> cell.shown(Translator.ENGLISH))
                                .collect(Collectors.joining("|")))
                        .toList();

        assertThat(rows.get(0)).matches("x\\|\\|[\\d.]+");
        assertThat(rows).containsSequence("Long run||", "x|7.5|", "|(0.5)|", "Short run||", "x|2.5|");
    }

    @Test
    void coefficientsByUnitAreListedAndChartedWithTheEffects() {
        List<Regressor> terms = List.of(new Regressor("x", "X", new double[0]), new Regressor("z", "Z", new double[0]));
        Section byUnit = Section.byUnit(
                "byUnit",
                Text.literal("Own"),
                terms,
                PLAIN.observations().units(),
                new double[][] {{1, 2, 6}, {10, 20, 30}},
                new double[][] {{1, 1, 1}, {1, 1, 1}},
                5);

        Report report =
                EffectsReport.of("e", with(Convention.EVIEWS, PLAIN.sections().get(0), byUnit));

        assertThat(printed(report))
                .containsSubsequence(
                        "Own: X", "u2", "6.0", "coefficients, 3.0", "Own: Z", "u0", "10.0", "coefficients, 20.0");
        assertThat(report.blocks()).filteredOn(Block.Single.class::isInstance).hasSize(2);
        assertThat(report.data().get().child("byUnit").entries()).containsKey("z[u1]");
    }
}
