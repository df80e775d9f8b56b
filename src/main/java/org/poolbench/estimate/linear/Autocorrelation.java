package org.poolbench.estimate.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.SerialCorrection;
import org.poolbench.numeric.Tails;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.Regression;
import org.poolbench.result.Section;

/**
 * The ρ of the Prais-Winsten transformation. ρᵢ regresses a unit's least-squares residual on its lag, and is held within
 * ±1. The common ρ averages them by their numbers of pairs, and also serves a unit that has no pair.
 *
 * <p>Prais and Winsten (1954), Cowles Commission Discussion Paper 383; Beck and Katz (1995), <i>American Political Science
 * Review</i> 89.
 */
final class Autocorrelation {
    private Autocorrelation() {}

    static Design addedTo(Design design, ModelSpec spec, List<Note> notes) {
        Observations observations = design.observations();
        Grouping units = observations.units();
        double[] e = Fit.checked(
                        Regression.ordinary(design.with(design.structure().withoutAutocorrelation()), spec.effects()))
                .residuals();
        double[] lagged = IntStream.range(0, e.length)
                .mapToDouble(i -> observations.followsOn(i) ? e[i - 1] : 0)
                .toArray();
        double[] pairs = units.sums(IntStream.range(0, e.length)
                .mapToDouble(i -> observations.followsOn(i) ? 1 : 0)
                .toArray());
        double[] products = units.sums(e, lagged);
        double[] squares = units.sums(lagged, lagged);
        double negligible = 1e-18 * Vectors.sumOfSquares(e) / e.length;
        int[] known = IntStream.range(0, units.count())
                .filter(unit -> squares[unit] > negligible)
                .toArray();
        if (known.length == 0) {
            throw UserError.of("estimate.prais.no-pairs");
        }
        double[] own = Arrays.stream(known)
                .mapToDouble(unit -> Math.max(-1, Math.min(1, products[unit] / squares[unit])))
                .toArray();
        double[] counts = Vectors.pick(pairs, known);
        double[] rho = Vectors.filled(units.count(), Vectors.dot(own, counts) / Vectors.sum(counts));
        if (spec.gls().serial() == SerialCorrection.BY_UNIT) {
            IntStream.range(0, known.length).forEach(j -> rho[known[j]] = own[j]);
        }
        List<String> capped = IntStream.range(0, known.length)
                .filter(j -> Math.abs(own[j]) == 1)
                .mapToObj(j -> units.name(known[j]))
                .toList();
        if (!capped.isEmpty()) {
            notes.add(Note.information("estimate.prais.capped", Text.some(capped)));
        }
        return design.with(design.structure().withAutocorrelation(units.spread(rho)));
    }

    /** The listing of each unit's ρ, if it has its own. */
    static Optional<Section> byUnit(Design design, ModelSpec spec) {
        Grouping units = design.observations().units();
        return design.structure()
                .autocorrelation()
                .filter(rho -> spec.gls().serial() == SerialCorrection.BY_UNIT)
                .map(rho -> Section.byUnit(
                        "autocorrelation",
                        Text.of("estimate.prais.by-unit"),
                        List.of(new Regressor("rho", "ρ", rho)),
                        units,
                        new double[][] {units.means(rho)},
                        new double[][] {Vectors.filled(units.count(), Double.NaN)},
                        Tails.NORMAL));
    }
}
