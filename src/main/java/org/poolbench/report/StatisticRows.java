package org.poolbench.report;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Digits;
import org.poolbench.document.Value;
import org.poolbench.message.Keys;
import org.poolbench.message.Text;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;

/** Lays statistics out in two columns of labelled numbers. */
final class StatisticRows {
    private static final Set<FitMeasure> COUNTS = EnumSet.of(
            FitMeasure.OBSERVATIONS,
            FitMeasure.CROSS_SECTIONS,
            FitMeasure.PERIODS,
            FitMeasure.RESIDUAL_DF,
            FitMeasure.INSTRUMENTS,
            FitMeasure.LEFT_CENSORED,
            FitMeasure.UNCENSORED,
            FitMeasure.RIGHT_CENSORED,
            FitMeasure.SLOPES_DF);

    private StatisticRows() {}

    static Text label(FitMeasure statistic) {
        return Text.of("statistic." + Keys.dashed(statistic));
    }

    /** A label and a number for each of the statistics that is defined. */
    static List<List<Value>> of(FitSummary statistics, FitMeasure... wanted) {
        return Arrays.stream(wanted)
                .filter(statistics::isDefined)
                .map(statistic ->
                        List.of(Value.of(label(statistic)), Value.of(statistics.get(statistic), digits(statistic))))
                .toList();
    }

    static Block.Table sideBySide(List<List<Value>> left, List<List<Value>> right) {
        List<Value> blank = List.of(Value.empty(), Value.empty());
        return Block.Table.of(
                List.of(),
                IntStream.range(0, Math.max(left.size(), right.size()))
                        .mapToObj(i -> Stream.of(left, right)
                                .filter(side -> !side.isEmpty())
                                .flatMap(side -> (i < side.size() ? side.get(i) : blank).stream())
                                .toList())
                        .toList());
    }

    private static Digits digits(FitMeasure statistic) {
        return COUNTS.contains(statistic)
                ? Digits.fixed(0)
                : statistic == FitMeasure.PROB_F ? Digits.fixed(6) : Digits.EVIEWS;
    }
}
