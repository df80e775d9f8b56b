package org.poolbench.expr;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.poolbench.message.Progress;
import org.poolbench.message.Spelling;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Decimals;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.panel.Timeline;

/** Evaluates an expression on every row of a panel, whatever the sample. */
public final class Evaluator {
    private final Panel panel;
    private final PanelIndex index;
    private final int rows;

    public Evaluator(Panel panel) {
        this.panel = panel;
        this.index = panel.index();
        this.rows = index.rows();
    }

    public Column numbers(Expr expr) {
        Progress.checkCancelled();
        if (expr instanceof Expr.Constant constant) {
            return Column.of(Vectors.filled(rows, constant.value()));
        }
        if (expr instanceof Expr.Name name) {
            return name.name().startsWith("@") ? call(name.name(), List.of()) : series(name.name());
        }
        if (expr instanceof Expr.Call call) {
            return call(call.name(), call.arguments());
        }
        if (expr instanceof Expr.Negate negate) {
            return numbers(negate.operand()).map(value -> 0 - value, Gap.UNDEFINED);
        }
        if (expr instanceof Expr.Not not) {
            return numbers(not.operand()).map(Operator::not, Gap.UNDEFINED);
        }
        if (expr instanceof Expr.Binary binary) {
            return binary.operator().isComparison()
                    ? compare(binary.operator(), binary.left(), binary.right())
                    : numbers(binary.left()).combine(binary.operator(), numbers(binary.right()));
        }
        throw UserError.of("expr.text-as-number", ((Expr.Quoted) expr).text());
    }

    /** The values of quoted text, a text series or the unit column; empty for any other expression. */
    public Optional<String[]> words(Expr expr) {
        if (expr instanceof Expr.Quoted quoted) {
            String[] words = new String[rows];
            Arrays.fill(words, quoted.text());
            return Optional.of(words);
        }
        if (!(expr instanceof Expr.Name name)) {
            return Optional.empty();
        }
        if (panel.isUnitColumn(name.name())) {
            String[] units = new String[rows];
            Arrays.setAll(units, index::unitAt);
            return Optional.of(units);
        }
        return panel.find(name.name()).map(series -> series instanceof Series.Words words ? words.values() : null);
    }

    /** Any expression as text, with the empty string where it is missing. */
    public String[] asText(Expr expr) {
        return words(expr).orElseGet(() -> {
            Column column = numbers(expr);
            String[] text = new String[rows];
            Arrays.setAll(
                    text,
                    row -> isPeriod(expr)
                            ? index.periodAt(row)
                            : column.isMissing(row) ? "" : Decimals.shortest(column.values()[row]));
            return text;
        });
    }

    private boolean isPeriod(Expr expr) {
        return expr instanceof Expr.Name name && panel.isPeriodColumn(name.name());
    }

    private Column series(String name) {
        if (panel.isPeriodColumn(name)) {
            return Column.of(rows, row -> index.timeline().frequency().inYears(index.ordinalAt(row)));
        }
        Optional<String[]> words = words(new Expr.Name(name));
        if (words.isPresent()) {
            return Column.of(rows, row -> code(name, words.get()[row]));
        }
        Optional<Panel.OfUnit> ofUnit = panel.findOfUnit(name);
        if (ofUnit.isPresent()) {
            double[] all = series(ofUnit.get().series().name()).values();
            return Column.of(rows, row -> {
                int same = index.row(ofUnit.get().unit(), index.periodOf(row));
                return same < 0 ? Double.NaN : all[same];
            });
        }
        return Column.of(((Series.Numbers) panel.get(name)).values());
    }

    /** Identifiers such as 007 are kept as text, and still serve as numbers. */
    private static double code(String series, String word) {
        if (word.isEmpty()) {
            return Double.NaN;
        }
        if (word.length() > 15 || !word.chars().allMatch(c -> c >= '0' && c <= '9')) {
            throw UserError.of("expr.text-series", series, word).at(series);
        }
        return Long.parseLong(word);
    }

    private Column compare(Operator operator, Expr left, Expr right) {
        if (isNa(right) && (operator == Operator.EQUAL || operator == Operator.UNEQUAL)) {
            return isMissing(left).map(missing -> operator.apply(missing, 1), Gap.UNDEFINED);
        }
        if (isPeriod(left) && right instanceof Expr.Quoted period) {
            int first = Sample.firstOrdinal(index.timeline(), period.text());
            int last = Sample.lastOrdinal(index.timeline(), period.text());
            return Column.of(rows, row -> {
                int ordinal = index.ordinalAt(row);
                return operator.apply(ordinal, Math.max(first, Math.min(last, ordinal)));
            });
        }
        boolean quoted = left instanceof Expr.Quoted || right instanceof Expr.Quoted;
        if (!quoted && (words(left).isEmpty() || words(right).isEmpty())) {
            return numbers(left).combine(operator, numbers(right));
        }
        String[] a = folded(left);
        String[] b = folded(right);
        return Column.of(rows, row -> operator.apply(a[row].compareTo(b[row]), 0));
    }

    private static boolean isNa(Expr expr) {
        return expr instanceof Expr.Constant constant && Double.isNaN(constant.value());
    }

    private Column isMissing(Expr expr) {
        Optional<String[]> words = words(expr);
        if (words.isPresent()) {
            return Column.of(rows, row -> Operator.truth(words.get()[row].isEmpty()));
        }
        return numbers(expr).map(value -> Operator.truth(Double.isNaN(value)), Gap.UNDEFINED);
    }

