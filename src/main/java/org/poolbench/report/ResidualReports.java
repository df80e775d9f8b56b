package org.poolbench.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.poolbench.design.CrossProducts;
import org.poolbench.design.Grouping;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Layer;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.panel.PanelIndex;
import org.poolbench.result.Estimate;
import org.poolbench.result.Residuals;

/** The views of an equation's residuals. They are unweighted, in the units of the dependent variable. */
public final class ResidualReports {
    private static final int MOST_IN_MATRIX = 200;

    private final String equation;
    private final Residuals residuals;
    private final UnitLines lines;
    private final double[] fitted;
    private final List<Note> notes;

    public ResidualReports(String equation, Estimate estimate) {
        this.equation = equation;
        this.residuals = estimate.requireResiduals();
        this.lines = new UnitLines(estimate.observations());
        this.fitted = residuals.fitted();
        this.notes = estimate.spec().effects().has(EffectKind.RANDOM)
                ? List.of(Note.information("report.residuals-include-effects"))
                : List.of();
    }

    public Report table() {
        return report("report.residual-table", List.of(rows(lines.all())));
    }

    public Report byUnit(UnitChoice choice) {
        double band = residuals.standardError();
        Chart.Span shared =
                Chart.Span.of(DoubleStream.concat(Arrays.stream(residuals.values()), DoubleStream.of(-band, band)));
        List<Block> blocks = new ArrayList<>(lines.multiples(
                choice,
                unit -> List.of(lines.line(unit, residuals.values(), Layer.Mark.LINE, 0)),
                shared,
                bands(),
                this::rows));
        blocks.add(bandNote());
        return report("report.residuals-by-unit", blocks);
    }

    public Report actualAndFitted(UnitChoice choice) {
        Chart.Span shared =
                Chart.Span.of(DoubleStream.concat(Arrays.stream(residuals.actual()), Arrays.stream(fitted)));
        return report(
                "report.actual-and-fitted",
                lines.multiples(
                        choice,
                        unit -> List.of(
                                lines.line(unit, residuals.actual(), Layer.Mark.LINE, 0)
                                        .named(Text.of("report.actual")),
                                lines.line(unit, fitted, Layer.Mark.DASHED_LINE, 1)
                                        .named(Text.of("report.fitted"))),
                        shared,
                        List.of(),
                        this::rows));
    }

    public Report overlaid() {
        List<Block> blocks = new ArrayList<>(
                lines.overlay(residuals.values(), Text.of("report.residual"), bands(), rows(lines.all())));
        blocks.add(bandNote());
        return report("report.residuals-overlaid", blocks);
    }

    public Report histogram() {
        return report(
                "report.residual-histogram", List.of(Histograms.of(residuals.values(), Text.of("report.residual"))));
    }

    /** The covariances or correlations among units, about zero and over the longer of each pair's records. */
    public Report matrix(boolean correlations) {
        Grouping units = residuals.observations().units();
        if (units.count() > MOST_IN_MATRIX) {
            throw UserError.of("report.matrix-too-large", units.count(), MOST_IN_MATRIX);
        }
        double[][] sigma = CrossProducts.of(residuals.observations(), Dimension.UNIT, residuals.values())
                .overLargerSize();
        SquareTable square = new SquareTable(
                units.names(),
                (i, j) -> correlations ? sigma[i][j] / Math.sqrt(sigma[i][i] * sigma[j][j]) : sigma[i][j]);
        return new Report(
                Text.of(correlations ? "report.residual-correlations" : "report.residual-covariances", equation),
                List.of(square.table()),
                notes,
                () -> new Data.Fields()
                        .put("equation", equation)
                        .put(correlations ? "correlation" : "covariance", square.data()));
    }

    private List<Chart.Rule> bands() {
        return List.of(
                new Chart.Rule(0, false, false),
                new Chart.Rule(residuals.standardError(), false, true),
                new Chart.Rule(-residuals.standardError(), false, true));
    }

    private Block bandNote() {
        return Block.Paragraph.note("report.residual-bands", Digits.EVIEWS.format(residuals.standardError()));
    }

    private Block.Table rows(int[] observations) {
        return lines.table(
                observations,
                Value.keys("report.actual", "report.fitted", "report.residual"),
                List.of(residuals.actual(), fitted, residuals.values()));
    }

    private Report report(String titleKey, List<Block> blocks) {
        PanelIndex index = residuals.observations().index();
        return new Report(Text.of(titleKey, equation), blocks, notes, () -> {
            Optional<Block.Multiples> multiples = blocks.stream()
                    .filter(Block.Multiples.class::isInstance)
                    .map(Block.Multiples.class::cast)
                    .findFirst();
            Data.Fields data =
                    new Data.Fields().put("equation", equation).put("standardError", residuals.standardError());
            multiples.ifPresent(charts -> data.put("charts", charts.charts().size()));
            return data.putTable(
                    List.of(index.unitName(), index.periodName(), "actual", "fitted", "residual"),
                    multiples.map(Block.Multiples::data).orElseGet(() -> rows(lines.all())));
        });
    }
}
