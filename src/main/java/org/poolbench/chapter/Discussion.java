package org.poolbench.chapter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.document.Digits;
import org.poolbench.document.paper.Part;
import org.poolbench.expr.Dummies;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.report.words.Reading;
import org.poolbench.report.words.Readings;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;

/** What the main equation says, how well it fits, and what a reader must bear in mind. */
record Discussion(Draft draft) {
    private static final int READINGS_IN_A_PARAGRAPH = 4;

    /** The regressor that the study is about comes first. */
    List<Part> readings() {
        Study study = draft.study();
        List<Reading> readings = Readings.of(study.subject(), study.level()).stream()
                .sorted(Comparator.comparing(reading -> study.focus()
                        .filter(focus -> reading.keys().stream().anyMatch(focus.key()::equalsIgnoreCase))
                        .isEmpty()))
                .toList();
        return IntStream.iterate(0, first -> first < readings.size(), first -> first + READINGS_IN_A_PARAGRAPH)
                .<Part>mapToObj(first -> Part.Prose.of(Reading.inTurn(
                        readings.subList(first, Math.min(readings.size(), first + READINGS_IN_A_PARAGRAPH)))))
                .toList();
    }

    /** R² is a share of variance only after least squares with an intercept, and the within R² only after one-way fixed effects. */
    Optional<Text> fit() {
        Estimate estimate = draft.study().estimate();
        ModelSpec spec = estimate.spec();
        if (!spec.method().is(Trait.LEAST_SQUARES) || !spec.fittedTerms().hasConstant()) {
            return Optional.empty();
        }
        double within = estimate.statistics().get(FitMeasure.R2_WITHIN);
        if (spec.isGls() || spec.terms().hasAr()) {
            return Optional.of(within)
                    .filter(r2 -> spec.effects().unit() != EffectKind.NONE && Double.isFinite(r2))
                    .map(r2 -> Text.of(
                            "chapter.fit-within-correlation",
                            Digits.PAPER_FIXED.format(r2),
                            draft.names().singular(Dimension.UNIT)));
        }
        if (spec.effects().equals(EffectSpec.UNIT_FIXED) && !spec.roles().absorbs() && Double.isFinite(within)) {
            return Optional.of(
                    Text.of("chapter.fit-within", percent(within), draft.names().plural(Dimension.UNIT)));
        }
        return Optional.of(Text.of(
                spec.effects().any() || spec.roles().absorbs() ? "chapter.fit-with-effects" : "chapter.fit",
                percent(estimate.comparableR2())));
    }

    private static String percent(double share) {
        return Digits.fixed(1).format(100 * share) + "%";
    }

    /** A warning that has no sentence for a reader goes to the author. */
    List<Text> caveats() {
        Study study = draft.study();
        List<Text> sentences = new ArrayList<>();
        for (Note note : study.estimate().notes()) {
            switch (note.code()) {
                case FEW_CLUSTERS -> {
                    sentences.add(Text.of("chapter.caveat-clusters"));
                    if (!note.remedies().isEmpty()) {
                        tellAuthor(note);
                    }
                }
                case ROUGH_TESTS -> {
                    sentences.add(Text.of("chapter.caveat-rough"));
                    tellAuthor(note);
                }
                case DYNAMIC_BIAS -> sentences.add(Text.of("chapter.caveat-dynamic", draft.cite("Nickell", 1981)));
                case MANY_INSTRUMENTS -> sentences.add(Text.of("chapter.caveat-instruments"));
                case UNSTABLE -> sentences.add(Text.of("chapter.caveat-unstable"));
                case NOT_CONVERGED -> sentences.add(Text.of("chapter.caveat-converged"));
                case STAGGERED, ALWAYS_TREATED ->
                    sentences.add(Text.of("chapter.caveat-staggered", draft.cite("Goodman-Bacon", 2021)));
                case ROWS_DROPPED, NO_VARIATION -> {}
                default -> {
                    if (note.isWarning()) {
                        tellAuthor(note);
                    }
                }
            }
        }
        List<Text> dropped = study.spec().fittedTerms().slopes().stream()
                .filter(term -> !Dummies.isExpand(term)
                        && study.estimate().coefficients().find(term.key()).isEmpty())
                .map(term -> draft.names().inProse(term.key()))
                .toList();
        if (!dropped.isEmpty()) {
            sentences.add(Text.of("chapter.caveat-dropped", Draft.listed(dropped)));
        }
        return sentences.stream().distinct().toList();
    }

    private void tellAuthor(Note note) {
        draft.tell(
                Note.of(note.code(), "chapter.for-author", draft.study().main().name(), note.text()));
    }
}
