package org.poolbench.chapter;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.design.TermColumns;
import org.poolbench.document.Block;
import org.poolbench.document.Digits;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.estimate.Estimators;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Evaluator;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Operator;
import org.poolbench.expr.Term;
import org.poolbench.inference.series.Correlations;
import org.poolbench.inference.series.Observed;
import org.poolbench.inference.series.Summary;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.model.Marker;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.report.SideBySide;
import org.poolbench.report.post.PaperTables;
import org.poolbench.workfile.Equation;

/** The sample, the variables, their statistics and their correlations. */
record DataSection(Draft draft) {
    /** More would not fit the page as a triangle. */
    private static final int MOST_CORRELATED = 10;

    List<Part> parts() {
        Study study = draft.study();
        Part.Table variables = variables();
        List<Observed> all = Stream.concat(Stream.of(study.main()), study.equations().stream())
                .flatMap(equation -> observed(equation).stream())
                .collect(Collectors.toMap(
                        one -> Names.fold(one.key()), one -> one, (first, later) -> first, LinkedHashMap::new))
                .values()
                .stream()
                .toList();
        Part.Table summary = summary(all);
        Summary dependent = Summary.of(all.get(0).values());
        List<Part> parts = new ArrayList<>(List.of(
                new Part.Prose(Stream.concat(
                                sample().stream().map(Sentence::of),
                                Stream.of(Sentence.pointing(variables, "chapter.variables-pointer")))
                        .toList()),
                variables,
                Part.Prose.of(
                        Sentence.pointing(summary, "chapter.summary-pointer"),
                        Sentence.of(
                                "chapter.summary-dependent",
                                draft.names().inProse(all.get(0).key()),
                                Digits.PAPER.format(dependent.moments().mean()),
                                Digits.PAPER.format(dependent.moments().sd()),
                                Digits.PAPER.format(dependent.min()),
                                Digits.PAPER.format(dependent.max()))),
                summary));
        parts.addAll(correlations(observed(study.main()).stream()
                .filter(one -> Vectors.varies(one.values()))
                .limit(MOST_CORRELATED)
                .toList()));
        return parts;
    }

    private List<Text> sample() {
        Study study = draft.study();
        Observations rows = study.subject().rows();
        Grouping periods = rows.periods();
        List<Text> sentences = new ArrayList<>(List.of(Text.of(
                rows.isBalanced() ? "chapter.sample-balanced" : "chapter.sample-unbalanced",
                rows.units().count(),
                noun(Dimension.UNIT, rows),
                periods.count(),
                noun(Dimension.PERIOD, rows),
                periods.name(0),
                periods.name(periods.count() - 1),
                rows.count())));
        study.spec()
                .sample()
                .condition()
                .ifPresent(condition -> sentences.add(Text.of("chapter.sample-condition", condition.text())));
        for (Note note : study.estimate().notes()) {
            if (note.text() instanceof Text.Keyed text && text.key().equals("estimate.rows-dropped")) {
                sentences.add(new Text.Keyed("chapter.lost-rows", text.arguments()));
            } else if (note.code() == Note.Code.NO_VARIATION) {
                sentences.add(note.text());
            }
        }
        return sentences;
    }

    private Text noun(Dimension dimension, Observations rows) {
        return rows.by(dimension).count() == 1
                ? draft.names().singular(dimension)
                : draft.names().plural(dimension);
    }

    /** Each series once, in its first role. The column of constructions is left out if nothing was constructed. */
    private Part.Table variables() {
        Symbols symbols = new Symbols(draft.study());
        Map<String, String> roles = new LinkedHashMap<>();
        List<Equation> equations = Stream.concat(Stream.of(draft.study().main()), draft.study().equations().stream())
                .toList();
        BiConsumer<String, Function<ModelSpec, Stream<Term>>> add = (role, terms) ->
                equations.forEach(equation -> Symbols.seriesIn(terms.apply(equation.spec()), equation.source())
                        .forEach(name -> roles.putIfAbsent(name, role)));
        add.accept("chapter.role-dependent", spec -> Stream.of(spec.terms().dependent()));
        add.accept("chapter.role-regressor", spec -> spec.terms().regressors());
        add.accept("chapter.role-instrument", spec -> spec.after(Marker.INSTRUMENTS).stream());
        add.accept("chapter.role-other", ModelSpec::termsInOptions);
        int columns = roles.keySet().stream().anyMatch(name -> howMade(name).isPresent()) ? 4 : 3;
        return new Part.Table(
                "variables",
                Text.of("chapter.variables-caption"),
                Block.Table.of(
                        Value.keys("report.variable", "chapter.symbol", "chapter.role", "chapter.construction")
                                .subList(0, columns),
                        roles.entrySet().stream()
                                .map(entry -> List.of(
                                                Value.of(draft.names().inTable(entry.getKey())),
                                                Value.literal(symbols.inText(entry.getKey())),
                                                Value.key(entry.getValue()),
                                                Value.of(howMade(entry.getKey()).orElse(Text.literal("–"))))
                                        .subList(0, columns))
                                .toList()),
                Text.EMPTY);
    }

