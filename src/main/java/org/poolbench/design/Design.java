package org.poolbench.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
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
        List<Regressor> instruments,
        RowStructure structure) {

    public Design(
            Observations observations,
            Regressor dependent,
            List<Regressor> common,
            List<Regressor> byUnit,
            List<Regressor> byPeriod,
            Optional<Design> previous) {
        this(observations, dependent, common, byUnit, byPeriod, previous, List.of(), RowStructure.NONE);
    }

    public Design withInstruments(List<Regressor> changed) {
        return new Design(observations, dependent, common, byUnit, byPeriod, previous, changed, structure);
    }

    public Design with(RowStructure changed) {
        return new Design(observations, dependent, common, byUnit, byPeriod, previous, instruments, changed);
    }

    /** The absorbed groups as unlisted regressors, which instrument themselves. They follow the constant. */
    public Design withAbsorbedAsRegressors() {
        if (structure.absorbed().isEmpty()) {
            return this;
        }
        List<Regressor> dummies =
                structure.dummies(count()).stream().map(Regressor::unlisted).toList();
        return with(structure.withoutAbsorbed())
                .withCommon(
                        Stream.of(common.stream().filter(Regressor::isConstant), dummies.stream(), slopes().stream())
                                .flatMap(part -> part)
                                .toList())
                .withInstruments(
                        instruments.isEmpty()
                                ? instruments
                                : Stream.concat(instruments.stream(), dummies.stream())
                                        .toList());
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
        return new Design(observations, dependent, changed, byUnit, byPeriod, previous, instruments, structure);
    }

    public Design plus(List<Regressor> added) {
        return withCommon(Stream.concat(common.stream(), added.stream()).toList());
    }

    public Design withDependent(double[] y) {
        return new Design(
                observations, dependent.map(old -> y), common, byUnit, byPeriod, previous, instruments, structure);
    }

    /** The design on some of its observations. */
    public Design keep(int[] kept) {
        int[] rows = Arrays.stream(kept).map(i -> observations.rows()[i]).toArray();
        return map(Observations.of(observations.index(), rows), x -> Vectors.pick(x, kept))
                .with(structure.keep(kept));
    }

    /** One observation for each unit, holding its means, its mean weight and the cluster of its first row. */
    public Design unitMeans() {

        Grouping units = observations.units();
        int[] first = IntStream.range(0, units.count())
                .map(unit -> units.members(unit)[0])
                .toArray();
        int[] rows = Arrays.stream(first).map(i -> observations.rows()[i]).toArray();
        return map(Observations.of(observations.index(), rows), units::means)
                .with(structure
                        .withoutAbsorbed()
                        .keep(first)
                        .withWeights(structure.weights().map(units::means)));
    }

    /** The design with every column changed in the same way. Its structure is lost if the observations are others. */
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
                all.apply(instruments),
                changed.equals(observations) ? structure : RowStructure.NONE);
    }

    /** The groups with fixed effects: units, periods, and then the absorbed ones. */
    public List<Grouping> fixedSets(EffectSpec effects) {
        return Stream.concat(
                        effects.dimensions(EffectKind.FIXED).stream().map(observations::by),
                        structure.absorbed().stream())
                .toList();
    }
}
