package org.poolbench.chapter;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.design.RowStructure;
import org.poolbench.document.Block;
import org.poolbench.document.Digits;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.estimate.linear.LinearResult;
import org.poolbench.inference.Subject;
import org.poolbench.message.Attempt;
import org.poolbench.message.Keys;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.Gls;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.RowRoles;
import org.poolbench.model.Trait;
import org.poolbench.model.VarianceMethod;
import org.poolbench.report.SideBySide;
import org.poolbench.report.TestReport;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.TestStatistic;

/** The three classic models one by one, and then the t tests, the F test and the R² of the chosen one. */
record StepwiseSections(Draft draft) {
    private enum Candidate {
        POOLED(EffectKind.NONE, "chapter.candidate-pooled", "chapter.candidate-pointer-pooled"),
        FIXED(EffectKind.FIXED, "chapter.candidate-fixed", "chapter.candidate-pointer-fixed"),
        RANDOM(EffectKind.RANDOM, "chapter.candidate-random", "chapter.candidate-pointer-random");

        private final EffectKind effect;
        private final String captionKey;
        private final String pointerKey;

        Candidate(EffectKind effect, String captionKey, String pointerKey) {
            this.effect = effect;
            this.captionKey = captionKey;
            this.pointerKey = pointerKey;
        }
    }

    List<Part> candidates() {
        Subject subject = draft.study().subject();
        if (!subject.spec().method().is(Trait.LEAST_SQUARES)) {
            return List.of();
        }
        Design design = subject.design(subject.commonTerms()).with(RowStructure.NONE);
        List<Part> parts = new ArrayList<>();
        ModelSpec main = subject.spec();
        if (main.effects().period() != EffectKind.NONE
                || !main.roles().equals(RowRoles.NONE)
                || !main.gls().with(VarianceMethod.SWAMY_ARORA).equals(Gls.DEFAULT)
                || main.terms().hasAr()
                || main.terms().hasSpecific()) {
            parts.add(Part.Prose.of(Sentence.of("chapter.candidates-plain")));
        }
        for (Candidate candidate : Candidate.values()) {
            ModelSpec spec = subject.plainSpec(EffectSpec.NONE.with(Dimension.UNIT, candidate.effect))
                    .with(RowRoles.NONE)
                    .with(ErrorSpec.ORDINARY);
            Attempt.of(() -> LinearResult.of(design, spec, List.of()))
                    .ifDoneOrElse(
                            estimate -> {
                                Part.Table table =
                                        table(Keys.dashed(candidate), Text.of(candidate.captionKey), estimate);
                                parts.add(Part.Prose.of(
                                        Sentence.pointing(
                                                table,
                                                candidate.pointerKey,
                                                draft.names().singular(Dimension.UNIT),
                                                draft.names().plural(Dimension.UNIT)),
                                        Sentence.of(significant(estimate))));
                                parts.add(table);
                            },
                            reason -> draft.tell(
                                    Note.information("chapter.part-refused", Text.of(candidate.captionKey), reason)));
        }
        return parts;
    }

    List<Part> hypotheses() {
        Estimate estimate = draft.study().estimate();
        Part.Table table = table("chosen", Text.of("chapter.t-caption"), estimate);
        Discussion discussion = new Discussion(draft);
        boolean first = draft.isFirstToSay(Draft.Once.READINGS);
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Heading(Text.of("chapter.t-heading"), 2),
                Part.Prose.of(Sentence.pointing(table, "chapter.t-pointer"), Sentence.of(significant(estimate))),
                table));
        if (first) {
            parts.addAll(discussion.readings());
            Optional.of(discussion.caveats())
                    .filter(caveats -> !caveats.isEmpty())
                    .map(Part.Prose::of)
                    .ifPresent(parts::add);
        }
        joint(estimate)
                .ifPresent(sentence -> parts.addAll(
                        List.of(new Part.Heading(Text.of("chapter.f-heading"), 2), Part.Prose.of(List.of(sentence)))));
        discussion
                .fit()
                .ifPresent(sentence -> parts.addAll(
                        List.of(new Part.Heading(Text.of("chapter.r2-heading"), 2), Part.Prose.of(List.of(sentence)))));
        return parts;
    }

    /** The Wald test of the slopes alone, with the equation's own covariance. */
    private Optional<Text> joint(Estimate estimate) {
        FitSummary statistics = estimate.statistics();
        if (!statistics.isDefined(FitMeasure.PROB_SLOPES)) {
            return Optional.empty();
        }
        double slopes = statistics.get(FitMeasure.SLOPES_DF);
        TestStatistic test = estimate.coefficients().usesNormal()
                ? TestStatistic.chiSquared(statistics.get(FitMeasure.SLOPES_CHI2), slopes)
                : TestStatistic.f(
                        statistics.get(FitMeasure.SLOPES_F),
                        slopes,
                        estimate.coefficients().df());
        return Optional.of(Text.of(
                test.rejectsAt(draft.study().level()) ? "chapter.f-rejected" : "chapter.f-kept",
                ToldTest.inBrackets(test)));
    }

    private Text significant(Estimate estimate) {
        double level = draft.study().level();
        CoefficientTable table = estimate.coefficients();
        List<Text> names = shown(estimate)
                .filter(row -> row.role() == Coefficient.Role.SLOPE && table.p(row) < level)
                .map(row -> draft.names().inProse(row.key()))
                .toList();
        return Text.of(
                names.isEmpty()
                        ? "chapter.significant-none"
                        : names.size() == 1 ? "chapter.significant-one" : "chapter.significant",
                TestReport.percent(level),
                Draft.listed(names));
    }

    private static Stream<Coefficient> shown(Estimate estimate) {
        return estimate.coefficients().rows().stream()
                .filter(row -> SideBySide.setOf(row, estimate).isEmpty());
    }

    private Part.Table table(String id, Text caption, Estimate estimate) {
        CoefficientTable table = estimate.coefficients();
        List<List<Value>> rows = shown(estimate)
                .map(row -> List.of(
                        Value.of(
                                row.role() == Coefficient.Role.CONSTANT
                                        ? Text.of("report.constant")
                                        : draft.names().inTable(row.key())),
                        Value.of(row.estimate(), Digits.PAPER),
                        Value.of(row.stdError(), Digits.PAPER),
                        Value.of(row.statistic(), Digits.PAPER_FIXED),
                        ToldTest.probability(table.p(row), "")))
                .toList();
        List<Text> note = new ArrayList<>(List.of(Text.of(
                "chapter.table-note",
                draft.names().inTable(estimate.spec().fittedTerms().dependent().key()),
                estimate.observations().count())));
        if (Double.isFinite(estimate.comparableR2())) {
            note.add(Text.of("chapter.table-note-r2", Digits.PAPER_FIXED.format(estimate.comparableR2())));
        }
        note.add(Text.of(
                "chapter.errors-other", Text.list(estimate.spec().method().errors(estimate.spec()))));
        if (rows.size() < table.rows().size()) {
            note.add(Text.of("chapter.table-note-hidden"));
        }
        return new Part.Table(
                id,
                caption,
                Block.Table.of(
                        Value.keys(
                                "report.variable",
                                "report.coefficient",
                                "report.std-error",
                                table.usesNormal() ? "report.z-statistic" : "report.t-statistic",
                                "chapter.p-value"),
                        rows),
                Text.sentences(note));
    }
}
