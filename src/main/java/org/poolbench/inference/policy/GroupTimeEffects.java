package org.poolbench.inference.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.poolbench.estimate.policy.Adoption;
import org.poolbench.estimate.policy.EventStudy;
import org.poolbench.estimate.policy.PolicyDesign;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Cholesky;
import org.poolbench.numeric.Vectors;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * An effect for each cohort in each period, from units that are untreated at the time, and averages of these. No unit that is
 * already treated serves as a control, so effects may differ between cohorts and over time.
 *
 * <p>Callaway and Sant'Anna (2021), <i>Journal of Econometrics</i> 225.
 *
 * @param cells keyed by cohort and period, as in 2004:2006
 * @param cohorts the mean of each one's treated cells
 * @param preTrend empty if there are too few periods or clusters before treatment
 */
public record GroupTimeEffects(
        Effect overall,
        List<Effect> byEventTime,
        List<Effect> cohorts,
        List<Effect> cells,
        Optional<Diagnostic> preTrend,
        boolean notYet,
        boolean adjusted,
        List<Note> notes) {
    private static final int MOST_LEADS = 4;
    private static final int FEWEST_CLUSTERS = 4;

    public static GroupTimeEffects of(PolicyDesign whole, boolean askedNotYet, Progress progress) {
        List<Note> notes = new ArrayList<>();
        PolicyDesign policy = whole.dated(notes);
        Adoption adoption = policy.adoption();
        int[] dates = comparable(adoption, notes);
        boolean notYet = askedNotYet || !adoption.has(Adoption.NEVER);
        CellAverage.Units units = CellAverage.Units.of(policy);
        Cell.Maker maker = new Cell.Maker(policy, notYet);
        CellAverage overall = new CellAverage(units);
        NavigableMap<Integer, CellAverage> byEventTime = new TreeMap<>();
        List<Effect> cohorts = new ArrayList<>();
        List<Effect> cells = new ArrayList<>();
        int separated = 0;
        for (int date : dates) {
            CellAverage cohort = new CellAverage(units);
            for (int period = 1; period < adoption.ticks().length; period++) {
                progress.reached((double) cells.size() / dates.length / adoption.ticks().length);
                for (Cell cell : maker.of(date, period).stream().toList()) {
                    CellAverage alone = new CellAverage(units);
                    alone.add(cell);
                    String key = adoption.name(date) + ":" + adoption.name(cell.tick());
                    cells.add(alone.effect(key, key));
                    byEventTime
                            .computeIfAbsent(cell.eventTime(), time -> new CellAverage(units))
                            .add(cell);
                    if (cell.eventTime() >= 0) {
                        overall.add(cell);
                        cohort.add(cell);
                    }
                    separated += cell.effect().lacksOverlap() ? 1 : 0;
                }
            }
            if (cohort.isEmpty()) {
                notes.add(Note.of(Note.Code.ROWS_DROPPED, "policy.didcs.cohort-lost", adoption.name(date)));
            } else {
                cohorts.add(cohort.effect(adoption.name(date), adoption.name(date)));
            }
        }
        if (overall.isEmpty()) {
            throw UserError.of(maker.unfitted() > 0 ? "policy.didcs.too-many-controls" : "policy.didcs.no-cells");
        }
        notes.addAll(remarks(whole, maker.unfitted(), separated));
        return new GroupTimeEffects(
                overall.effect("overall", ""),
                byEventTime.entrySet().stream()
                        .map(entry -> entry.getValue()
                                .effect(
                                        entry.getKey().toString(),
                                        entry.getKey().toString().replace('-', '−')))
                        .toList(),
                cohorts,
                cells,
                preTrend(byEventTime.headMap(0, false).descendingMap().values()),
                notYet,
                !policy.controls().isEmpty(),
                notes);
    }

    /** Without units that are never treated, the last cohort serves only as a control. */
    private static int[] comparable(Adoption adoption, List<Note> notes) {
        int[] dates = adoption.cohorts();
        if (adoption.has(Adoption.NEVER)) {
            return dates;
        }
        if (dates.length < 2) {
            throw UserError.of("estimate.did.no-comparison-left");
        }
        notes.add(Note.of(
                Note.Code.NONE_UNTREATED, "policy.didcs.none-untreated", adoption.name(dates[dates.length - 1])));
        return Arrays.copyOf(dates, dates.length - 1);
    }

    private static List<Note> remarks(PolicyDesign policy, int unfitted, int separated) {
        List<Note> notes = new ArrayList<>();
        if (unfitted > 0) {
            notes.add(Note.of(Note.Code.ROWS_DROPPED, "policy.didcs.unfitted", unfitted));
        }
        if (separated > 0) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "policy.didcs.separated", separated));
        }
        if (!policy.design().structure().absorbed().isEmpty()) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "policy.didcs.not-absorbed"));
        }
        if (!policy.rows().isBalanced()) {
            notes.add(Note.information("policy.didcs.unbalanced"));
        }
        return notes;
    }

    /**
     * Hotelling's test of the nearest q event times before treatment: F = W(m − q)/(qm) on (q, m − q), for the m clusters behind
     * the thinnest of them. The Wald χ² of every cell would reject most true null hypotheses in a small sample.
     */
    private static Optional<Diagnostic> preTrend(Collection<CellAverage> backwards) {
        List<CellAverage> leads = new ArrayList<>();
        int clusters = Integer.MAX_VALUE;
        for (CellAverage lead : backwards) {
            int fewest = Math.min(clusters, lead.clusters());
            if (leads.size() == MOST_LEADS || fewest < Math.max(FEWEST_CLUSTERS, 2 * (leads.size() + 1))) {
                break;
            }
            leads.add(lead);
            clusters = fewest;
        }
        double[][] influence = leads.stream().map(CellAverage::influence).toArray(double[][]::new);
        int q = leads.size();
        int m = clusters;
        return Cholesky.of(Vectors.dots(influence, influence))
                .filter(any -> q > 0)
                .map(factor -> Vectors.sumOfSquares(factor.whiten(
                        leads.stream().mapToDouble(CellAverage::estimate).toArray())))
                .map(wald -> Diagnostic.of(
                        EventStudy.TEXTBOOK,
                        "policy.didcs.pre-trend",
                        TestStatistic.f(wald * (m - q) / q / m, q, m - q)));
    }
}
