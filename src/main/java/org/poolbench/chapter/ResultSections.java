package org.poolbench.chapter;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Digits;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.inference.post.Refits;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.report.QuantileReport;
import org.poolbench.report.TestReport;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.workfile.Equation;

/** The estimates as a table, in words and as a chart. */
record ResultSections(Draft draft) {
    /** Beyond this many columns, controls are added several at a time. */
    private static final int MOST_STEPS = 6;

    List<Part> results() {
        Study study = draft.study();
        List<Estimate> columns = new ArrayList<>();
        int mainColumn = 0;
        for (Equation equation : study.equations()) {
            mainColumn = equation.name().equals(study.main().name()) ? columns.size() + 1 : mainColumn;
            QuantileReport.columns("", equation.estimate()).forEach(model -> columns.add(model.estimate()));
        }
        Part.Table table = new EquationTable(draft).of("results", Text.of("chapter.results-caption"), columns);
        return around(
                table,
                List.of(
                        columns.size() == 1
                                ? Sentence.pointing(table, "chapter.results-one")
                                : Sentence.pointing(table, "chapter.results-several", columns.size(), mainColumn)),
                columns);
    }

    List<Part> baseline() {
        Study study = draft.study();
        return study.focus()
                .map(focus -> {
                    List<Estimate> columns = steps(focus);
                    Part.Table table = new EquationTable(draft)
                            .of(
                                    "baseline",
                                    Text.of(
                                            columns.size() > 1
                                                    ? "chapter.baseline-caption"
                                                    : "chapter.results-caption"),
                                    columns);
                    return around(
                            table,
                            columns.size() > 1
                                    ? movement(table, focus, columns)
                                    : List.of(Sentence.pointing(table, "chapter.results-one")),
                            columns);
                })
                .orElse(List.of());
    }

    /** The main equation with more and more of its controls. Only where every regressor is its own instrument can one simply be left out. */
    private List<Estimate> steps(Term focus) {
        Study study = draft.study();
        ModelSpec spec = study.spec();
        List<Term> controls = spec.terms().slopes().stream()
                .filter(term -> !term.isSameAs(focus))
                .toList();
        int steps = spec.own().terms().values().stream().flatMap(List::stream).allMatch(focus::isSameAs)
                ? Math.min(controls.size(), MOST_STEPS - 1)
                : 0;
        List<Estimate> columns = new ArrayList<>();
        for (int step = 0; step < steps; step++) {
            List<Term> kept = Stream.concat(Stream.of(focus), controls.stream().limit(step * controls.size() / steps))
                    .toList();
            Attempt<Estimate> column =
                    Attempt.of(() -> onMainRows(spec.with(spec.terms().withSlopes(kept))));
            if (column.refusal().isPresent()) {
                draft.tell(Note.information(
                        "chapter.part-refused",
                        Text.of("chapter.baseline-caption"),
                        column.refusal().orElseThrow()));
                return List.of(study.estimate());
            }
            columns.add(column.orThrow());
        }
        columns.add(study.estimate());
        return columns;
    }

    private Estimate onMainRows(ModelSpec spec) {
        Subject subject = draft.study().subject();
        return Refits.of(subject).on(Arrays.stream(subject.rows().rows())).estimate(spec, Progress.UNWATCHED);
    }

    private List<Sentence> movement(Part.Table table, Term focus, List<Estimate> columns) {
        Study study = draft.study();
        String key =
                study
                        .spec()
                        .method()
                        .fitted(Terms.of(study.spec().terms().dependent(), List.of(focus)))
                        .slopes()
                        .stream()
                        .reduce((first, last) -> last)
                        .orElse(focus)
                        .key();
        List<Sentence> sentences = new ArrayList<>(List.of(Sentence.pointing(
                table, "chapter.baseline-pointer", draft.names().inProse(key))));
        List<Coefficient> found = columns.stream()
                .flatMap(column -> column.coefficients().find(key).stream())
                .toList();
        if (found.size() == columns.size()) {
            sentences.add(Sentence.of(
                    "chapter.baseline-moves",
                    Digits.PAPER.format(found.get(0).estimate()),
                    Digits.PAPER.format(found.get(found.size() - 1).estimate()),
                    found.size()));
            sentences.add(Sentence.of(
                    "chapter.baseline-count",
                    TestReport.percent(study.level()),
                    IntStream.range(0, found.size())
                            .filter(i -> columns.get(i).coefficients().p(found.get(i)) < study.level())
                            .count(),
                    found.size()));
        }
        return sentences;
    }

    private List<Part> around(Part.Table table, List<Sentence> opening, List<Estimate> columns) {
        List<Part> parts = new ArrayList<>(List.of(new Part.Prose(opening), table));
        Discussion discussion = new Discussion(draft);
        if (draft.isFirstToSay(Draft.Once.READINGS)) {
            parts.addAll(new LongRunEquations(draft).estimated());
            parts.addAll(discussion.readings());
            Optional<CoefficientPlot.Plotted> plot = new CoefficientPlot(draft).of(columns);
            List<Sentence> last = Stream.concat(
                            Stream.concat(discussion.fit().stream(), discussion.caveats().stream())
                                    .map(Sentence::of),
                            plot.stream().map(CoefficientPlot.Plotted::pointer))
                    .toList();
            if (!last.isEmpty()) {
                parts.add(new Part.Prose(last));
            }
            plot.ifPresent(plotted -> parts.add(plotted.figure()));
        }
        return parts;
    }
}
