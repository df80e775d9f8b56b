package org.poolbench.estimate.gmm;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.poolbench.expr.Term;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.model.Marker;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Sparse;
import org.poolbench.panel.PanelIndex;

/** The instruments of each stacked equation. They are sparse, because each period has its own. */
final class Instruments {

    /** The name of the differences that instrument the equation in levels. */
    static final String LEVELS = "@levels";

    private static final int MOST = 1500;

    /** A series that gives instruments: lags of the whole series if it has a block, and otherwise its stacked values. */
    record Source(Optional<String> set, double[] values, Optional<LagBlock> block) {}

    /** What tells instrument columns apart. Period and lag are −1 where they play no part. */
    private record Key(int source, int period, int lag, boolean inLevels) {}

    private final List<Source> sources;
    private final PanelIndex index;
    private final Map<Key, Integer> columns = new HashMap<>();
    private final List<Sparse> byEquation = new ArrayList<>();

    Instruments(List<StackedRow> equations, List<Source> sources, PanelIndex index, boolean collapsed) {
        this.sources = sources;
        this.index = index;
        for (int at = 0; at < equations.size(); at++) {
            Progress.checkCancelled();
            StackedRow equation = equations.get(at);
            SortedMap<Integer, Double> entries = new TreeMap<>();
            for (int j = 0; j < sources.size(); j++) {
                if (sources.get(j).block().isPresent()) {
                    addLags(entries, j, equation, collapsed ? -1 : index.periodOf(equation.row()));
                } else {
                    put(entries, new Key(j, -1, -1, false), sources.get(j).values()[at]);
                }
            }
            byEquation.add(new Sparse(
                    entries.keySet().stream().mapToInt(Integer::intValue).toArray(),
                    entries.values().stream().mapToDouble(Double::doubleValue).toArray()));
        }
    }

    /** The terms that instrument themselves, or come from outside. */
    static List<Term> plain(ModelSpec spec) {
        return spec.after(Marker.INSTRUMENTS).stream()
                .filter(term -> !LagBlock.isOne(term) && !term.isConstant())
                .toList();
    }

    private void addLags(Map<Integer, Double> entries, int source, StackedRow equation, int period) {
        LagBlock block = sources.get(source).block().orElseThrow();
        double[] series = sources.get(source).values();
        if (equation.inLevels()) {
            int lag = Math.max(0, block.nearest() - 1);
            put(
                    entries,
                    new Key(source, period, lag, true),
                    equation.lagged(series, lag, index) - equation.lagged(series, lag + 1, index));
            return;
        }
        int farthest = Math.min(
                block.farthest().orElse(Integer.MAX_VALUE),
                index.timeline().tick(index.periodOf(equation.row())) + equation.delay());
        for (int lag = block.nearest(); lag <= farthest; lag++) {
            put(entries, new Key(source, period, lag, false), equation.lagged(series, lag, index));
        }
    }

    /** A missing instrument is zero, so it costs no observation. */
    private void put(Map<Integer, Double> entries, Key key, double value) {
        if (Math.abs(value) > 0) {
            entries.put(columns.computeIfAbsent(key, added -> columns.size()), value);
        }
        if (columns.size() > MOST) {
            throw UserError.of("estimate.gmm.too-many-instruments", MOST);
        }
    }

    int count() {
        return columns.size();
    }

    Sparse of(int equation) {
        return byEquation.get(equation);
    }

    /** Z′x over some equations. */
    double[] moments(double[] x, int[] equations) {
        double[] sums = new double[count()];
        for (int equation : equations) {
            of(equation).addTo(sums, x[equation]);
        }
        return sums;
    }

    /** For each set that can be tested, the columns that are left without it. */
    Map<String, int[]> withoutEachSet() {
        Map<String, int[]> rest = new LinkedHashMap<>();
        rest.put(LEVELS, without(Key::inLevels));
        Stream.concat(sources.stream().filter(source -> source.block().isPresent()), sources.stream())
                .flatMap(source -> source.set().stream())
                .distinct()
                .forEach(set -> rest.put(
                        set, without(key -> sources.get(key.source()).set().equals(Optional.of(set)))));
        rest.values().removeIf(kept -> kept.length == count());
        return rest;
    }

    private int[] without(Predicate<Key> leftOut) {
        return columns.entrySet().stream()
                .filter(column -> !leftOut.test(column.getKey()))
                .mapToInt(Map.Entry::getValue)
                .sorted()
                .toArray();
    }
}
