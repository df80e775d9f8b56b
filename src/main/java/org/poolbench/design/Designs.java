package org.poolbench.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.poolbench.expr.Term;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.numeric.Vectors;

/** Builds the design of a model on chosen observations. */
public final class Designs {
    private Designs() {}

    /** All that a model is fitted to: its terms, instruments, groups, weights and any means of Mundlak's. */
    public static Design of(ModelSpec spec, TermColumns columns, Observations observations) {
        Design design = of(spec.fittedTerms(), columns, observations)
                .withInstruments(columns.regressors(spec.instruments(), observations))
                .with(RowStructure.of(spec, columns, observations));
        return spec.gls().mundlak() ? design.plus(UnitMeans.of(design)) : design;
    }

    public static Design of(Terms terms, TermColumns columns, Observations observations) {
        List<Term> common =
                terms.common().stream().filter(term -> !term.isSameAs(Terms.AR)).toList();
        Optional<Design> previous = Optional.empty();
        if (terms.hasAr()) {
            int[] earlier = Arrays.stream(observations.rows())
                    .map(row -> observations.index().shifted(row, -1))
                    .toArray();
            Function<List<Term>, List<Regressor>> lagged = list -> columns.wholeSeries(list, observations)
                    .map(whole -> whole.map(x -> Vectors.pick(x, earlier)))
                    .toList();
            previous = Optional.of(new Design(
                    observations,
                    lagged.apply(List.of(terms.dependent())).get(0),
                    lagged.apply(common),
                    lagged.apply(terms.byUnit()),
                    List.of(),
                    Optional.empty()));
        }
        return new Design(
                observations,
                columns.single(terms.dependent(), observations),
                columns.regressors(common, observations),
                columns.regressors(terms.byUnit(), observations),
                columns.regressors(terms.byPeriod(), observations),
                previous);
    }
}
