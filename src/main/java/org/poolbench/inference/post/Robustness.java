package org.poolbench.inference.post;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Draws;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

/**
 * One coefficient under each {@link Variation} of its equation.
 *
 * <p>Leamer (1983), <i>American Economic Review</i> 73; Lu and White (2014), <i>Journal of Econometrics</i> 178.
 *
 * @param failed the variations that give no such coefficient with a standard error, each with its reason
 */
public record Robustness(Refit main, List<Refit> others, List<Failure> failed, List<Note> notes) {
    public record Refit(Variation variation, Coefficient slope, Confidence confidence, int observations) {
        public int sign() {
            return confidence.sign(slope);
        }
    }

    public record Failure(Variation variation, Text reason) {}

    /** What a variation shows beside the main equation. The last two follow a coefficient that was not significant there. */
    public enum Verdict {
        HOLDS,
        ONLY_WIDER,
        NOT_SIGNIFICANT,
        OTHER_SIGN,
        STILL_UNCLEAR,
        BECOMES_SIGNIFICANT
    }

    /** The regressors that have a coefficient of their own. */
    public static List<Term> candidates(Estimate estimate) {
        ModelSpec spec = estimate.spec();
        return spec.terms().slopes().stream()
                .filter(term -> estimate.coefficients()
                        .find(new Variation(Variation.Kind.MAIN, List.of(), spec, term).key())
                        .isPresent())
                .toList();
    }

    public static Robustness of(Subject subject, Term typed, double level) {
        List<Term> candidates = candidates(subject.estimate());
        Term x = candidates.stream()
                .filter(term -> term.isSameAs(typed)
                        || (PlacedTerm.areDifferenced(subject.spec())
                                && term.inside("d").isSameAs(typed)))
                .findFirst()
                .orElseThrow(() -> UserError.of(
                                "post.analysis.not-a-regressor",
                                typed.key(),
                                Text.some(candidates.stream().map(Term::key).toList()))
                        .at(typed.text()));
        Variations variations = new Variations(subject, x, level);
        Refit main = trial(variations.main(), subject.estimate(), level);
        List<Note> notes = new ArrayList<>(subject.estimate().notes().stream()
                .filter(note -> note.code() == Note.Code.FEW_CLUSTERS || note.code() == Note.Code.WEAK_INSTRUMENTS)
                .toList());
        if (subject.estimate().sections(Section.Place.MAIN).size() > 1) {
            notes.add(Note.information(
                    "post.analysis.first-table",
                    subject.estimate().sections().get(0).title()));
        }
        List<Variation> all = variations.all(main.slope(), related(subject, main, notes), notes);
        List<Attempt<Refit>> attempts = Draws.numbered(
                all.size(),
                subject.progress(),
                i -> Attempt.of(() -> trial(
                        all.get(i),
                        Estimators.estimate(subject.panel(), all.get(i).spec()),
                        level)));
        return new Robustness(
                main,
                attempts.stream().flatMap(attempt -> attempt.result().stream()).toList(),
                IntStream.range(0, all.size())
                        .boxed()
                        .flatMap(i -> attempts.get(i).refusal().map(reason -> new Failure(all.get(i), reason)).stream())
                        .toList(),
                notes);
    }

    /** Without its square, its lag or the other side of its product, x's coefficient would mean something else. */
    private static Set<String> related(Subject subject, Refit main, List<Note> notes) {
        List<Association> all = new Associations(subject, main.confidence()).all();
        Set<String> own = keysMeeting(all, Set.of(main.slope().key()));
        if (own.size() > 1) {
            notes.add(Note.information(
                    "post.robust.own-coefficient",
                    main.slope().key(),
                    Text.some(own.stream()
                            .filter(key -> !key.equals(main.slope().key()))
                            .toList())));
        }
        return keysMeeting(all, own);
    }

    private static Set<String> keysMeeting(List<Association> all, Set<String> keys) {
        return all.stream()
                .map(Association::keys)
                .filter(own -> !Collections.disjoint(own, keys))
                .flatMap(List::stream)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static Refit trial(Variation variation, Estimate estimate, double level) {
        Coefficient slope =
                estimate.coefficients().find(variation.key()).orElseThrow(() -> UserError.of("post.robust.dropped"));
        if (!(slope.stdError() > 0)) {
            throw UserError.of("post.robust.no-error");
        }
        if (variation.kind() != Variation.Kind.MAIN && estimate.has(Note.Code.NOT_CONVERGED)) {
            throw UserError.of("post.robust.not-converged");
        }
        return new Refit(
                variation,
                slope,
                Confidence.of(level, estimate.coefficients().df()),
                estimate.observations().count());
    }

    public Verdict verdict(Refit trial) {
        if (main.sign() == 0) {
            return trial.sign() == 0 ? Verdict.STILL_UNCLEAR : Verdict.BECOMES_SIGNIFICANT;
        }
        if (trial.sign() == main.sign()) {
            return Verdict.HOLDS;
        }
        return trial.slope().estimate() * main.sign() <= 0
                ? Verdict.OTHER_SIGN
                : isOnlyWider(trial) ? Verdict.ONLY_WIDER : Verdict.NOT_SIGNIFICANT;
    }

    /**
     * It would be significant with the whole sample's precision. Half a sample also differs by chance, so there it is enough that
     * the interval takes in the main estimate.
     */
    private boolean isOnlyWider(Refit trial) {
        Variation.Kind kind = trial.variation().kind();
        Coefficient slope = trial.slope();
        return (kind.isHalf() || kind == Variation.Kind.WITHOUT_UNIT)
                && slope.stdError() > main.slope().stdError()
                && (main.confidence().sign(slope.withStdError(main.slope().stdError())) != 0
                        || (kind.isHalf()
                                && Math.abs(slope.estimate() - main.slope().estimate())
                                        <= trial.confidence().multiple() * slope.stdError()));
    }

    public List<Refit> with(Verdict verdict) {
        return others.stream().filter(trial -> verdict(trial) == verdict).toList();
    }

    public List<Refit> all() {
        return Stream.concat(Stream.of(main), others.stream()).toList();
    }
}
