package org.poolbench.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.panel.Names;

/** Groups of rows: those with the same value of a series, or for {@code a*b} the same pair of values. */
public record Factor(List<Term> parts) {
    public static Factor of(String series) {
        return new Factor(List.of(Term.parse(series)));
    }

    /** Spaces or commas separate the factors. One that is named twice counts once. */
    public static List<Factor> parseList(String text) {
        Map<Set<String>, Factor> factors = new LinkedHashMap<>();
        Syntax.items(text.replaceAll("\\s*\\*\\s*", "*")).stream()
                .flatMap(item -> Syntax.words(item).stream())
                .map(word -> new Factor(
                        Syntax.split(word, '*').stream().map(Term::parse).toList()))
                .forEach(factor -> factors.putIfAbsent(factor.identity(), factor));
        return List.copyOf(factors.values());
    }

    public static String write(List<Factor> factors) {
        return factors.stream().map(Factor::text).collect(Collectors.joining(" "));
    }

    public static List<Factor> map(List<Factor> factors, UnaryOperator<Term> change) {
        return factors.stream()
                .map(factor -> new Factor(factor.parts.stream().map(change).toList()))
                .toList();
    }

    private Set<String> identity() {
        return parts.stream().map(part -> Names.fold(part.key())).collect(Collectors.toSet());
    }

    public String text() {
        return parts.stream().map(Term::word).collect(Collectors.joining("*"));
    }

    /** Such as "region × year". */
    public Text label() {
        return Text.literal(parts.stream().map(Term::key).collect(Collectors.joining(" × ")));
    }

    public static Text labels(List<Factor> factors) {
        return Text.list(factors.stream().map(Factor::label).toList());
    }
}
