package org.poolbench.workfile;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.poolbench.design.UnitMeans;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Term;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.ModelOptions;
import org.poolbench.model.ModelSpec;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.Estimate;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;

/** Gives a series another name in commands and results, without estimating anything. */
public record SeriesRenaming(Panel panel, String from, String to) {
    /** A stored command that cannot be parsed is left as it is. */
    public String command(String text) {
        return Attempt.of(() -> inSample(statement(Statement.parse(text))).text())
                .result()
                .orElse(text);
    }

    private Statement inSample(Statement statement) {
        return statement
                .get(ModelOptions.SAMPLE)
                .map(Sample::parse)
                .filter(sample -> !sample.renaming(from, to).equals(sample))
                .map(sample -> statement
                        .without(ModelOptions.SAMPLE)
                        .plus(Options.NONE.with(
                                ModelOptions.SAMPLE, sample.renaming(from, to).text())))
                .orElse(statement);
    }

    private Statement statement(Statement statement) {
        return statement.withArguments(terms(statement.arguments()));
    }

    /** Also renames one unit's part of the series, such as x_GM. */
    private String terms(String text) {
        String renamed = Term.renaming(text, from, to);
        for (String name : Term.namesIn(text)) {
            if (panel.findOfUnit(name)
                    .filter(part -> part.series().name().equalsIgnoreCase(from))
                    .isPresent()) {
                renamed = Term.renaming(
                        renamed, name, to + name.substring(Names.fold(from).length()));
            }
        }
        return renamed;
    }

    Estimate estimate(Estimate estimate) {
        ModelSpec old = estimate.spec();
        ModelSpec spec = ModelSyntax.read(
                        statement(ModelSyntax.write(old, old.sample())),
                        old.sample().renaming(from, to))
                .mapTermsInOptions(term -> Term.parse(terms(term.text())));
        Map<String, String> keys = new HashMap<>();
        Map<String, String> labels = new HashMap<>();
        termsOf(old).forEach(term -> {
            Term renamed = Term.parse(terms(term.text()));
            keys.put(term.key(), renamed.key());
            labels.put(term.label(), renamed.label());
            keys.put(UnitMeans.keyFor(term.key()), UnitMeans.keyFor(renamed.key()));
            labels.put(UnitMeans.labelFor(term.label()), UnitMeans.labelFor(renamed.label()));
        });
        UnaryOperator<String> key = name -> respelled(name, keys);
        return new Estimate(
                spec,
                estimate.observations(),
                estimate.sections().stream()
                        .map(section -> section.with(table(section.table(), key, labels)))
                        .toList(),
                estimate.statistics(),
                estimate.unweighted(),
                estimate.components(),
                estimate.effects(),
                estimate.residuals(),
                estimate.diagnostics().stream()
                        .map(test ->
                                new Diagnostic(bracketed(test.key(), key), text(test.name(), key), test.statistic()))
                        .toList(),
                estimate.notes().stream()
                        .map(note -> new Note(note.code(), text(note.text(), key), note.remedies()))
                        .toList());
    }

    /** Every term that a result may name: as typed, as fitted, and inside {@code @expand} and the like. */
    private static Stream<Term> termsOf(ModelSpec spec) {
        Stream<Term> regressors = Stream.of(spec.terms(), spec.fittedTerms())
                .flatMap(terms -> Stream.concat(Stream.of(terms.dependent()), terms.regressors()));
        Stream<Term> others = Stream.concat(
                Stream.concat(spec.instruments().stream(), spec.termsInOptions()),
                spec.own().terms().values().stream().flatMap(List::stream));
        return Stream.concat(regressors, others)
                .flatMap(term -> Stream.concat(
                        Stream.of(term),
                        term.expr() instanceof Expr.Call
                                ? term.arguments().stream().limit(1).map(Term::parse)
                                : Stream.empty()));
    }

    /** A term alone, or followed by a unit in brackets or by the value of a dummy. */
    private static String respelled(String name, Map<String, String> spellings) {
        return spellings.keySet().stream()
                .filter(term ->
                        name.equals(term) || Stream.of("[", " [", "=").anyMatch(mark -> name.startsWith(term + mark)))
                .max(Comparator.comparingInt(String::length))
                .map(term -> spellings.get(term) + name.substring(term.length()))
                .orElse(name);
    }

    /** For a key such as firstStage[wage]. */
    private static String bracketed(String name, UnaryOperator<String> key) {
        int open = name.indexOf('[') + 1;
        return open > 0 && name.endsWith("]")
                ? name.substring(0, open) + key.apply(name.substring(open, name.length() - 1)) + "]"
                : name;
    }

    private static CoefficientTable table(
            CoefficientTable table, UnaryOperator<String> key, Map<String, String> labels) {
        return new CoefficientTable(
                table.rows().stream()
                        .map(row -> new Coefficient(
                                key.apply(row.key()),
                                respelled(row.label(), labels),
                                row.role(),
                                row.estimate(),
                                row.stdError()))
                        .toList(),
                table.covariance(),
                table.df());
    }

    private static Text text(Text text, UnaryOperator<String> key) {
        if (text instanceof Text.Literal literal) {
            return Text.literal(key.apply(literal.value()));
        }
        if (text instanceof Text.Joined joined) {
            return new Text.Joined(
                    joined.parts().stream().map(part -> text(part, key)).toList(), joined.separator());
        }
        Text.Keyed keyed = (Text.Keyed) text;
        return new Text.Keyed(
                keyed.key(),
                keyed.arguments().stream()
                        .map(argument -> argument instanceof Text nested
                                ? text(nested, key)
                                : argument instanceof String name ? key.apply(name) : argument)
                        .toList());
    }
}
