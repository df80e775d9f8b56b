package org.poolbench.expr;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.poolbench.message.Progress;
import org.poolbench.message.Spelling;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Decimals;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.RowGroups;
import org.poolbench.panel.Series;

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

    PanelIndex index() {
        return index;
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

    /** The values of quoted text, a text series, the unit column or a function that gives text; empty for any other expression. */
    public Optional<String[]> words(Expr expr) {
        if (expr instanceof Expr.Quoted quoted) {
            String[] words = new String[rows];
            Arrays.fill(words, quoted.text());
            return Optional.of(words);
        }
        if (expr instanceof Expr.Call call && call.name().startsWith("@")) {
            return Builtin.find(call.name())
                    .flatMap(function -> TextFunctions.apply(new FunctionCall(this, function, call.arguments())));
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

    /** The formula's values, labelled with its text. Text of digits alone is numbers, unless a function made it text. */
    public Series series(String name, Term formula) {
        return words(formula.expr())
                .filter(text -> formula.expr() instanceof Expr.Call
                        || !Arrays.stream(text).allMatch(word -> !word.isEmpty() && isCode(word)))
                .<Series>map(words -> new Series.Words(name, formula.text(), words))
                .orElseGet(() -> new Series.Numbers(
                        name, formula.text(), numbers(formula.expr()).values()));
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
            return codes(name, words.get());
        }
        Optional<Panel.OfUnit> ofUnit = panel.findOfUnit(name);
        if (ofUnit.isPresent()) {
            double[] all = series(ofUnit.get().series().name()).values();
            return Column.of(rows, row -> {
                int same = index.row(ofUnit.get().unit(), index.periodOf(row));
                return same < 0 ? Double.NaN : all[same];
            });
        }
        return Column.of(((Series.Numbers) panel.read(name)).values());
    }

    /** Identifiers such as 007 are kept as text, and still serve as numbers. */
    static Column codes(String series, String[] words) {
        return Column.of(words.length, row -> {
            if (!isCode(words[row])) {
                throw (series.startsWith("@")
                                ? UserError.of("expr.text-as-number", words[row])
                                : UserError.of("expr.text-series", series, words[row]))
                        .at(series);
            }
            return words[row].isEmpty() ? Double.NaN : (double) Long.parseLong(words[row]);
        });
    }

    static boolean isCode(String word) {
        return word.length() <= 15 && word.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** The rows, grouped by the values of any expression. */
    public RowGroups groups(Expr key) {
        if (key instanceof Expr.Name name && panel.isUnitColumn(name.name())) {
            return RowGroups.byUnit(index);
        }
        return isPeriod(key)
                ? RowGroups.byPeriod(index)
                : words(key)
                        .map(RowGroups::by)
                        .orElseGet(() -> RowGroups.by(numbers(key).values()));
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

    Column isMissing(Expr expr) {
        Optional<String[]> words = words(expr);
        if (words.isPresent()) {
            return Column.of(rows, row -> Operator.truth(words.get()[row].isEmpty()));
        }
        return numbers(expr).map(value -> Operator.truth(Double.isNaN(value)), Gap.UNDEFINED);
    }

    String[] folded(Expr expr) {
        Map<String, String> known = new HashMap<>();
        return Arrays.stream(asText(expr))
                .map(word -> known.computeIfAbsent(word, Names::foldUnit))
                .toArray(String[]::new);
    }

    boolean isSeries(String name) {
        return panel.has(name) || panel.findOfUnit(name).isPresent() || panel.meansResiduals(name);
    }

    private Column call(String name, List<Expr> arguments) {
        OptionalInt steps = arguments.size() == 1 ? arguments.get(0).wholeNumber() : OptionalInt.empty();
        // A series may share its name with a function, as experience often does with exp.
        if (steps.isPresent() && isSeries(name)) {
            return new WithinUnits(index).shift(series(name), steps.getAsInt());
        }
        Builtin function = Builtin.find(name).orElseThrow(() -> unknown(name, steps.isPresent()));
        return Functions.apply(new FunctionCall(this, function, arguments));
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
}
