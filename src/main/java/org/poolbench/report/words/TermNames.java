package org.poolbench.report.words;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.expr.Builtin;
import org.poolbench.expr.Expr;
import org.poolbench.expr.Forms;
import org.poolbench.expr.Operator;
import org.poolbench.expr.Term;
import org.poolbench.inference.Subject;
import org.poolbench.inference.post.Origins;
import org.poolbench.message.Attempt;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.model.Terms;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;

/** What a reader calls the series and terms of a panel. */
public record TermNames(Panel panel) {
    private static final Pattern SPECIFIC = Pattern.compile("(.+)\\[(.+)]");
    private static final Pattern LEVEL = Pattern.compile("([^=<>]+)=(.+)");
    /** English wants an article before these: "the unemployment rate", but "output". */
    private static final Pattern TAKES_THE = Pattern.compile(
            "(?!the )([a-z-]+ ){0,3}(rate|ratio|index|share|number|price|tax|stock|level|score)( (of|per|on|in) .*| \\(.*)?");

    private static final Pattern BRACKETED = Pattern.compile("(.+) \\(([^()]+)\\)");

    /** The labels that the cleaning commands leave, where these are no expressions. */
    private static final Pattern RECIPE = Pattern.compile("\\w+\\(.+\\) @by .+|rescale \\S+");

    /** A capital that only starts the label, and is no part of a name or an abbreviation. */
    private static final Pattern SENTENCE_CASE = Pattern.compile(
            "(?!(Gini|Tobin|Theil|Herfindahl|Lerner|Altman|Engel|Sharpe|Polity|Covid|French|Dutch|German|English|British|Spanish|Christian|Muslim|Catholic|\\w+(ese|ican|pean|sian|ndian))\\b)[A-Z][a-z]+(?![\\w'’])(?! [A-Z][a-z]).*");

    /** For an equation's terms: its own data, with the labels as they are now. */
    public static TermNames of(Subject subject) {
        return new TermNames(Origins.dataOf(subject));
    }

    /** Its label, or else what it was made from, as in "Output (log)", or else its name. */
    public Text ofSeries(String name) {
        return inTable(new Expr.Name(name));
    }

    /** How a series was made from others; empty for one that was imported. */
    public Optional<Text> howMade(String name) {
        return recipe(name)
                .map(recipe -> new Origins(panel)
                        .written(name)
                        .filter(term -> !term.seriesNames().contains(Names.fold(name)))
                        .map(term -> spelledOut(term.expr()))
                        .orElse(Text.literal(recipe)));
    }

    private Text spelledOut(Expr formula) {
        List<Expr> parts = formula.parts();
        return Forms.function(formula)
                .filter(function -> function == Builtin.WINSOR || function == Builtin.TRIM)
                .map(function -> Text.of(
                        function == Builtin.WINSOR ? "words.term.made-winsorized" : "words.term.made-trimmed",
                        inTable(parts.get(0)),
                        Forms.text(parts.get(1)),
                        Forms.text(parts.get(2))))
                .orElseGet(() -> Forms.function(formula)
                                .filter(function -> function == Builtin.LOG || function == Builtin.LN)
                                .isPresent()
                        ? Text.of("words.term.made-log", inProse(shape(parts.get(0))))
                        : inTable(formula));
    }

    private Optional<String> recipe(String name) {
        return panel.find(name)
                .map(Series::label)
                .filter(label -> RECIPE.matcher(label).matches()
                        || new Origins(panel).written(name).isPresent());
    }

    private Optional<String> label(String name) {
        return panel.find(name)
                .map(Series::label)
                .filter(label -> !label.isBlank() && recipe(name).isEmpty());
    }

    private String plain(String name) {
        return label(name).or(() -> panel.find(name).map(Series::name)).orElse(name);
    }

    /** A term, or the key of any coefficient, at the head of a row. */
    public Text inTable(String key) {
        return ofKey(key, this::inTable);
    }

    /** The same inside a sentence. */
    public Text inProse(String key) {
        return ofKey(key, expr -> inProse(shape(expr)));
    }

    private Text ofKey(String key, Function<Expr, Text> naming) {
        if (key.equalsIgnoreCase(Term.CONSTANT.key())) {
            return Text.of("words.term.constant");
        }
        if (key.equalsIgnoreCase(Terms.AR.key())) {
            return Text.literal("AR(1)");
        }
        Matcher specific = SPECIFIC.matcher(key);
        Matcher level = LEVEL.matcher(key);
        if (specific.matches()) {
            return Text.of("words.term.specific", ofKey(specific.group(1), naming), specific.group(2));
        }
        if (level.matches() && panel.has(level.group(1)) && !level.group(2).startsWith("\"")) {
            return Text.of("words.term.level", ofKey(level.group(1), naming), level.group(2));
        }
        return Attempt.of(() -> Term.parse(key.startsWith("mean(") ? "@" + key : key))
                .result()
                .map(term -> naming.apply(term.expr()))
                .orElse(Text.literal(key));
    }

    /** A series with a label of its own is not read through. */
    Shape shape(Expr expr) {
        return Shape.of(expr, panel, name -> new Origins(panel).formula(name));
    }

