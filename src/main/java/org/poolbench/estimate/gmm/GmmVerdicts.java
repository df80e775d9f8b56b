package org.poolbench.estimate.gmm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poolbench.design.Clusters;
import org.poolbench.message.Note;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.model.ModelSpec;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.SubsetTest;
import org.poolbench.result.TestStatistic;

/**
 * What GMM's tests say, and where simulation shows that they cannot be trusted.
 *
 * <p>Roodman (2009), <i>Oxford Bulletin of Economics and Statistics</i> 71.
 */
record GmmVerdicts(ModelSpec spec, Clusters clusters, int instruments, List<Diagnostic> tests) {

    private static final double LEVEL = 0.05;
    private static final List<Remedy> FEWER_INSTRUMENTS =
            List.of(GmmRevision.COLLAPSE.remedy(), GmmRevision.TWO_LAGS.remedy());

    List<Note> notes() {
        List<Note> notes = new ArrayList<>();
        boolean overidentified = find(Overidentification.HANSEN).isPresent();
        if (instruments > clusters.count() && clusters.series().isEmpty()) {
            notes.add(
                    Note.of(Note.Code.MANY_INSTRUMENTS, "estimate.gmm.many-instruments", instruments, clusters.count())
                            .offering(FEWER_INSTRUMENTS));
        }
        if (overidentified && isHansenWeak()) {
            notes.add(
                    instruments >= clusters.count()
                            ? Note.of(Note.Code.MANY_INSTRUMENTS, "estimate.gmm.hansen-powerless", clusters.name())
                            : Note.of(
                                            Note.Code.UNRELIABLE,
                                            "estimate.gmm.hansen-weak",
                                            instruments,
                                            clusters.count(),
                                            clusters.name())
                                    .offering(FEWER_INSTRUMENTS));
        }
        if (spec.errors().isRobust() && !spec.errors().isBootstrap()) {
            clusters.warning().ifPresent(notes::add);
        }
        if (rejects(Overidentification.HANSEN) || rejects("ar2")) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "estimate.gmm.rejected")
                    .offering(GmmRevision.DEEPER_LAGS.remedy(), GmmRevision.ANOTHER_LAG.remedy()));
        }
        ofSets().ifPresent(notes::add);
        notes.add(Note.information("estimate.gmm.tests-note"));
        if (overidentified) {
            notes.add(Note.information(
                    spec.method().equals(Gmm.SYSTEM) ? "estimate.gmm.sargan-system" : "estimate.gmm.sargan-note"));
        }
        return notes;
    }

    private Optional<TestStatistic> find(String key) {
        return tests.stream()
                .filter(test -> test.key().equals(key))
                .map(Diagnostic::statistic)
                .findFirst();
    }

    private boolean rejects(String key) {
        return find(key).filter(test -> test.rejectsAt(LEVEL)).isPresent();
    }

    /** J cannot exceed the number of clusters, so it has little room once they are few or the instruments many. */
    private boolean isHansenWeak() {
        return clusters.areFew() || 2 * instruments > clusters.count();
    }

    /** The level is shared among the sets, or one of many would often fail by chance. */
    private Optional<Note> ofSets() {
        List<SubsetTest> sets = SubsetTest.among(tests);
        List<Text> failing = sets.stream()
                .filter(set -> set.difference().statistic().rejectsAt(LEVEL / sets.size()))
                .map(set ->
                        set.set().equals(Instruments.LEVELS) ? Text.of("estimate.gmm.levels") : Text.literal(set.set()))
                .toList();
        if (!failing.isEmpty()) {
            return Optional.of(Note.of(Note.Code.UNRELIABLE, "estimate.gmm.sets-rejected", Text.list(failing))
                    .offering(GmmRevision.DEEPER_LAGS.remedy()));
        }
        // Each test takes the other instruments to be valid, so passing means little once Hansen's has failed.
        return sets.isEmpty() || isHansenWeak() || rejects(Overidentification.HANSEN)
                ? Optional.empty()
                : Optional.of(Note.information("estimate.gmm.sets-kept"));
    }
}
