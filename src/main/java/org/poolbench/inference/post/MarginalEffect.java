package org.poolbench.inference.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

/**
 * The average marginal effect of a variable, with delta-method errors.
 *
 * @param sustained of a change in every period, where lags of the variable make that another number
 * @param longRun once the lags of y have adjusted too
 */
public record MarginalEffect(
        Coefficient average,
        Optional<Coefficient> sustained,
        Optional<Coefficient> longRun,
        Optional<TurningPoint> turningPoint,
        Optional<Moderation> moderation,
        Scale scale,
        int rows,
        Confidence confidence,
        List<Note> notes) {
    public static MarginalEffect of(Subject subject, Term variable, Optional<Term> moderator, double level) {
        Estimate estimate = subject.estimate();
        Slope slope = new Slope(subject, variable);
        Pathways ways = slope.pathways();
        String key = variable.key();
        if (!ways.moves(ways.usual())) {
            throw (ways.steps().isEmpty()
                            ? UserError.of("post.margins.not-a-regressor", key, Text.some(Variables.moving(subject)))
                            : UserError.of("post.margins.only-steps", key, Text.some(ways.steps())))
                    .at(variable.text());
        }
        DeltaMethod delta = new DeltaMethod(estimate.coefficients());
        Confidence confidence = Confidence.of(level, estimate.coefficients().df());
        Coefficient average = delta.coefficient(key, slope.average(ways.usual()));
        if (!Double.isFinite(average.estimate())) {
            throw UserError.of("post.margins.undefined", key);
        }
        if (!(average.stdError() > 0)) {
            throw UserError.of("post.margins.no-error", key);
        }
        Scale scale = Scale.of(estimate);
        Optional<Gradient> lasting =
                Optional.of(slope.average(ways.sustained())).filter(gradient -> !gradient.isZero());
        Optional<Coefficient> longRun = ways.adjustment()
                .filter(speed -> scale == Scale.MEAN && speed.value() > 0 && speed.value() < 2)
                .flatMap(speed -> lasting.map(effect -> delta.coefficient(key, effect.over(speed))));
        return new MarginalEffect(
                average,
                lasting.filter(any -> ways.hasLags() && ways.moves(ways.now()))
                        .map(effect -> delta.coefficient(key, effect)),
                longRun,
                TurningPoint.of(slope, delta, confidence),
                moderator.map(by -> Moderation.of(slope, required(subject, slope, variable, by), delta, confidence)),
                scale,
                slope.rows().count(),
                confidence,
                notes(estimate, slope, key, longRun.isPresent()));
    }

    private static Term required(Subject subject, Slope slope, Term variable, Term moderator) {
        slope.values(moderator.expr());
        if (slope.pathways().dependsOn(Forms.normal(moderator.expr(), slope.panel()))) {
            return moderator;
        }
        List<String> others = Variables.moderators(subject, variable);
        throw new UserError(Text.sentences(
                        Text.of("post.margins.no-interaction", variable.key(), moderator.key()),
                        others.isEmpty()
                                ? Text.of("post.margins.same-everywhere")
                                : Text.of("post.margins.depends-on", Text.some(others))))
                .at(moderator.text());
    }

    private static List<Note> notes(Estimate estimate, Slope slope, String key, boolean hasLongRun) {
        Pathways ways = slope.pathways();
        List<Note> notes = new ArrayList<>();
        estimate.notes().stream()
                .filter(note -> note.code() == Note.Code.FEW_CLUSTERS || note.code() == Note.Code.UNRELIABLE)
                .forEach(notes::add);
        if (slope.rows().count() < estimate.observations().count()) {
            notes.add(Note.of(
                    Note.Code.ROWS_DROPPED,
                    "post.margins.rows-without-coefficient",
                    estimate.observations().count() - slope.rows().count(),
                    key));
        }
        ways.formulas()
                .forEach((series, formula) -> notes.add(
                        Note.information("post.margins.made-from", Forms.text(series), Forms.text(formula), key)));
        if (!ways.steps().isEmpty()) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "post.margins.steps", key, Text.some(ways.steps())));
        }
        if (ways.hasLags()) {
            notes.add(Note.information(ways.moves(ways.now()) ? "post.margins.lags" : "post.margins.only-lags", key));
        }
        if (ways.isDynamic()) {
            notes.add(Note.information(hasLongRun ? "post.margins.long-run-note" : "post.margins.short-run", key));
        }
        if (ways.isSummarised() || estimate.spec().gls().mundlak()) {
            notes.add(Note.information("post.margins.means-held", key));
        }
        if (slope.isCurved()
                && Arrays.stream(slope.values(ways.variable())).allMatch(value -> value == 0 || value == 1)) {
            notes.add(Note.information("post.margins.dummy", key));
        }
        if (estimate.sections(Section.Place.MAIN).size() > 1) {
            notes.add(Note.information(
                    "post.analysis.first-table", estimate.sections().get(0).title()));
        }
        return notes;
    }
}