    private String[] folded(Expr expr) {
        Map<String, String> known = new HashMap<>();
        return Arrays.stream(asText(expr))
                .map(word -> known.computeIfAbsent(word, Names::foldUnit))
                .toArray(String[]::new);
    }

    private Column call(String name, List<Expr> arguments) {
        OptionalInt steps = arguments.size() == 1 ? arguments.get(0).wholeNumber() : OptionalInt.empty();
        // A series may share its name with a function, as experience often does with exp.
        if (steps.isPresent() && (panel.has(name) || panel.findOfUnit(name).isPresent())) {
            return shift(series(name), steps.getAsInt());
        }
        Builtin function = Builtin.find(name).orElseThrow(() -> unknown(name, steps.isPresent()));
        if (arguments.size() < function.fewestArguments || arguments.size() > function.mostArguments) {
            throw UserError.of("expr.argument-count", name, function.fewestArguments, arguments.size())
                    .at(name);
        }
        return apply(function, arguments);
    }

    private UserError unknown(String name, boolean looksLikeLag) {
        if (panel.has(name)) {
            return UserError.of("expr.lag-not-whole", name).at(name);
        }
        return looksLikeLag && !name.startsWith("@")
                ? panel.noSuchSeries(name)
                : UserError.of("expr.no-such-function", name, Spelling.suggestion(name, Builtin.words()))
                        .at(name);
    }

    private Column apply(Builtin function, List<Expr> arguments) {
        Timeline timeline = index.timeline();
        return switch (function) {
            case LOG -> numbers(arguments.get(0)).map(Math::log, Gap.LOG);
            case EXP -> numbers(arguments.get(0)).map(Math::exp, Gap.UNDEFINED);
            case SQRT -> numbers(arguments.get(0)).map(Math::sqrt, Gap.UNDEFINED);
            case ABS -> numbers(arguments.get(0)).map(Math::abs, Gap.UNDEFINED);
            case D -> difference(numbers(arguments.get(0)), arguments.size() == 1 ? 1 : order(arguments.get(1)));
            case DLOG -> difference(apply(Builtin.LOG, arguments), 1);
            case LAG ->
                shift(
                        numbers(arguments.get(0)),
                        -arguments
                                .get(1)
                                .wholeNumber()
                                .orElseThrow(() -> UserError.of("expr.lag-not-whole", function.word)));
            case PC -> growth(numbers(arguments.get(0)));
            case TREND -> Column.of(rows, row -> timeline.tick(index.periodOf(row)));
            case YEAR -> Column.of(rows, row -> timeline.frequency().year(index.ordinalAt(row)));
            case RECODE -> recode(numbers(arguments.get(0)), numbers(arguments.get(1)), numbers(arguments.get(2)));
            case MEAN -> groupMean(numbers(arguments.get(0)), index.units().size(), index::unitOf);
            case MEANPER -> groupMean(numbers(arguments.get(0)), timeline.size(), index::periodOf);
            case ISNA -> isMissing(arguments.get(0));
            case INLIST -> inList(arguments.get(0), arguments.subList(1, arguments.size()));
        };
    }

    private static int order(Expr expr) {
        int order = expr.wholeNumber().orElse(0);
        if (order < 1 || order > 9) {
            throw UserError.of("expr.difference-order");
        }
        return order;
    }

    private Column shift(Column x, int steps) {
        int[] source = new int[rows];
        Arrays.setAll(source, row -> index.shifted(row, steps));
        return Column.of(rows, row -> source[row] < 0 ? Double.NaN : x.values()[source[row]])
                .because(row -> source[row] < 0 ? Gap.LAG : x.gaps().apply(source[row]));
    }

    private Column difference(Column x, int order) {
        return order == 0 ? x : difference(x.combine(Operator.MINUS, shift(x, -1)), order - 1);
    }

    private Column growth(Column x) {
        return x.combine(Operator.DIVIDE, shift(x, -1)).map(ratio -> 100 * (ratio - 1), Gap.UNDEFINED);
    }

    private Column recode(Column condition, Column whenTrue, Column whenFalse) {
        IntFunction<Column> source =
                row -> condition.isMissing(row) ? condition : condition.values()[row] != 0 ? whenTrue : whenFalse;
        return Column.of(rows, row -> source.apply(row).values()[row])
                .because(row -> source.apply(row).gaps().apply(row));
    }

    private Column groupMean(Column x, int groups, IntUnaryOperator groupOf) {
        double[] sums = new double[groups];
        int[] counts = new int[groups];
        for (int row = 0; row < rows; row++) {
            if (!x.isMissing(row)) {
                sums[groupOf.applyAsInt(row)] += x.values()[row];
                counts[groupOf.applyAsInt(row)]++;
            }
        }
        return Column.of(rows, row -> sums[groupOf.applyAsInt(row)] / counts[groupOf.applyAsInt(row)]);
    }

    private Column inList(Expr subject, List<Expr> members) {
        Set<String> wanted =
                members.stream().map(Evaluator::member).map(Names::foldUnit).collect(Collectors.toSet());
        String[] words = folded(subject);
        return Column.of(rows, row -> Operator.truth(wanted.contains(words[row])));
    }

    private static String member(Expr expr) {
        if (expr instanceof Expr.Quoted quoted) {
            return quoted.text();
        }
        return Integer.toString(expr.wholeNumber().orElseThrow(() -> UserError.of("expr.list-member")));
    }
}
