package org.poolbench.inference.cointegration;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.poolbench.design.UnitRuns;
import org.poolbench.inference.series.Deterministics;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.LongRunVariance;
import org.poolbench.numeric.Partialled;
import org.poolbench.numeric.Stretch;
import org.poolbench.numeric.Vectors;

/**
 * Pedroni's seven statistics, on the residuals of each unit's own regression. The panel statistics pool numerators and denominators,
 * with each unit weighted by the long-run variance of Δy given Δx. The group statistics add up the units' ratios.
 *
 * <p>Pedroni (1999), <i>Oxford Bulletin of Economics and Statistics</i> 61, table 1.
 */
final class Pedroni implements Statistics {
    static final int MOST_REGRESSORS = 7;

    private record Regressors(Basis levels, Basis changes) {}

    /** @param corrected Σe(−1)Δe, less its part that is due to serial correlation */
    private record Unit(double weight, Partialled plain, double corrected, double longRun, Partialled augmented) {}

    private final List<Regressors> regressors;
    private final int lags;
    private final int bandwidth;

    Pedroni(List<UnitRuns.Run> runs, Deterministics terms, int lags, int bandwidth) {
        this.lags = lags;
        this.bandwidth = bandwidth;
        this.regressors = runs.stream()
                .map(run -> {
                    Basis levels = terms.basis(run.length());
                    levels.offerAll(run.regressors());
                    Basis changes = (terms == Deterministics.TREND ? Deterministics.CONSTANT : Deterministics.NONE)
                            .basis(run.length() - 1);
                    changes.offerAll(
                            run.regressors().stream().map(Stretch::differences).toList());
                    return new Regressors(levels, changes);
                })
                .toList();
    }

    @Override
    public List<Name> names() {
        return List.of(
                new Name("panelV", "coint.panel-v", true),
                new Name("panelRho", "coint.panel-rho"),
                new Name("panelPp", "coint.panel-pp"),
                new Name("panelAdf", "coint.panel-adf"),
                new Name("groupRho", "coint.group-rho"),
                new Name("groupPp", "coint.group-pp"),
                new Name("groupAdf", "coint.group-adf"));
    }

    private Unit unit(double[] y, Regressors x) {
        double[] e = x.levels().residual(y);
        Stretch all = new Stretch(1, e.length);
        double[] change = all.change(e, 0);
        double[] level = all.level(e, 1);
        Partialled plain = Partialled.of(Partialled.NOTHING, List.of(), level, change);
        Vectors.addScaled(change, -plain.slope(), level);
        double longRun = LongRunVariance.of(change, bandwidth);
        return new Unit(
                1 / LongRunVariance.of(x.changes().residual(Stretch.differences(y)), bandwidth),
                plain,
                plain.xy() - (plain.rows() * longRun - plain.ssr()) / 2,
                longRun,
                Partialled.ofChange(Partialled.NOTHING, e, lags, new Stretch(lags + 1, e.length)));
    }

    @Override
    public double[] of(List<double[]> ys) {
        List<Unit> units = IntStream.range(0, ys.size())
                .mapToObj(unit -> unit(ys.get(unit), regressors.get(unit)))
                .toList();
        ToDoubleFunction<ToDoubleFunction<Unit>> mean =
                part -> units.stream().mapToDouble(part).sum() / units.size();
        ToDoubleFunction<ToDoubleFunction<Unit>> weighted =
                part -> mean.applyAsDouble(unit -> unit.weight() * part.applyAsDouble(unit));
        double periods = mean.applyAsDouble(unit -> unit.plain().rows());
        double squares = weighted.applyAsDouble(unit -> unit.plain().xx());
        double products = weighted.applyAsDouble(Unit::corrected);
        return Vectors.scaled(
                new double[] {
                    periods * periods / squares,
                    periods * products / squares,
                    products / Math.sqrt(weighted.applyAsDouble(Unit::longRun) * squares),
                    weighted.applyAsDouble(unit -> unit.augmented().xy())
                            / Math.sqrt(weighted.applyAsDouble(
                                            unit -> unit.augmented().variance())
                                    * weighted.applyAsDouble(
                                            unit -> unit.augmented().xx())),
                    mean.applyAsDouble(unit -> unit.plain().rows()
                            * unit.corrected()
                            / unit.plain().xx()),
                    mean.applyAsDouble(unit -> unit.corrected()
                            / Math.sqrt(unit.longRun() * unit.plain().xx())),
                    mean.applyAsDouble(unit -> unit.augmented().t())
                },
                Math.sqrt(units.size()));
    }
}
