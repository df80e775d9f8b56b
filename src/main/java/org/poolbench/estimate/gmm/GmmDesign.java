package org.poolbench.estimate.gmm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.design.RowSelection;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.Job;
import org.poolbench.expr.Column;
import org.poolbench.expr.Term;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.model.EffectKind;
import org.poolbench.model.Marker;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;

/**
 * The stacked equations of dynamic panel GMM: the rows in differences, then for the system estimator those in levels.
 * Instruments are sparse, because each period has its own.
 */
final class GmmDesign {
    private static final int MOST_INSTRUMENTS = 1500;

    /** What tells instrument columns apart. Period and lag are −1 where they play no part. */
    private record InstrumentKey(int source, int period, int lag, boolean inLevels) {}

    final Observations differences;
    final Observations reported;
    final List<Note> notes = new ArrayList<>();
    final double[] y;
    final List<Regressor> regressors;
    final List<Sparse> instruments = new ArrayList<>();
    /** For each unit, its equations. */
    final List<int[]> byUnit;

    private final PanelIndex index;
    private final int[] rows;
    private final Map<InstrumentKey, Integer> instrumentColumns = new HashMap<>();

    GmmDesign(Job job, boolean system) {
        Panel panel = job.panel();
        ModelSpec spec = job.spec();
        TermColumns columns = job.columns();
        this.index = panel.index();
        Terms terms = spec.terms();
        RowSelection differenced = rows(panel, spec, columns, true);
        RowSelection used = system ? rows(panel, spec, columns, false) : differenced;
        this.differences = differenced.observations();
        this.reported = used.observations();
        notes.addAll(used.notes());
        this.rows = IntStream.concat(
                        Arrays.stream(differences.rows()), system ? Arrays.stream(reported.rows()) : IntStream.empty())
                .toArray();
        this.byUnit = List.copyOf(IntStream.range(0, rows.length)
                .boxed()
                .collect(Collectors.groupingBy(
                        equation -> index.unitOf(rows[equation]),
                        TreeMap::new,
                        Collectors.collectingAndThen(
                                Collectors.toList(),
                                list -> list.stream()
                                        .mapToInt(Integer::intValue)
                                        .toArray())))
                .values());
        this.y = stack(columns.column(terms.dependent()).values());

        List<Regressor> deterministic = deterministic(spec, system);
        Function<List<Term>, Stream<Regressor>> stacked =
                list -> columns.wholeSeries(list, reported).map(whole -> whole.map(this::stack));
        this.regressors = Stream.concat(stacked.apply(terms.slopes()), deterministic.stream())
                .toList();
        Stream<double[]> own = deterministic.stream().map(Regressor::values).map(x -> system ? inLevelsOnly(x) : x);
        List<LagBlock> blocks = spec.after(Marker.INSTRUMENTS).stream()
                .filter(LagBlock::isOne)
                .map(LagBlock::parse)
                .toList();
        addInstruments(
                Stream.concat(stacked.apply(plainInstruments(spec)).map(Regressor::values), own)
                        .toList(),
                blocks,
                blocks.stream()
                        .map(block -> columns.column(block.series()).values())
                        .toList(),
                spec.own().options().has(Gmm.COLLAPSE));
    }

    static List<Term> plainInstruments(ModelSpec spec) {
        return spec.after(Marker.INSTRUMENTS).stream()
                .filter(term -> !LagBlock.isOne(term) && !term.isConstant())
                .toList();
    }

    static RowSelection rows(Panel panel, ModelSpec spec, TermColumns columns, boolean differenced) {
        List<Column> needed = Stream.of(
                        List.of(spec.terms().dependent()), spec.terms().slopes(), plainInstruments(spec))
                .flatMap(List::stream)
                .map(columns::column)
                .toList();
        try {
            return RowSelection.of(panel, spec, columns, needed, differenced);
        } catch (UserError noRows) {
            throw UserError.of("estimate.gmm.too-few-periods", noRows.text());
        }
    }

    int count() {
        return rows.length;
    }

    int instrumentCount() {
        return instrumentColumns.size();
    }

    boolean isDifference(int equation) {
        return equation < differences.count();
    }

