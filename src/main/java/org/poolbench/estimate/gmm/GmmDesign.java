package org.poolbench.estimate.gmm;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Clusters;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.design.RowStructure;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.Job;
import org.poolbench.expr.Term;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Marker;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.PanelIndex;

/** The stacked equations of dynamic panel GMM, with their regressors, instruments and clusters. */
final class GmmDesign {

    final GmmRows rows;
    final List<StackedRow> equations;

    /** Whole series, before any transform. The regressors are those that the transform leaves. */
    final Regressor dependent;

    final List<Regressor> regressors = new ArrayList<>();

    final double[] y;
    final double[][] x;
    final Instruments instruments;

    /** The units, or clusters of them, whose moments are independent. */
    final Clusters clusters;

    /** For each of them, its equations. */
    final List<int[]> byCluster;

    private final PanelIndex index;
    private final List<Note> notes;
    private final int[] clusterOfUnit;

    GmmDesign(Job job) {
        ModelSpec spec = job.spec();
        TermColumns columns = job.columns();
        this.index = job.panel().index();
        this.notes = job.notes();
        this.rows = new GmmRows(job.panel(), spec, columns);
        notes.addAll(rows.notes);
        this.equations = rows.equations();
        this.clusters = clusters(spec, columns, rows.reported);
        this.clusterOfUnit = new int[index.units().size()];
        for (int i = 0; i < rows.reported.count(); i++) {
            clusterOfUnit[index.unitOf(rows.reported.rows()[i])] =
                    clusters.groups().levelOf(i);
        }
        this.byCluster = byCluster(equations);
        this.dependent = Regressor.of(
                spec.terms().dependent(),
                columns.column(spec.terms().dependent()).values());
        this.y = stack(dependent.values());

        boolean system = spec.method().equals(Gmm.SYSTEM);
        List<Regressor> deterministic = deterministic(spec, system);
        this.x = identified(
                Stream.concat(columns.wholeSeries(spec.terms().slopes(), rows.reported), deterministic.stream())
                        .toList());
        Stream<Instruments.Source> plain = Instruments.plain(spec).stream()
                .flatMap(term -> columns.wholeSeries(List.of(term), rows.reported)
                        .map(whole -> new Instruments.Source(
                                Optional.of(term.key()), stack(whole.values()), Optional.empty())));
        Stream<Instruments.Source> own = deterministic.stream()
                .map(whole -> stack(whole.values()))
                .map(values -> new Instruments.Source(
                        Optional.empty(), system ? inLevelsOnly(values) : values, Optional.empty()));
        Stream<Instruments.Source> lags = spec.after(Marker.INSTRUMENTS).stream()
                .filter(LagBlock::isOne)
                .map(term -> {
                    LagBlock block = LagBlock.parse(term);
                    return new Instruments.Source(
                            Optional.of(term.key()),
                            columns.column(block.series()).values(),
                            Optional.of(block));
                });
        this.instruments = new Instruments(
                equations,
                Stream.of(plain, own, lags).flatMap(part -> part).toList(),
                index,
                spec.own().options().has(Gmm.COLLAPSE));
    }

    /** A bootstrap's clusters are only what it draws, so that each sample is estimated as the data are. */
    private static Clusters clusters(ModelSpec spec, TermColumns columns, Observations used) {
        if (spec.errors().kind() != CovarianceKind.SERIES_CLUSTER) {
            return new Clusters(used.units(), Dimension.UNIT.plural(), Optional.empty());
        }
        Clusters named = Clusters.of(spec.errors(), used, RowStructure.of(spec, columns, used))
                .get(0);
        named.requireWholeUnits(used);
        return named;
    }

    /** For each cluster, the positions of its equations in a list. */
    List<int[]> byCluster(List<StackedRow> list) {
        List<IntStream.Builder> positions =
                Stream.generate(IntStream::builder).limit(clusters.count()).toList();
        for (int at = 0; at < list.size(); at++) {
            positions.get(clusterOfUnit[index.unitOf(list.get(at).row())]).add(at);
        }
        return positions.stream().map(builder -> builder.build().toArray()).toList();
    }

    int count() {
        return equations.size();
    }

    private double[] stack(double[] series) {
        return StackedRow.apply(equations, series);
    }

    private double[] inLevelsOnly(double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(at -> equations.get(at).inLevels() ? values[at] : 0)
                .toArray();
    }

    /** Stacks the regressors, and leaves out with a note those that vanish or that earlier ones explain. */
    private double[][] identified(List<Regressor> all) {
        Basis span = new Basis();
        List<double[]> kept = new ArrayList<>();
        for (Regressor regressor : all) {
            double[] values = stack(regressor.values());
            double size = Vectors.norm(values);
            if (span.offer(values, size)) {
                regressors.add(regressor);
                kept.add(values);
            } else {
                notes.add(Note.of(
                        size == 0 ? Note.Code.TIME_INVARIANT : Note.Code.COLLINEAR,
                        size == 0 ? "estimate.gmm.time-invariant" : "estimate.gmm.collinear",
                        regressor.key()));
            }
        }
        return kept.toArray(double[][]::new);
    }

    /** The constant, which only levels can identify, and the period dummies. */
    private List<Regressor> deterministic(ModelSpec spec, boolean system) {
        boolean periods = spec.effects().period() == EffectKind.FIXED;
        List<Regressor> columns = new ArrayList<>();
        if (system && (periods || spec.terms().hasConstant())) {
            columns.add(Regressor.of(Term.CONSTANT, Vectors.filled(index.rows(), 1)));
        } else if (spec.terms().hasConstant()) {
            notes.add(Note.information("estimate.gmm.no-constant"));
        }
        if (periods) {
            rows.dummyPeriods().forEach(period -> {
                String name = index.periodName() + "=" + index.timeline().name(period);
                columns.add(new Regressor(
                        name,
                        name.toUpperCase(Locale.ROOT),
                        IntStream.range(0, index.rows())
                                .mapToDouble(row -> index.periodOf(row) == period ? 1 : 0)
                                .toArray()));
            });
        }
        return columns;
    }

    /** Z′HZ, where H is the covariance of the stacked errors if those in levels are independent with variance one. */
    double[][] initialCovariance() {
        double[][] sum = new double[instruments.count()][instruments.count()];
        for (int[] cluster : byCluster) {
            Progress.checkCancelled();
            Map<Integer, Sparse> byError = new TreeMap<>();
            for (int at : cluster) {
                Sparse weights = equations.get(at).weights();
                for (int i = 0; i < weights.positions().length; i++) {
                    byError.merge(weights.positions()[i], instruments.of(at).scaled(weights.values()[i]), Sparse::plus);
                }
            }
            byError.values()
                    .forEach(z -> IntStream.range(0, z.positions().length)
                            .forEach(e -> z.addTo(sum[z.positions()[e]], z.values()[e])));
        }
        return sum;
    }
}
