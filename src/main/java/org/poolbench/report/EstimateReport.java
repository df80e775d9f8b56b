package org.poolbench.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.Convention;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Factor;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.numeric.Tails;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.ErrorComponents;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Section;
import org.poolbench.result.SubsetTest;

/** The output of an equation. */
public final class EstimateReport {
    private EstimateReport() {}

    public static Report of(String equation, Estimate estimate) {
        boolean stata = estimate.spec().method().is(Trait.ONE_REGRESSION)
                && estimate.spec().convention() == Convention.STATA;
        List<Block> blocks = new ArrayList<>(List.of(facts(estimate)));
        blocks.addAll(QuantileReport.charts(equation, estimate));
        blocks.addAll(stata ? StataOutput.blocks(estimate) : EviewsOutput.blocks(estimate));
        blocks.addAll(tests(estimate.diagnostics()));
        estimate.sections(Section.Place.SUPPLEMENT)
                .forEach(section -> blocks.addAll(EviewsOutput.section(section, false)));
        List<Note> notes = new ArrayList<>(estimate.notes());
        if (!stata
                && (estimate.spec().gls().isWeighted() || estimate.spec().gls().isPraisWinsten())
                && estimate.statistics().isDefined(FitMeasure.R2)) {
            notes.add(Note.information("report.weighted-r2"));
        }
        return new Report(Text.of("report.equation", equation), blocks, notes, () -> data(equation, estimate));
    }

    /** The two tests of each set of instruments share a row, in a table of their own. */
    private static List<Block> tests(List<Diagnostic> all) {
        List<SubsetTest> sets = SubsetTest.among(all);
        List<Diagnostic> others = all.stream()
                .filter(test -> sets.stream().noneMatch(set -> set.has(test)))
                .toList();
        List<Block> blocks = new ArrayList<>();
        if (!others.isEmpty()) {
            blocks.add(TestReport.table(others));
        }
        if (!sets.isEmpty()) {
            blocks.add(Block.Heading.of("estimate.gmm.sets-title"));
            blocks.add(Block.Table.of(
                    Stream.concat(
                                    TestReport.header().stream(),
                                    Value.keys("estimate.gmm.sets-difference", "test.df", "report.probability")
                                            .stream())
                            .toList(),
                    sets.stream()
                            .map(set -> Stream.concat(
                                            TestReport.cells(
                                                    set.without().name(),
                                                    set.without().statistic())
                                                    .stream(),
                                            TestReport.cells(
                                                            set.difference().name(),
                                                            set.difference().statistic())
                                                    .stream()
                                                    .skip(1))
                                    .toList())
                            .toList()));
        }
        return blocks;
    }

    private static Block.Facts facts(Estimate estimate) {
        ModelSpec spec = estimate.spec();
        Observations observations = estimate.observations();
        Grouping periods = observations.periods();
        List<Block.Facts.Fact> facts = new ArrayList<>();
        facts.add(Block.Facts.fact(
                "report.dependent", Text.literal(spec.fittedTerms().dependent().label())));
        facts.add(Block.Facts.fact("report.method", ModelNames.method(spec)));
        spec.method()
                .listed(spec)
                .forEach((marker, terms) ->
                        facts.add(Block.Facts.fact(marker.labelKey(), Text.literal(Term.write(terms)))));
        if (spec.roles().absorbs()) {
            facts.add(Block.Facts.fact(
                    "report.absorbed", Factor.labels(spec.roles().absorbed())));
        }
        spec.roles()
                .weight()
                .ifPresent(weight -> facts.add(Block.Facts.fact("report.row-weight", Text.literal(weight.key()))));
        if (!spec.sample().units().isEmpty()) {
            facts.add(Block.Facts.fact(
                    "statistic.cross-sections", Text.some(spec.sample().units())));
        }
        if (spec.effects().has(EffectKind.RANDOM)
                && (spec.method().is(Trait.LEAST_SQUARES) || spec.method().is(Trait.TWO_STAGE))) {
            facts.add(Block.Facts.fact(
                    "report.variance-components",
                    estimate.has(Note.Code.COMPONENTS_FROM_POOLED)
                            ? Text.of("estimate.components.pooled-residuals")
                            : spec.gls().varianceMethod().label()));
        }
        Text used = spec.method().is(Trait.UNIT_MEANS)
                ? Text.of("report.sample-means", observations.count())
                : Text.of(
                        "report.sample-used",
                        observations.count(),
                        observations.units().count(),
                        periods.count(),
                        periods.name(0),
                        periods.name(periods.count() - 1),
                        Text.of(observations.isBalanced() ? "panel.balanced" : "report.unbalanced"));
        facts.add(Block.Facts.fact("report.observations", used));
        if (!spec.sample().text().equals(Sample.ALL.text())) {
            facts.add(Block.Facts.fact("report.sample", spec.sample().description()));
        }
        facts.add(Block.Facts.fact("report.standard-errors", ModelNames.errors(estimate)));
        facts.add(Block.Facts.fact("report.convention", spec.convention().label()));
        return new Block.Facts(facts);
    }

    public static Data.Fields data(String equation, Estimate estimate) {
        Data.Fields data = new Data.Fields()
                .put("equation", equation)
                .put("dependent", estimate.spec().fittedTerms().dependent().key())
                .put("convention", estimate.spec().convention().word());
        estimate.sections(Section.Place.MAIN)
                .forEach(section -> data.put(section.key(), coefficients(section.table())));
        data.put("statistics", statistics(estimate.statistics()));
        if (!estimate.diagnostics().isEmpty()) {
            data.put("tests", TestReport.data(estimate.diagnostics()));
        }
        estimate.sections().stream()
                .filter(section -> section.place() != Section.Place.MAIN)
                .forEach(section -> data.put(section.key(), coefficients(section.table())));
        estimate.unweighted().ifPresent(unweighted -> data.put("unweighted", statistics(unweighted)));
        estimate.components().ifPresent(components -> data.put("components", components(estimate, components)));
        return estimate.effects().isEmpty() ? data : data.put("effects", EffectsReport.data(estimate));
    }

    static Data.Fields coefficients(CoefficientTable table) {
        double critical = Tails.critical95(table.df());
        Data.Fields data = new Data.Fields();
        table.rows()
                .forEach(row -> data.child(row.key())
                        .put("estimate", row.estimate())
                        .put("stdError", row.stdError())
                        .put("statistic", row.statistic())
                        .put("p", table.p(row))
                        .put("lower", row.bound(-critical))
                        .put("upper", row.bound(critical)));
        return data;
    }

    private static Data.Fields statistics(FitSummary statistics) {
        Data.Fields data = new Data.Fields();
        statistics.all().forEach((statistic, value) -> data.put(statistic.key(), value));
        return data;
    }

    private static Data.Fields components(Estimate estimate, ErrorComponents components) {
        Data.Fields data = new Data.Fields();
        components
                .effects()
                .forEach((dimension, variance) -> data.child(dimension.key())
                        .put("sd", Math.sqrt(variance))
                        .put("rho", components.share(variance)));
        for (Dimension dimension : estimate.quasiDemeaned()) {
            DoubleSummaryStatistics thetas = estimate.thetas(dimension);
            data.child(dimension.key())
                    .put("theta", thetas.getAverage())
                    .put("thetaMin", thetas.getMin())
                    .put("thetaMax", thetas.getMax());
        }
        data.child("idiosyncratic")
                .put("sd", Math.sqrt(components.idiosyncratic()))
                .put("rho", components.share(components.idiosyncratic()));
        return data;
    }
}