    /** The panel's row for an equation. */
    int row(int equation) {
        return rows[equation];
    }

    /** The row so many periods before an equation's, or a negative number. */
    int earlier(int equation, int lag) {
        return index.shifted(rows[equation], -lag);
    }

    private double[] stack(double[] series) {
        return IntStream.range(0, rows.length)
                .mapToDouble(equation ->
                        series[rows[equation]] - (isDifference(equation) ? series[earlier(equation, 1)] : 0))
                .toArray();
    }

    private double[] inLevelsOnly(double[] x) {
        return IntStream.range(0, x.length)
                .mapToDouble(equation -> isDifference(equation) ? 0 : x[equation])
                .toArray();
    }

    /** The constant, which only levels can identify, and the period dummies. */
    private List<Regressor> deterministic(ModelSpec spec, boolean system) {
        boolean periods = spec.effects().period() == EffectKind.FIXED;
        List<Regressor> columns = new ArrayList<>();
        if (system && (periods || spec.terms().hasConstant())) {
            columns.add(Regressor.of(Term.CONSTANT, stack(Vectors.filled(index.rows(), 1))));
        } else if (spec.terms().hasConstant()) {
            notes.add(Note.information("estimate.gmm.no-constant"));
        }
        for (int level = system ? 1 : 0; periods && level < reported.periods().count(); level++) {
            int period = reported.periods().id(level);
            String name = index.periodName() + "=" + reported.periods().name(level);
            columns.add(new Regressor(
                    name,
                    name.toUpperCase(Locale.ROOT),
                    stack(IntStream.range(0, index.rows())
                            .mapToDouble(row -> index.periodOf(row) == period ? 1 : 0)
                            .toArray())));
        }
        return columns;
    }

    private void addInstruments(List<double[]> plain, List<LagBlock> blocks, List<double[]> levels, boolean collapsed) {
        for (int equation = 0; equation < rows.length; equation++) {
            Progress.checkCancelled();
            SortedMap<Integer, Double> entries = new TreeMap<>();
            for (int j = 0; j < plain.size(); j++) {
                put(entries, new InstrumentKey(-1 - j, -1, -1, false), plain.get(j)[equation]);
            }
            int period = collapsed ? -1 : index.periodOf(rows[equation]);
            for (int j = 0; j < blocks.size(); j++) {
                LagBlock block = blocks.get(j);
                int farthest = Math.min(
                        block.farthest().orElse(Integer.MAX_VALUE),
                        index.timeline().tick(index.periodOf(rows[equation])));
                for (int lag = block.nearest(); isDifference(equation) && lag <= farthest; lag++) {
                    put(entries, new InstrumentKey(j, period, lag, false), valueAt(levels.get(j), equation, lag));
                }
                if (!isDifference(equation)) {
                    int lag = Math.max(0, block.nearest() - 1);
                    put(
                            entries,
                            new InstrumentKey(j, period, lag, true),
                            valueAt(levels.get(j), equation, lag) - valueAt(levels.get(j), equation, lag + 1));
                }
            }
            instruments.add(new Sparse(
                    entries.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    entries.values().stream().mapToDouble(Double::doubleValue).toArray()));
        }
    }

    private double valueAt(double[] series, int equation, int lag) {
        int row = earlier(equation, lag);
        return row < 0 ? Double.NaN : series[row];
    }

    /** A missing instrument is zero, so it costs no observation. */
    private void put(Map<Integer, Double> entries, InstrumentKey key, double value) {
        if (Math.abs(value) > 0) {
            entries.put(instrumentColumns.computeIfAbsent(key, added -> instrumentColumns.size()), value);
        }
        if (instrumentColumns.size() > MOST_INSTRUMENTS) {
            throw UserError.of("estimate.gmm.too-many-instruments", MOST_INSTRUMENTS);
        }
    }

    /** Z′x over some equations. */
    double[] moments(double[] x, int[] equations) {
        double[] sums = new double[instrumentCount()];
        for (int equation : equations) {
            instruments.get(equation).addTo(sums, x[equation]);
        }
        return sums;
    }
}
