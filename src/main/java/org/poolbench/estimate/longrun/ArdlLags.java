package org.poolbench.estimate.longrun;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.RowSelection;
import org.poolbench.design.UnitRuns;
import org.poolbench.estimate.Job;
import org.poolbench.expr.Term;
import org.poolbench.model.Terms;
import org.poolbench.numeric.Stretch;

/**
 * The lags of the levels in an ARDL. Its error-correction form has one lag fewer of each change.
 *
 * @param own of the dependent variable, at least 1
 */
record ArdlLags(int own, int regressors) {
    static final int FEWEST_DF = 3;
    private static final int MOST_SEARCHED = 4;

    /** Any that are not given minimise the sum of the units' Schwarz criteria, on the same periods. */
    static ArdlLags chosen(Job job, Optional<Integer> own, Optional<Integer> regressors) {
        if (own.isPresent() && regressors.isPresent()) {
            return new ArdlLags(own.get(), regressors.get());
        }
        int count = job.spec().terms().slopes().size();
        int periods = UnitRuns.typicalLength(
                RowSelection.of(job.panel(), job.spec(), job.columns()).observations());
        // With fewer than half the periods left as degrees of freedom, the criterion favours needless lags.
        int most = IntStream.rangeClosed(2, MOST_SEARCHED)
                .filter(lags -> 2 * new ArdlLags(lags, lags).parameters(count) <= periods - lags)
                .max()
                .orElse(1);
        ArdlLags longest = new ArdlLags(own.orElse(most), regressors.orElse(most));
        if (most == 1) {
            return longest;
        }
        UnitPaths paths = longest.paths(job);
        return IntStream.rangeClosed(own.orElse(1), longest.own)
                .boxed()
                .flatMap(p -> IntStream.rangeClosed(regressors.orElse(1), longest.regressors)
                        .mapToObj(q -> new ArdlLags(p, q)))
                .map(lags -> Map.entry(
                        lags,
                        paths.units().stream()
                                .mapToDouble(run -> ErrorCorrection.of(run, lags, paths.explained(run))
                                        .schwarz())
                                .sum()))
                .min(Map.Entry.comparingByValue())
                .orElseThrow()
                .getKey();
    }

    int longest() {
        return Math.max(own, regressors);
    }

    /** Of one unit's regression, with so many regressors. */
    int parameters(int count) {
        return 1 + own + count * (1 + regressors);
    }

    UnitPaths paths(Job job) {
        return UnitPaths.of(
                job,
                longest(),
                0,
                longest() + parameters(job.spec().terms().slopes().size()) + FEWEST_DF,
                run -> ErrorCorrection.of(run, this, new Stretch(longest(), run.length()))
                        .isRegular());
    }

    /** The terms after the adjustment, in the order of {@link ErrorCorrection#others()}. */
    List<Term> shortRun(Terms terms) {
        return Stream.of(
                        Stream.iterate(terms.dependent().lagged(), Term::lagged)
                                .limit(own - 1L)
                                .map(term -> term.inside("d")),
                        terms.slopes().stream()
                                .flatMap(x -> Stream.iterate(x, Term::lagged).limit(regressors))
                                .map(term -> term.inside("d")),
                        Stream.of(Term.CONSTANT))
                .flatMap(part -> part)
                .toList();
    }
}
