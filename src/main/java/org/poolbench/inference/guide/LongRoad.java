package org.poolbench.inference.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.poolbench.design.Observations;
import org.poolbench.design.UnitRuns;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.inference.cointegration.Cointegration;
import org.poolbench.inference.series.Cips;
import org.poolbench.inference.series.Integration;
import org.poolbench.inference.series.Observed;
import org.poolbench.inference.series.RootTest;
import org.poolbench.inference.series.UnitRoots;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Resampling;
import org.poolbench.panel.Panel;
import org.poolbench.result.Estimate;

/**
 * What the guide asks of a panel with many periods: whether the series have unit roots, and if so whether they are
 * cointegrated.
 *
 * @param dependent whether the units share shocks, which decides the tests
 * @param series the dependent variable first; without the regressors that cannot be tested
 * @param cointegration empty unless the dependent variable and some regressor may have unit roots
 */
public record LongRoad(
        boolean dependent, List<Integration> series, Optional<Tested> cointegration, End end, List<Note> notes) {
    /** "About twenty", so that a lag or a missing year does not change the road. */
    static final int FEWEST_PERIODS = 18;

    /** With more, the bootstraps would keep the user waiting, and the periods are few beside the units. */
    private static final int MOST_UNITS = 500;

    public enum End {
        LEVELS,
        DIFFERENCES,
        LONG_RUN
    }

    public record Tested(Cointegration.Kind kind, List<Term> terms, Attempt<Finding> attempt) {}

    /** A lag of the dependent variable already makes the model dynamic. */
    public static boolean suits(Estimate estimate) {
        Observations rows = estimate.observations();
        return UnitRuns.typicalLength(rows) >= FEWEST_PERIODS
                && rows.units().count() <= MOST_UNITS
                && !estimate.spec().terms().hasLagOfDependent();
    }

    /** Empty if the dependent variable cannot be tested. */
    public static Optional<LongRoad> of(
            Panel panel, ModelSpec spec, boolean dependent, double level, Progress progress) {
        List<Term> terms = spec.terms().dependentAndSlopes().stream()
                .filter(term -> canWander(panel, spec.sample(), term))
                .toList();
        if (!terms.contains(spec.terms().dependent())) {
            return Optional.empty();
        }
        RootTest test = dependent ? new Cips(Resampling.DEFAULT, progress) : UnitRoots::test;
        List<Integration> series = new ArrayList<>();
        List<Note> notes = new ArrayList<>();
        for (Term term : terms) {
            Attempt.of(() -> Integration.of(
                            test,
                            panel,
                            spec.sample(),
                            term,
                            new UnitRoots.Settings(
                                    Integration.termsFor(panel, spec.sample(), term),
                                    0,
                                    Optional.empty(),
                                    Optional.empty()),
                            level))
                    .ifDoneOrElse(
                            series::add,
                            reason -> notes.add(Note.of(Note.Code.UNRELIABLE, "guide.long.untested", reason)));
        }
        if (series.isEmpty() || !series.get(0).term().isSameAs(terms.get(0))) {
            return Optional.empty();
        }
        List<Term> wandering =
                series.stream().filter(one -> !one.is(0)).map(Integration::term).toList();
        if (series.get(0).is(0)) {
            // An ARDL allows this mix. It also suits a cointegrated y, whose unit root these tests are apt to reject.
            return Optional.of(new LongRoad(
                    dependent, series, Optional.empty(), wandering.isEmpty() ? End.LEVELS : End.LONG_RUN, notes));
        }
        Optional<Tested> tested = Optional.of(wandering)
                .filter(all -> all.size() > 1)
                .map(all -> cointegration(panel, spec.sample(), all, dependent, progress));
        boolean together = tested.flatMap(one -> one.attempt().result())
                .filter(finding -> finding.rejectsAt(level))
                .isPresent();
        return Optional.of(new LongRoad(dependent, series, tested, together ? End.LONG_RUN : End.DIFFERENCES, notes));
    }

    /** Dummies, trends and what never changes within a unit cannot. */
    private static boolean canWander(Panel panel, Sample sample, Term term) {
        if (Dummies.isExpand(term) || term.seriesNames().stream().allMatch(panel::isPeriodColumn)) {
            return false;
        }
        Observed observed = Observed.of(panel, sample, term);
        return Arrays.stream(observed.values()).distinct().limit(3).count() > 2
                && observed.observations().units().variesWithin(observed.values());
    }

    private static Tested cointegration(
            Panel panel, Sample sample, List<Term> terms, boolean dependent, Progress progress) {
        Cointegration.Kind kind = dependent ? Cointegration.Kind.WESTERLUND : Cointegration.Kind.PEDRONI;
        return new Tested(
                kind,
                terms,
                Attempt.of(() -> Cointegration.usual(kind).test(Observed.together(panel, sample, terms), progress)));
    }

    public Optional<Finding> cointegrationFinding() {
        return cointegration.flatMap(tested -> tested.attempt().result());
    }

    /** Whether the dependent variable seems stationary and some regressor does not. */
    public boolean isMixed() {
        return end == End.LONG_RUN && cointegration.isEmpty();
    }

    public List<Term> terms() {
        return series.stream().map(Integration::term).toList();
    }
}