    private Optional<Text> howMade(String name) {
        return draft.names().howMade(name).or(() -> loggedFormula(name).map(Text::literal));
    }

    /** A label takes the place of a series' formula. The log still has it, and it counts if it gives today's values. */
    private Optional<String> loggedFormula(String name) {
        Panel data = draft.study().data();
        Pattern assignment = Pattern.compile("(?i)(?:genr|series)\\s+" + Pattern.quote(name) + "\\??\\s*=\\s*(.+)");
        return draft.study().log().stream()
                .map(assignment::matcher)
                .filter(Matcher::matches)
                .map(line -> line.group(1))
                .reduce((earlier, later) -> later)
                .filter(formula -> Attempt.of(() -> new Evaluator(data)
                                .series(name, Term.parse(formula))
                                .hasSameValuesAs(data.get(name)))
                        .result()
                        .orElse(false));
    }

    /** The dependent variable and then the regressors, without sets of dummies, or powers and products of the others. */
    private static List<Observed> observed(Equation equation) {
        Terms terms = equation.spec().fittedTerms().allCommon();
        Observations rows = Estimators.usedRows(equation.source(), equation.estimate());
        TermColumns columns = new TermColumns(equation.source());
        Set<Expr> plain = terms.slopes().stream().map(Term::expr).collect(Collectors.toSet());
        Predicate<Term> derived = term -> term.expr() instanceof Expr.Binary binary
                && (binary.operator() == Operator.POWER || binary.operator() == Operator.TIMES)
                && binary.parts().stream().allMatch(part -> plain.contains(part) || part instanceof Expr.Constant);
        return Stream.concat(
                        Stream.of(terms.dependent()),
                        terms.slopes().stream().filter(term -> !Dummies.isExpand(term) && !derived.test(term)))
                .map(term -> new Observed(
                        term.key(), rows, columns.single(term, rows).values()))
                .toList();
    }

    private Part.Table summary(List<Observed> all) {
        return new Part.Table(
                "summary",
                Text.of("chapter.summary-caption"),
                Block.Table.of(
                        Value.keys(
                                "report.variable",
                                "chapter.n",
                                "chapter.mean",
                                "chapter.sd",
                                "chapter.min",
                                "chapter.median",
                                "chapter.max"),
                        all.stream()
                                .map(one -> {
                                    Summary summary = Summary.of(one.values());
                                    return Stream.concat(
                                                    Stream.of(
                                                            Value.of(draft.names()
                                                                    .inTable(one.key())),
                                                            PaperTables.count(one.values().length)),
                                                    DoubleStream.of(
                                                                    summary.moments()
                                                                            .mean(),
                                                                    summary.moments()
                                                                            .sd(),
                                                                    summary.min(),
                                                                    summary.median(),
                                                                    summary.max())
                                                            .mapToObj(number -> Value.of(number, Digits.PAPER)))
                                            .toList();
                                })
                                .toList()),
                Text.of("chapter.summary-note"));
    }

    private List<Part> correlations(List<Observed> series) {
        if (series.size() < 2) {
            return List.of();
        }
        Correlations all = new Correlations(series, false, Progress.UNWATCHED);
        int count = series.size();
        Part.Table table = new Part.Table(
                "correlations",
                Text.of("chapter.correlation-caption"),
                Block.Table.of(
                        Stream.concat(
                                        Stream.of(Value.key("report.variable")),
                                        IntStream.rangeClosed(1, count).mapToObj(j -> Value.key("chapter.numbered", j)))
                                .toList(),
                        IntStream.range(0, count)
                                .mapToObj(i -> Stream.concat(
                                                Stream.of(Value.key(
                                                        "chapter.numbered-row",
                                                        i + 1,
                                                        draft.names()
                                                                .inTable(series.get(i)
                                                                        .key()))),
                                                IntStream.range(0, count)
                                                        .mapToObj(j -> j > i
                                                                ? Value.empty()
                                                                : cell(all.at(i, j)
                                                                        .overall())))
                                        .toList())
                                .toList()),
                Text.of("chapter.correlation-note", series.get(0).values().length, Text.of("report.legend-stars")));
        Stream<Sentence> strongest = IntStream.range(2, count)
                .boxed()
                .flatMap(i -> IntStream.range(1, i).mapToObj(j -> new int[] {j, i}))
                .max(Comparator.comparingDouble(
                        pair -> Math.abs(all.at(pair[0], pair[1]).overall().r())))
                .stream()
                .map(pair -> Sentence.of(
                        "chapter.correlation-strongest",
                        Digits.PAPER_FIXED.format(
                                all.at(pair[0], pair[1]).overall().r()),
                        draft.names().inProse(series.get(pair[0]).key()),
                        draft.names().inProse(series.get(pair[1]).key())));
        return List.of(
                new Part.Prose(
                        Stream.concat(Stream.of(Sentence.pointing(table, "chapter.correlation-pointer")), strongest)
                                .toList()),
                table);
    }

    private static Value cell(Correlations.Entry entry) {
        return new Value.Figure(entry.r(), Digits.PAPER_FIXED, "", SideBySide.starsOf(entry.p()));
    }
}
