package org.poolbench.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.model.Dimension;
import org.poolbench.numeric.Vectors;

/**
 * The numbers that a model is fitted to.
 *
 * @param previous the same columns one period earlier, for an AR(1) term
 * @param instruments empty for least squares
 */
public record Design(
        Observations observations,
        Regressor dependent,
        List<Regressor> common,
        List<Regressor> byUnit,
        List<Regressor> byPeriod,
        Optional<Design> previous,
        List<Regressor> instruments) {

    public Design(
            Observations observations,
            Regressor dependent,
            List<Regressor> common,
            List<Regressor> byUnit,
            List<Regressor> byPeriod,
            Optional<Design> previous) {
        this(observations, dependent, common, byUnit, byPeriod, previous, List.of());
    }

    public Design withInstruments(List<Regressor> changed) {
        return new Design(observations, dependent, common, byUnit, byPeriod, previous, changed);
    }

    public static Design of(Observations observations, Regressor dependent, List<Regressor> common) {
        return new Design(observations, dependent, common, List.of(), List.of(), Optional.empty());
    }

    public double[] y() {
        return dependent.values();
    }

    public int count() {
        return observations.count();
    }

    public List<Regressor> specific(Dimension dimension) {
        return dimension == Dimension.UNIT ? byUnit : byPeriod;
    }

    public List<Regressor> slopes() {
        return common.stream().filter(regressor -> !regressor.isConstant()).toList();
    }

    public Design withCommon(List<Regressor> changed) {
        return new Design(observations, dependent, changed, byUnit, byPeriod, previous, instruments);
    }

    public Design plus(List<Regressor> added) {
        return withCommon(Stream.concat(common.stream(), added.stream()).toList());
    }

    public Design withDependent(double[] y) {
        return new Design(observations, dependent.map(old -> y), common, byUnit, byPeriod, previous, instruments);
    }

    /** The design on some of its observations. */
    public Design keep(int[] kept) {
        int[] rows = Arrays.stream(kept).map(i -> observations.rows()[i]).toArray();
        return map(Observations.of(observations.index(), rows), x -> Vectors.pick(x, kept));
    }

    /** One observation for each unit, holding its means. */
    public Design unitMeans() {
        Grouping units = observations.units();
        int[] firstRows = IntStream.range(0, units.count())
                .map(unit -> observations.rows()[units.members(unit)[0]])
                .toArray();
        return map(Observations.of(observations.index(), firstRows), units::means);
    }

    /** The design with every column changed in the same way. */
    public Design map(Observations changed, UnaryOperator<double[]> change) {
        UnaryOperator<List<Regressor>> all = regressors ->
                regressors.stream().map(regressor -> regressor.map(change)).toList();
        return new Design(
                changed,
                dependent.map(change),
                all.apply(common),
                all.apply(byUnit),
                all.apply(byPeriod),
                previous.map(design -> design.map(changed, change)),
                all.apply(instruments));
    }
}
