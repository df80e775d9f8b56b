package org.poolbench.estimate.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.design.Regressor;
import org.poolbench.estimate.linear.Fit;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Tails;
import org.poolbench.regression.Regression;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Covariance;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;

/**
 * Two-way fixed effects on dummies for the periods since a unit was first treated, with the last period before it left out.
 * With staggered dates the leads also pick up effects that differ between units or over time. Parallel trends are then judged
 * by the same leads on the untreated rows alone.
 *
 * <p>Jacobson, LaLonde and Sullivan (1993), <i>American Economic Review</i> 83; Sun and Abraham (2021), <i>Journal of
 * Econometrics</i> 225; Borusyak, Jaravel and Spiess (2024), <i>Review of Economic Studies</i> 91.
 *
 * @param table keyed by event time
 * @param tests of the leads. The last one decides, unless a note says that none can.
 */
public record EventStudy(CoefficientTable table, List<Diagnostic> tests, List<Note> notes) {
    public static final String SECTION = "byEventTime";
    public static final String TEXTBOOK = "preTrend";
    public static final String UNTREATED = "preTrendUntreated";

    /** With fewer on either side, no clustered p-value of the leads holds its level. */
    private static final int FEWEST_CLUSTERS = 4;

    /** The treatment must stay on. */
    public static EventStudy of(PolicyDesign whole, Optional<Integer> pre, Optional<Integer> post, Progress progress) {
        List<Note> notes = new ArrayList<>();
        PolicyDesign policy = whole.dated(notes);
        Adoption adoption = policy.adoption();
        if (!adoption.has(Adoption.NEVER) && !adoption.isStaggered()) {
            throw UserError.of("estimate.did.no-comparison-left");
        }
        EventWindow window = EventWindow.of(adoption, pre, post);
        List<Regressor> dummies = window.dummies(adoption, window.times().length);
        Regression fit = Fit.checked(policy.regression(dummies));
        if (!IntStream.rangeClosed(1, dummies.size()).allMatch(fit::keeps)) {
            throw UserError.of(
                    adoption.has(Adoption.NEVER) ? "estimate.did.event-gaps" : "estimate.did.event-collinear");
        }
        if (pre.filter(asked -> asked > -window.first()).isPresent()
                || post.filter(asked -> asked > window.last()).isPresent()) {
            notes.add(Note.information("estimate.did.window-cut", -window.first(), window.last()));
        }
        if (window.reference() != -1) {
            notes.add(Note.information("estimate.did.other-reference", -window.reference()));
        }
        LeadTest textbook = new LeadTest(
                policy, dummies.subList(0, window.leads()), dummies.subList(window.leads(), dummies.size()), fit);
        return new EventStudy(policy.table(fit, dummies), tests(policy, window, textbook, notes, progress), notes);
    }

    private static List<Diagnostic> tests(
            PolicyDesign policy, EventWindow window, LeadTest textbook, List<Note> notes, Progress progress) {
        if (window.leads() == 0) {
            notes.add(Note.of(Note.Code.TRENDS_UNTESTED, "estimate.did.no-leads"));
            return List.of();
        }
        List<Diagnostic> tests =
                new ArrayList<>(List.of(Diagnostic.of(TEXTBOOK, "estimate.did.pre-trend", textbook.f())));
        Optional<LeadTest> deciding = Optional.of(textbook);
        if (policy.adoption().isStaggered()) {
            PolicyDesign untreated = policy.keep(i -> policy.adoption().treated()[i] == 0);
            deciding = LeadTest.alone(untreated, window.dummies(untreated.adoption(), window.leads()));
            deciding.ifPresent(
                    test -> tests.add(Diagnostic.of(UNTREATED, "estimate.did.pre-trend-untreated", test.f())));
        }
        Diagnostic last = tests.get(tests.size() - 1);
        boolean clustered = policy.pooledErrors().isEmpty();
        boolean few = Math.min(policy.treatedClusters(), policy.comparisonClusters()) < FEWEST_CLUSTERS;
        if (few && policy.pooledErrors().filter(PooledErrors::areDoubtful).isPresent()) {
            notes.add(Note.of(Note.Code.TRENDS_UNTESTED, "estimate.did.trend-or-noise"));
        } else if (few && clustered) {
            notes.add(Note.of(
                    Note.Code.TRENDS_UNTESTED,
                    "estimate.did.too-few-to-test",
                    FEWEST_CLUSTERS,
                    policy.clusters().name()));
        } else if (deciding.isEmpty() || Double.isNaN(last.statistic().p())) {
            notes.add(Note.of(Note.Code.TRENDS_UNTESTED, "estimate.did.too-many-leads"));
        } else if (clustered) {
            deciding.get().bootstrapped(last, progress).ifPresent(tests::add);
        }
        return tests;
    }

    /** The one that a difference-in-differences holds. Without a table it has only the reason for that. */
    public static EventStudy in(Estimate estimate) {
        return new EventStudy(
                estimate.table(SECTION)
                        .orElseGet(() -> new CoefficientTable(List.of(), Covariance.of(new double[0][]), Tails.NORMAL)),
                estimate.diagnostics(),
                estimate.notes());
    }

    public Optional<Note> withoutVerdict() {
        return notes.stream()
                .filter(note -> note.code() == Note.Code.TRENDS_UNTESTED)
                .findFirst();
    }

    public Optional<Diagnostic> decisive() {
        return withoutVerdict().isPresent() || tests.isEmpty()
                ? Optional.empty()
                : Optional.of(tests.get(tests.size() - 1));
    }
}
