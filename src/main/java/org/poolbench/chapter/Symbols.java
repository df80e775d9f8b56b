package org.poolbench.chapter;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.poolbench.document.Scripts;
import org.poolbench.document.paper.Symbol;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Operator;
import org.poolbench.expr.Term;
import org.poolbench.model.Marker;
import org.poolbench.panel.Decimals;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;

/** What stands for each series in an equation: its name or, if any name is too long for that, y, x₁, x₂ and so on. */
final class Symbols {
    private static final int LONGEST_NAME = 12;

    private final Panel source;
    private final List<String> series;
    private final boolean byName;

    /** Whether the first series is the only one in the dependent variable, and so is y. */
    private final boolean hasY;

    Symbols(Study study) {
        this.source = study.main().source();
        this.series = Stream.concat(Stream.of(study.main()), study.equations().stream())
                .flatMap(equation -> seriesIn(
                        Stream.of(
                                        Stream.of(equation.spec().terms().dependent()),
                                        equation.spec().terms().regressors(),
                                        equation.spec().after(Marker.INSTRUMENTS).stream(),
                                        equation.spec().termsInOptions())
                                .flatMap(terms -> terms),
                        equation.source()))
                .distinct()
                .toList();
        this.byName = series.stream().allMatch(name -> name.length() <= LONGEST_NAME);
        this.hasY =
                seriesIn(Stream.of(study.spec().terms().dependent()), source).count() == 1;
    }

    /** In the order in which they are written. */
    static Stream<String> seriesIn(Stream<Term> terms, Panel panel) {
        return terms.flatMap(term -> term.seriesNames().stream()
                        .sorted(Comparator.comparingInt(
                                        (String name) -> Names.fold(term.text()).indexOf(name))
                                .thenComparing(name -> name)))
                .flatMap(name -> panel.find(name).stream())
                .map(Series::name)
                .distinct();
    }

    private int number(String name) {
        return series.indexOf(name) + (hasY ? 0 : 1);
    }

    String inText(String name) {
        return byName ? name : number(name) == 0 ? "y" : "x" + Scripts.lowered(Integer.toString(number(name)));
    }

    /** @param row the subscript of an unlagged series */
    List<Symbol> of(Term term, String row) {
        return of(term.expr(), row).orElseGet(() -> List.of(new Symbol(term.key(), Symbol.Style.NAME, row, "")));
    }

    /** To stand after a coefficient: in brackets where it needs them. */
    List<Symbol> factor(Term term, String row) {
        return needsBrackets(term.expr()) ? bracketed(of(term, row)) : of(term, row);
    }

    /** Empty for what has no usual notation. */
    private Optional<List<Symbol>> of(Expr expr, String row) {
        if (expr instanceof Expr.Name name) {
            return name.name().equalsIgnoreCase("@trend") || source.isPeriodColumn(name.name())
                    ? Optional.of(List.of(Symbol.letter("t", "")))
                    : series(name.name(), row);
        }
        if (expr instanceof Expr.Constant constant) {
            return Optional.of(List.of(Symbol.plain(Decimals.shortest(constant.value()))));
        }
        if (expr instanceof Expr.Call call && call.arguments().size() == 1) {
            return call(call, row);
        }
        return expr instanceof Expr.Binary binary ? binary(binary, row) : Optional.empty();
    }

    private Optional<List<Symbol>> series(String typed, String row) {
        return source.find(typed)
                .map(Series::name)
                .map(name -> List.of(
                        byName
                                ? new Symbol(name, Symbol.Style.NAME, row, "")
                                : number(name) == 0
                                        ? Symbol.letter("y", row)
                                        : Symbol.letter("x", number(name) + "," + row)));
    }

    private Optional<List<Symbol>> call(Expr.Call call, String row) {
        Expr argument = call.arguments().get(0);
        OptionalInt steps = argument.wholeNumber();
        if (steps.isPresent() && source.has(call.name())) {
            return series(
                    call.name(),
                    steps.getAsInt() == 0
                            ? row
                            : "i,t" + (steps.getAsInt() < 0 ? "−" : "+") + Math.abs(steps.getAsInt()));
        }
        List<Symbol> before = switch (call.name().toLowerCase(Locale.ROOT)) {
            case "log", "ln" -> List.of(Symbol.plain("ln"));
            case "d" -> List.of(Symbol.plain("Δ"));
            case "dlog" -> List.of(Symbol.plain("Δ"), Symbol.plain("ln"));
            default -> List.of(Symbol.plain(call.name().replace("@", "")));
        };
        boolean bare = !(argument instanceof Expr.Binary)
                && !call.name().startsWith("@")
                && call.name().matches("(?i)log|ln|d|dlog");
        return of(argument, row).map(inner -> joined(before, bare ? inner : bracketed(inner)));
    }

    private Optional<List<Symbol>> binary(Expr.Binary binary, String row) {
        if (binary.operator() == Operator.POWER && binary.right() instanceof Expr.Constant power) {
            return of(binary.left(), row)
                    .map(base -> base.size() == 1 && base.get(0).superscript().isEmpty() ? base : bracketed(base))
                    .map(base -> joined(
                            base.subList(0, base.size() - 1),
                            List.of(base.get(base.size() - 1).raisedTo(Decimals.shortest(power.value())))));
        }
        Optional<String> sign = Optional.ofNullable(
                Map.of(Operator.TIMES, "×", Operator.DIVIDE, "/", Operator.PLUS, "+", Operator.MINUS, "−")
                        .get(binary.operator()));
        return sign.flatMap(text -> operand(binary.left(), row)
                .flatMap(left -> operand(binary.right(), row)
                        .map(right -> joined(joined(left, List.of(Symbol.plain(text))), right))));
    }

    private Optional<List<Symbol>> operand(Expr expr, String row) {
        return of(expr, row).map(symbols -> needsBrackets(expr) ? bracketed(symbols) : symbols);
    }

    private static boolean needsBrackets(Expr expr) {
        return expr instanceof Expr.Binary binary && binary.operator() != Operator.POWER;
    }

    static List<Symbol> bracketed(List<Symbol> inner) {
        return joined(joined(List.of(Symbol.plain("(")), inner), List.of(Symbol.plain(")")));
    }

    static List<Symbol> joined(List<Symbol> first, List<Symbol> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
