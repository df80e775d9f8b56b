package org.poolbench.report.words;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.poolbench.expr.Expr;
import org.poolbench.inference.post.Origins;
import org.poolbench.message.Text;
import org.poolbench.numeric.Vectors;

/** What a term measures, and so how a change in it is put into words. */
record Quantity(Text name, Measure measure) {
    /** Up to here an elasticity is the percentage itself to about two digits, and so agrees with its table. */
    private static final double PLAIN_ELASTICITY = 2;

    enum Measure {
        UNITS,
        /** A percentage. */
        POINTS,
        /** A probability or a rate of growth, which is read in percentage points. */
        SHARE,
        LOG,
        DEVIATIONS,
        DUMMY,
        /** A comparison, such as year > 1980. */
        CONDITION
    }

    /**
     * A change in a regressor.
     *
     * @param isSmall whether it is 1%, so that an elasticity is read as it stands
     * @param words given 1, with a capital
     */
    record Step(double size, boolean isSmall, IntFunction<Text> words) {}

    static Quantity of(Expr expr, TermNames names) {
        Origins origins = new Origins(names.panel());
        Shape shape =
                Shape.of(expr, names.panel(), name -> origins.formula(name).or(() -> origins.asLog(name)));
        if (shape.deciding().isEmpty()) {
            return new Quantity(
                    names.inProse(names.shape(expr)),
                    names.isPercentage(shape.core()) ? Measure.POINTS : Measure.UNITS);
        }
        return switch (shape.deciding().get().kind()) {
            case LOG -> new Quantity(names.inProse(shape.replacing()), Measure.LOG);
            case LOG_CHANGE, GROWTH -> new Quantity(names.inProse(shape.replacing(Shape.Kind.GROWTH)), Measure.SHARE);
            case PER_CENT_GROWTH -> new Quantity(names.inProse(shape.replacing(Shape.Kind.GROWTH)), Measure.POINTS);
            case STANDARDIZED -> new Quantity(names.inProse(shape.replacing()), Measure.DEVIATIONS);
            default -> new Quantity(names.inProse(names.shape(expr)), Measure.UNITS);
        };
    }

    static boolean isDummy(double[] values) {
        return Arrays.stream(values).allMatch(value -> value == 0 || value == 1);
    }

    Quantity inside(String key, Object... others) {
        return new Quantity(
                Text.of(key, Stream.concat(Stream.of(name), Stream.of(others)).toArray()), measure);
    }

    /**
     * One unit where that is a usual difference in the data, and otherwise the power of ten below the standard deviation.
     *
     * @param largest the most that a slope may be stretched over
     */
    Step step(double[] values, double largest) {
        if (isSwitch()) {
            return new Step(
                    1,
                    false,
                    capital -> Text.of(
                            measure == Measure.DUMMY ? "words.reading.switch" : "words.reading.meeting",
                            name,
                            capital));
        }
        if (measure == Measure.LOG) {
            return new Step(
                    0.01,
                    true,
                    capital -> Text.of("words.reading.step", Text.of("words.reading.per-cent", "1"), name, capital));
        }
        double shown = measure == Measure.SHARE ? 100 : 1;
        double spread = shown * Math.sqrt(Vectors.variation(values) / Math.max(1, values.length - 1));
        boolean whole = Arrays.stream(values).allMatch(value -> value == Math.rint(value));
        double size = !(spread > 0) || (spread < 30 && (spread >= 0.3 || whole))
                ? 1
                : Math.pow(10, Math.floor(Math.log10(spread)));
        while (size / shown > largest && !(whole && size <= 1)) {
            size /= 10;
        }
        Text amount =
                size == 1 && measure == Measure.UNITS ? Text.of("words.reading.one-unit") : amount(Figures.plain(size));
        return new Step(size / shown, false, capital -> Text.of("words.reading.step", amount, name, capital));
    }

    /** The change in the reader's units that a slope gives over a step. */
    double change(double slope, Step step) {
        double change = slope * step.size();
        return switch (measure) {
            case LOG ->
                100
                        * (!step.isSmall()
                                ? Math.expm1(change)
                                : Math.abs(slope) <= PLAIN_ELASTICITY
                                        ? change
                                        : Math.expm1(slope * Math.log1p(step.size())));
            case SHARE -> 100 * change;
            default -> change;
        };
    }

    Text amount(String number) {
        Text figure = Text.figure(number);
        return switch (measure) {
            case LOG -> Text.of("words.reading.per-cent", figure);
            case POINTS, SHARE -> Text.of(number.equals("1") ? "words.reading.point" : "words.reading.points", figure);
            case DEVIATIONS ->
                Text.of(number.equals("1") ? "words.reading.deviation" : "words.reading.deviations", figure);
            case UNITS, DUMMY, CONDITION -> figure;
        };
    }

    /** An end of an interval, after an amount that has named the unit. */
    Text brief(double change) {
        return Text.figure(Figures.of(change) + (measure == Measure.LOG ? "%" : ""));
    }

    /** A value of the term, in the units of what it is named after. */
    Text value(double value) {
        return Text.figure(
                measure == Measure.SHARE
                        ? Figures.plain(100 * value) + "%"
                        : measure == Measure.DEVIATIONS
                                ? Figures.plain(value) + "σ"
                                : Figures.plain(measure == Measure.LOG ? Math.exp(value) : value));
    }

    boolean isSwitch() {
        return measure == Measure.DUMMY || measure == Measure.CONDITION;
    }

    /** For a term whose values are all 0 or 1. */
    static Quantity ofSwitch(Expr expr, TermNames names) {
        return new Quantity(
                names.inProse(names.shape(expr)),
                expr instanceof Expr.Binary binary && binary.operator().isComparison()
                        ? Measure.CONDITION
                        : Measure.DUMMY);
    }
}
