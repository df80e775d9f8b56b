package org.poolbench.estimate.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.poolbench.message.Note;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.CommonRevision;
import org.poolbench.numeric.Vectors;

/** What a pattern of treatment cannot show, and what it shows only with a warning. */
public record DesignChecks(PolicyDesign policy) {
    public static final Remedy ROBUST_TO_TIMING = new Remedy(Text.of("policy.didcs.label"), "didcs");
    public static final Remedy PLACEBO = new Remedy(Text.of("policy.placebo.label"), "placebo");
    private static final Remedy DECOMPOSITION = new Remedy(Text.of("policy.bacon.label"), "bacon");

    /** With fewer on either side, the clustered t test rejects about 10% of true null hypotheses or more. */
    private static final int FEWEST_CLUSTERS = 10;

    /** The comparisons grow with the square of the dates. */
    private static final int MOST_DATES_WEIGHED = 100;

    /** Refuses a treatment that the effects would absorb. */
    void requireComparison() {
        Adoption adoption = policy.adoption();
        double[] treated = adoption.treated();
        if (!Vectors.varies(treated)) {
            throw UserError.of(
                    treated[0] == 0 ? "estimate.did.none-treated" : "estimate.did.all-treated", policy.key());
        }
        if (!policy.rows().units().variesWithin(treated)) {
            throw UserError.of("estimate.did.never-changes", policy.key());
        }
        if (!policy.rows().periods().variesWithin(treated)) {
            throw UserError.of("estimate.did.all-at-once", policy.key());
        }
        policy.clusters().requireWholeUnits(policy.rows());
    }

    List<Note> notes() {
        Adoption adoption = policy.adoption();
        List<Note> notes = new ArrayList<>();
        if (adoption.ending().length > 0) {
            notes.add(Note.of(
                            Note.Code.TREATMENT_ENDS,
                            "estimate.did.switches-off",
                            adoption.names(adoption.ending()),
                            policy.key())
                    .offering(PLACEBO));
        } else {
            if (adoption.has(Adoption.ALWAYS)) {
                notes.add(Note.of(
                                Note.Code.ALWAYS_TREATED,
                                "estimate.did.always",
                                adoption.names(adoption.unitsOf(Adoption.ALWAYS)))
                        .offering(ROBUST_TO_TIMING));
            }
            if (!adoption.has(Adoption.NEVER)) {
                notes.add(Note.of(
                        Note.Code.NONE_UNTREATED,
                        adoption.isStaggered() ? "estimate.did.none-untreated" : "estimate.did.only-treated-controls"));
            }
            if (adoption.isStaggered()) {
                notes.add(staggered().offering(ROBUST_TO_TIMING, DECOMPOSITION));
            }
            if (adoption.vague().length > 0) {
                notes.add(Note.information("estimate.did.vague", adoption.names(adoption.vague())));
            }
        }
        if (policy.controls().stream()
                .anyMatch(control -> !policy.rows().units().variesWithin(control.values()))) {
            notes.add(Note.information("estimate.did.constant-controls"));
        }
        onErrors().ifPresent(notes::add);
        return notes;
    }

    /** What must be known of the standard errors of the equation and its event study. */
    public Optional<Note> onErrors() {
        return policy.pooledErrors()
                .map(PooledErrors::note)
                .or(() -> fewClusters()
                        .map(note -> policy.errors().clusters().isEmpty()
                                ? new Note(
                                        note.code(),
                                        Text.sentences(note.text(), Text.of("estimate.did.try-pooled")),
                                        List.of(CommonRevision.POOLED_ERRORS.remedy(), PLACEBO))
                                : note));
    }

    private Note staggered() {
        int dates = policy.adoption().cohorts().length;
        if (dates > MOST_DATES_WEIGHED) {
            return Note.of(Note.Code.STAGGERED, "estimate.did.staggered-many", dates);
        }
        Bacon parts = Bacon.weights(policy);
        return Note.of(
                Note.Code.STAGGERED,
                "estimate.did.staggered",
                dates,
                parts.isExact() ? 0 : 1,
                String.format(Locale.ROOT, "%.1f%%", 100 * parts.shareOnTreated()));
    }

    public Optional<Note> fewClusters() {
        int treated = policy.treatedClusters();
        int others = policy.comparisonClusters();
        return Optional.of(Note.of(
                                Note.Code.FEW_CLUSTERS,
                                treated <= others ? "estimate.did.few-treated" : "estimate.did.few-untreated",
                                Math.min(treated, others),
                                policy.clusters().count(),
                                policy.clusters().name(),
                                FEWEST_CLUSTERS)
                        .offering(PLACEBO))
                .filter(note -> Math.min(treated, others) < FEWEST_CLUSTERS);
    }
}
