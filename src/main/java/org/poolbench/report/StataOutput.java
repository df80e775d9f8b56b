package org.poolbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Digits;
import org.poolbench.document.LazyList;
import org.poolbench.document.Value;
import org.poolbench.message.Text;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Trait;
import org.poolbench.numeric.Tails;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Section;

/** The body of an estimation output, in the shape of Stata's xtreg. */
final class StataOutput {
    private StataOutput() {}

    static List<Block> blocks(Estimate estimate) {
        List<Block> blocks = new ArrayList<>(List.of(StatisticRows.sideBySide(fit(estimate), counts(estimate))));
        for (Section section : estimate.sections(Section.Place.MAIN)) {
            if (!section.title().equals(Text.EMPTY)) {
                blocks.add(new Block.Heading(section.title()));
            }
            blocks.add(coefficients(estimate, section));
        }
        estimate.components().ifPresent(components -> {
            List<List<Value>> rows = new ArrayList<>(EviewsOutput.sigmas(components, Digits.significant(8, 8)));
            estimate.spec()
                    .effects()
                    .dimensions(EffectKind.RANDOM)
                    .forEach(dimension -> rows.add(row(
                            Text.of("report.theta-of", dimension.plural()),
                            estimate.thetas(dimension).getAverage(),
                            Digits.STATA)));
            blocks.add(Block.Table.of(List.of(), rows));
        });
        FitSummary statistics = estimate.statistics();
        if (statistics.isDefined(FitMeasure.EFFECTS_F)) {
            blocks.add(Block.Paragraph.of(Text.of(
                    "report.stata-effects-f",
                    (int) statistics.get(FitMeasure.EFFECTS_DF),
                    (int) statistics.get(FitMeasure.RESIDUAL_DF),
                    Digits.fixed(2).format(statistics.get(FitMeasure.EFFECTS_F)),
                    Digits.fixed(4).format(statistics.get(FitMeasure.PROB_EFFECTS)))));
        }
        return blocks;
    }

    private static List<List<Value>> fit(Estimate estimate) {
        FitSummary statistics = estimate.statistics();
        boolean panel = statistics.isDefined(FitMeasure.R2_OVERALL)
                && (estimate.spec().effects().any() || estimate.spec().method().is(Trait.UNIT_MEANS));
        List<List<Value>> rows = new ArrayList<>();
        if (!panel) {
            // xtpcse prints that of the transformed data.
            boolean transformed = estimate.spec().gls().isPraisWinsten()
                    && !estimate.spec().gls().isWeighted();
            rows.add(row(
                    transformed ? Text.of("report.r2-transformed") : StatisticRows.label(FitMeasure.R2),
                    transformed ? statistics.get(FitMeasure.R2) : estimate.comparableR2(),
                    Digits.fixed(4)));
        }
        Stream.of(FitMeasure.R2_WITHIN, FitMeasure.R2_BETWEEN, FitMeasure.R2_OVERALL, FitMeasure.CORR_EFFECTS_FIT)
                .filter(statistic -> panel && statistics.isDefined(statistic))
                .forEach(statistic ->
                        rows.add(row(StatisticRows.label(statistic), statistics.get(statistic), Digits.fixed(4))));
        rows.addAll(StatisticRows.of(statistics, FitMeasure.SE_REGRESSION, FitMeasure.AR_COEFFICIENT));
        if (statistics.isDefined(FitMeasure.SLOPES_F)) {
            int slopes = (int) statistics.get(FitMeasure.SLOPES_DF);
            boolean normal = estimate.coefficients().usesNormal();
            rows.add(
                    normal
                            ? row(
                                    Text.of("report.stata-chi2", slopes),
                                    statistics.get(FitMeasure.SLOPES_CHI2),
                                    Digits.fixed(2))
                            : row(
                                    Text.literal("F(" + slopes + ", "
                                            + (int) estimate.coefficients().df() + ")"),
                                    statistics.get(FitMeasure.SLOPES_F),
                                    Digits.fixed(2)));
            rows.add(row(
                    Text.literal(normal ? "Prob > chi2" : "Prob > F"),
                    statistics.get(FitMeasure.PROB_SLOPES),
                    Digits.fixed(4)));
        }
        return rows;
    }

    private static List<List<Value>> counts(Estimate estimate) {
        DoubleSummaryStatistics sizes =
                Arrays.stream(estimate.observations().units().sizes()).summaryStatistics();
        return List.of(
                row(Text.of("report.stata-observations"), sizes.getSum(), Digits.fixed(0)),
                row(Text.of("report.stata-groups"), (double) sizes.getCount(), Digits.fixed(0)),
                row(Text.of("report.stata-least"), sizes.getMin(), Digits.fixed(0)),
                row(Text.of("report.stata-mean"), sizes.getAverage(), Digits.fixed(1)),
                row(Text.of("report.stata-most"), sizes.getMax(), Digits.fixed(0)));
    }

    private static List<Value> row(Text label, double value, Digits digits) {
        return List.of(Value.of(label), Value.of(value, digits));
    }

    private static Block.Table coefficients(Estimate estimate, Section section) {
        CoefficientTable table = section.table();
        boolean numbered = section.equals(estimate.sections().get(0));
        double critical = Tails.critical95(table.df());
        String letter = table.usesNormal() ? "z" : "t";
        List<Integer> constantLast = IntStream.range(0, table.rows().size())
                .boxed()
                .sorted(Comparator.comparing(i -> table.rows().get(i).role() == Coefficient.Role.CONSTANT))
                .toList();
        return Block.Table.of(
                List.of(
                        Value.empty(),
                        Value.literal(estimate.spec().fittedTerms().dependent().key()),
                        Value.of(section.heading()),
                        Value.key("report.std-error"),
                        Value.literal(letter),
                        Value.literal("P>|" + letter + "|"),
                        Value.key("report.lower"),
                        Value.key("report.upper")),
                LazyList.of(constantLast.size(), i -> {
                    Coefficient row = table.rows().get(constantLast.get(i));
                    return List.of(
                            Value.literal(numbered ? "C(" + (constantLast.get(i) + 1) + ")" : ""),
                            Value.literal(row.role() == Coefficient.Role.CONSTANT ? "_cons" : row.key()),
                            Value.of(row.estimate(), Digits.STATA),
                            Value.of(row.stdError(), Digits.STATA),
                            Value.of(row.statistic(), Digits.fixed(2)),
                            Value.of(table.p(row), Digits.fixed(3)),
                            Value.of(row.bound(-critical), Digits.STATA),
                            Value.of(row.bound(critical), Digits.STATA));
                }));
    }
}
