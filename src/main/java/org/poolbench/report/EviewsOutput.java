package org.poolbench.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Digits;
import org.poolbench.document.LazyList;
import org.poolbench.document.Value;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Trait;
import org.poolbench.numeric.Tails;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.ErrorComponents;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Section;

/** The body of an estimation output, in the shape that EViews prints. */
final class EviewsOutput {
    private EviewsOutput() {}

    static List<Block> blocks(Estimate estimate) {
        List<Block> blocks = new ArrayList<>();
        estimate.sections(Section.Place.MAIN)
                .forEach(section -> blocks.addAll(
                        section(section, section.equals(estimate.sections().get(0)))));
        if (estimate.spec().listsWholeIntercepts()) {
            estimate.effects()
                    .forEach(set -> blocks.addAll(List.of(
                            Block.Heading.of(
                                    "report.fixed-effects-of", set.dimension().plural()),
                            EffectsReport.listing(set))));
        }
        boolean random = !estimate.quasiDemeaned().isEmpty();
        if (random) {
            blocks.add(Block.Heading.of("report.variance-components"));
            blocks.add(components(estimate, estimate.components().orElseThrow()));
        }
        FitSummary statistics = estimate.statistics();
        estimate.unweighted().ifPresent(present -> blocks.add(Block.Heading.of("report.weighted-statistics")));
        blocks.add(StatisticRows.sideBySide(
                StatisticRows.of(
                        statistics,
                        FitMeasure.R2,
                        FitMeasure.ADJUSTED_R2,
                        FitMeasure.SE_REGRESSION,
                        FitMeasure.SSR,
                        FitMeasure.PSEUDO_R2,
                        FitMeasure.QUANTILE_R2,
                        FitMeasure.QUANTILE_LOSS,
                        FitMeasure.LEFT_CENSORED,
                        FitMeasure.UNCENSORED,
                        FitMeasure.RIGHT_CENSORED,
                        FitMeasure.LATENT_SD,
                        FitMeasure.LOG_LIKELIHOOD,
                        FitMeasure.INSTRUMENTS,
                        FitMeasure.F,
                        FitMeasure.PROB_F),
                StatisticRows.of(
                        statistics,
                        FitMeasure.MEAN_DEPENDENT,
                        FitMeasure.SD_DEPENDENT,
                        FitMeasure.AIC,
                        FitMeasure.SCHWARZ,
                        FitMeasure.HANNAN_QUINN,
                        FitMeasure.LAG_FIXED_EFFECTS,
                        FitMeasure.LAG_POOLED,
                        FitMeasure.AR_COEFFICIENT,
                        FitMeasure.DURBIN_WATSON)));
        estimate.unweighted().ifPresent(unweighted -> {
            blocks.add(Block.Heading.of("report.unweighted-statistics"));
            blocks.add(StatisticRows.sideBySide(
                    StatisticRows.of(unweighted, FitMeasure.R2, FitMeasure.SSR, FitMeasure.R2_WITH_EFFECTS),
                    StatisticRows.of(
                            unweighted,
                            FitMeasure.MEAN_DEPENDENT,
                            FitMeasure.DURBIN_WATSON,
                            FitMeasure.SSR_WITH_EFFECTS)));
        });
        if (estimate.spec().effects().unit() != EffectKind.NONE
                || estimate.spec().method().is(Trait.UNIT_MEANS)) {
            addPanelStatistics(estimate, random, blocks);
        }
        return blocks;
    }

    private static void addPanelStatistics(Estimate estimate, boolean random, List<Block> blocks) {
        List<List<Value>> left = StatisticRows.of(
                estimate.statistics(),
                FitMeasure.R2_WITHIN,
                FitMeasure.R2_BETWEEN,
                FitMeasure.R2_OVERALL,
                FitMeasure.SLOPES_F);
        List<List<Value>> right = new ArrayList<>(StatisticRows.of(estimate.statistics(), FitMeasure.CORR_EFFECTS_FIT));
        if (!random) {
            estimate.components().ifPresent(components -> right.addAll(sigmas(components, Digits.EVIEWS)));
        }
        if (!left.isEmpty() || !right.isEmpty()) {
            blocks.add(Block.Heading.of("report.panel-statistics"));
            blocks.add(StatisticRows.sideBySide(left, right));
        }
    }

