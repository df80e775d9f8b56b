package org.poolbench.estimate.policy;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Clusters;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.design.Regressor;
import org.poolbench.design.TermColumns;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Term;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.Marker;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.CovarianceRule;
import org.poolbench.regression.Regression;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Covariance;

/**
 * The columns of a difference-in-differences, with who is treated when.
 *
 * @param key that of the treatment
 * @param errors {@link PooledErrors pooled}, or else clustered, also where the equation's own are from a bootstrap
 */
public record PolicyDesign(Design design, String key, Adoption adoption, ErrorSpec errors) {
    public static PolicyDesign of(Design design, ModelSpec spec, TermColumns columns) {
        Term treatment = spec.after(Marker.TREATMENT).get(0);
        if (Dummies.isExpand(treatment)) {
            throw UserError.of("estimate.did.dummies", treatment.arguments().get(0))
                    .at(treatment.text());
        }
        ErrorSpec errors = spec.errors();
        return new PolicyDesign(
                design,
                treatment.key(),
                Adoption.of(
                        design.observations(),
                        treatment.key(),
                        columns.column(treatment).values()),
                errors.kind() == CovarianceKind.PERIOD_SUR ? errors : errors.clustered());
    }

    Optional<PooledErrors> pooledErrors() {
        return Optional.of(new PooledErrors(this)).filter(any -> errors.kind() == CovarianceKind.PERIOD_SUR);
    }

    public Observations rows() {
        return design.observations();
    }

    public List<Regressor> controls() {
        return design.slopes().stream()
                .filter(slope -> !slope.key().equalsIgnoreCase(key))
                .toList();
    }

    /** Two-way fixed effects on these columns and the controls. The first of them is regressor 1, after the constant. */
    public Regression regression(List<Regressor> inPlaceOfTreatment) {
        return Regression.ordinary(
                design.withCommon(Stream.of(
                                design.common().stream().filter(Regressor::isConstant),
                                inPlaceOfTreatment.stream(),
                                controls().stream())
                        .flatMap(part -> part)
                        .toList()),
                EffectSpec.BOTH_FIXED);
    }

    /** The coefficients of the first columns of such a regression, with the study's errors. */
    CoefficientTable table(Regression fit, List<Regressor> columns) {
        CovarianceRule rule = new CovarianceRule(fit, errors, fit.ssr() / fit.df());
        List<Sparse> all = IntStream.rangeClosed(1, columns.size())
                .mapToObj(fit::coefficient)
                .toList();
        double[][] covariance = rule.matrix(all);
        return new CoefficientTable(
                IntStream.range(0, all.size())
                        .mapToObj(j -> new Coefficient(
                                columns.get(j).key(),
                                columns.get(j).label(),
                                Coefficient.Role.SLOPE,
                                fit.value(all.get(j)),
                                rule.stdError(all.get(j), covariance[j][j])))
                        .toList(),
                Covariance.of(covariance),
                pooledErrors().map(PooledErrors::df).orElse(rule.df()));
    }

    public PolicyDesign keep(IntPredicate observation) {
        int[] kept = IntStream.range(0, design.count()).filter(observation).toArray();
        if (kept.length == design.count()) {
            return this;
        }
        Design fewer = design.keep(kept);
        return new PolicyDesign(fewer, key, adoption.keep(kept, fewer.observations()), errors);
    }

    /** Units that are never seen untreated have no date to count from, so they are left out with a note. */
    public PolicyDesign dated(List<Note> notes) {
        int[] always = adoption.unitsOf(Adoption.ALWAYS);
        if (always.length == 0) {
            return this;
        }
        notes.add(Note.of(Note.Code.ALWAYS_TREATED, "estimate.did.always-left-out", adoption.names(always)));
        return keep(i -> adoption.dateAt(i) != Adoption.ALWAYS);
    }

    public Clusters clusters() {
        return Clusters.of(errors.clustered(), rows(), design.structure()).get(0);
    }

    public int[] clusterOfUnit() {
        Grouping groups = clusters().groups();
        int[] clusterOf = new int[rows().units().count()];
        for (int i = 0; i < design.count(); i++) {
            clusterOf[rows().units().levelOf(i)] = groups.levelOf(i);
        }
        return clusterOf;
    }

    /** Each unit's mean weight, which is 1 if the rows have none. */
    public double[] unitWeights() {
        return design.structure()
                .weights()
                .map(rows().units()::means)
                .orElseGet(() -> Vectors.filled(rows().units().count(), 1));
    }

    /** The clusters in which some unit's treatment changes. */
    public int treatedClusters() {
        return clustersWith(
                unit -> Adoption.isDate(adoption.dates()[unit]) || Arrays.binarySearch(adoption.ending(), unit) >= 0);
    }

    /** The clusters that the largest group of treated units can be compared with. */
    public int comparisonClusters() {
        int largest = Arrays.stream(adoption.dates())
                .filter(Adoption::isDate)
                .boxed()
                .collect(Collectors.groupingBy(date -> date, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(Adoption.ALWAYS);
        return clustersWith(
                unit -> adoption.dates()[unit] != largest || Arrays.binarySearch(adoption.ending(), unit) >= 0);
    }

    private int clustersWith(IntPredicate unit) {
        int[] clusterOf = clusterOfUnit();
        return (int) IntStream.range(0, clusterOf.length)
                .filter(unit)
                .map(one -> clusterOf[one])
                .distinct()
                .count();
    }
}