    private Text inTable(Expr expr) {
        Shape shape = shape(expr);
        if (shape.changes().isEmpty()) {
            return core(shape.core(), false);
        }
        Text tags = Text.list(shape.changes().stream()
                .map(change -> worded(change.kind().tag, Text.EMPTY, change))
                .toList());
        Matcher unit = BRACKETED.matcher(shape.core() instanceof Expr.Name name ? plain(name.name()) : "");
        return unit.matches()
                ? Text.of("words.term.tagged", unit.group(1), Text.list(List.of(Text.literal(unit.group(2)), tags)))
                : Text.of("words.term.tagged", core(shape.core(), false), tags);
    }

    Text inProse(Shape shape) {
        Text phrase = core(shape.core(), true);
        for (Shape.Change change : shape.changes()) {
            phrase = worded(change.kind().phrase, phrase, change);
        }
        return phrase;
    }

    private Text worded(String key, Text inner, Shape.Change change) {
        return Text.of(
                key,
                inner,
                change.count(),
                Noun.of(Dimension.PERIOD, panel.index()).counted(change.count()),
                singular(Dimension.UNIT));
    }

    private Text core(Expr expr, boolean inProse) {
        if (expr instanceof Expr.Name name) {
            if (name.name().equalsIgnoreCase("@trend")) {
                return Text.of(inProse ? "words.term.the-trend" : "words.term.trend");
            }
            return label(name.name())
                    .filter(any -> inProse)
                    .map(TermNames::inSentence)
                    .orElse(Text.literal(plain(name.name())));
        }
        if (Forms.function(expr).filter(Builtin.MEDIAN::equals).isPresent()) {
            return Text.of("words.term.median", inProse(shape(expr.parts().get(0))));
        }
        if (expr instanceof Expr.Binary binary
                && binary.operator() == Operator.GREATER
                && Forms.function(binary.right()).filter(Builtin.MEDIAN::equals).isPresent()
                && binary.right().parts().equals(List.of(binary.left()))) {
            return Text.of(
                    inProse ? "words.term.is-above-median" : "words.term.above-median",
                    operand(binary, binary.left(), inProse));
        }
        if (inProse
                && expr instanceof Expr.Binary binary
                && binary.operator() == Operator.DIVIDE
                && expr.parts().stream().allMatch(Expr.Name.class::isInstance)) {
            return Text.of(
                    "words.term.ratio", operand(binary, binary.left(), true), operand(binary, binary.right(), true));
        }
        if (expr instanceof Expr.Binary binary) {
            String symbol = switch (binary.operator()) {
                case TIMES -> "×";
                case MINUS -> "−";
                case AT_LEAST -> "≥";
                case AT_MOST -> "≤";
                case UNEQUAL -> "≠";
                default -> binary.operator().symbol();
            };
            return Text.of(
                    "words.term.operation",
                    operand(binary, binary.left(), inProse),
                    symbol,
                    operand(binary, binary.right(), inProse));
        }
        if (expr instanceof Expr.Call call
                && call.name().equalsIgnoreCase("@expand")
                && !call.arguments().isEmpty()) {
            return Text.of(
                    "words.term.dummies",
                    inProse
                            ? inProse(shape(call.arguments().get(0)))
                            : inTable(call.arguments().get(0)));
        }
        return Text.literal(expr instanceof Expr.Quoted quoted ? quoted.text() : Forms.text(expr));
    }

    private static Text inSentence(String label) {
        String bare = label.replaceFirst("\\s*[(（][%％][)）]$", "");
        if (!SENTENCE_CASE.matcher(bare).matches()) {
            return Text.literal(bare);
        }
        String lower = Character.toLowerCase(bare.charAt(0)) + bare.substring(1);
        return TAKES_THE.matcher(lower).matches() ? Text.of("words.term.the", lower) : Text.literal(lower);
    }

    private Text operand(Expr.Binary whole, Expr part, boolean inProse) {
        Text name = inProse ? inProse(shape(part)) : inTable(part);
        boolean leads = part instanceof Expr.Binary inner
                && (inner.operator() == Operator.POWER
                        || (part.equals(whole.left())
                                && (inner.operator() == Operator.TIMES || inner.operator() == Operator.DIVIDE)
                                && whole.operator() != Operator.POWER));
        return part instanceof Expr.Binary && !leads ? Text.of("words.term.bracketed", name) : name;
    }

    /** Whether the label says that the series is a percentage. */
    boolean isPercentage(Expr core) {
        return core instanceof Expr.Name name
                && label(name.name())
                        .filter(label -> label.matches(
                                "(?i).*([(（,] ?(annual |in )?([%％]|percent\\b|per cent\\b|porcentaje\\b|persen\\b)).*"))
                        .isPresent();
    }

    /** What one of a dimension's levels is called, such as "state" or "year". */
    public Text singular(Dimension dimension) {
        return Noun.of(dimension, panel.index()).singular();
    }

    public Text plural(Dimension dimension) {
        return Noun.of(dimension, panel.index()).plural();
    }

    /** Such as "a state" or "an area". */
    public Text indefinite(Dimension dimension) {
        return Noun.of(dimension, panel.index()).indefinite();
    }
}