    /** σ of each effect, σₑ and ρ. */
    static List<List<Value>> sigmas(ErrorComponents components, Digits digits) {
        List<List<Value>> rows = new ArrayList<>();
        components
                .effects()
                .forEach((dimension, variance) -> rows.add(List.of(
                        Value.key(dimension == Dimension.UNIT ? "report.sigma-u" : "report.sigma-period"),
                        Value.of(Math.sqrt(variance), digits))));
        rows.add(List.of(Value.key("report.sigma-e"), Value.of(Math.sqrt(components.idiosyncratic()), digits)));
        rows.add(List.of(Value.key("report.rho"), Value.of(1 - components.share(components.idiosyncratic()), digits)));
        return rows;
    }

    /** @param numbered whether the rows show the numbers by which a Wald test knows them */
    static List<Block> section(Section section, boolean numbered) {
        Block table = coefficients(section.table(), section.heading(), numbered);
        return section.title().equals(Text.EMPTY) ? List.of(table) : List.of(new Block.Heading(section.title()), table);
    }

    private static Block.Table coefficients(CoefficientTable table, Text heading, boolean numbered) {
        double critical = Tails.critical95(table.df());
        List<Value> header = Stream.concat(
                        Stream.of(Value.empty(), Value.key("report.variable"), Value.of(heading)),
                        Value.keys(
                                "report.std-error",
                                table.usesNormal() ? "report.z-statistic" : "report.t-statistic",
                                "report.probability",
                                "report.lower",
                                "report.upper")
                                .stream())
                .toList();
        return Block.Table.of(header, LazyList.of(table.rows().size(), i -> {
            Coefficient row = table.rows().get(i);
            return List.of(
                    Value.literal(numbered ? "C(" + (i + 1) + ")" : ""),
                    Value.literal(row.label()),
                    Value.of(row.estimate()),
                    Value.of(row.stdError()),
                    Value.of(row.statistic()),
                    Value.probability(table.p(row)),
                    Value.of(row.bound(-critical)),
                    Value.of(row.bound(critical)));
        }));
    }

    private static Block.Table components(Estimate estimate, ErrorComponents components) {
        boolean even = components.effects().keySet().stream()
                .map(estimate::thetas)
                .allMatch(thetas -> thetas.getMin() == thetas.getMax());
        List<List<Value>> rows = new ArrayList<>();
        components.effects().forEach((dimension, variance) -> {
            DoubleSummaryStatistics thetas = estimate.thetas(dimension);
            DoubleStream shown = even
                    ? DoubleStream.of(thetas.getMin())
                    : DoubleStream.of(thetas.getMin(), thetas.getAverage(), thetas.getMax());
            rows.add(componentRow(
                    Text.of("report.component-random", dimension.title()),
                    components,
                    variance,
                    shown.mapToObj(Value::of).toList()));
        });
        List<Value> thetaHeader = even
                ? Value.keys("report.theta")
                : Value.keys("report.theta-least", "report.theta-mean", "report.theta-greatest");
        rows.add(componentRow(
                Text.of("report.component-idiosyncratic"),
                components,
                components.idiosyncratic(),
                Collections.nCopies(thetaHeader.size(), Value.empty())));
        return Block.Table.of(
                Stream.concat(
                                Stream.of(Value.empty(), Value.key("report.sd"), Value.key("report.share")),
                                thetaHeader.stream())
                        .toList(),
                rows);
    }

    private static List<Value> componentRow(
            Text name, ErrorComponents components, double variance, List<Value> thetas) {
        return Stream.concat(
                        Stream.of(
                                Value.of(name),
                                Value.of(Math.sqrt(variance)),
                                Value.probability(components.share(variance))),
                        thetas.stream())
                .toList();
    }
}
