package org.poolbench.estimate.likelihood;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poolbench.message.Text;
import org.poolbench.model.ModelSpec;
import org.poolbench.numeric.Tails;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Decimals;

/** The values at which a tobit model's dependent variable is censored. One that is absent is infinite. */
public record Censoring(double lower, double upper) {

    static final Option<Double> LOWER =
            limit("left").labelled("estimate.tobit.form-lower").explained("estimate.tobit.form-limits-help");
    static final Option<Double> UPPER =
            limit("right").labelled("estimate.tobit.form-upper").explained("estimate.tobit.form-limits-help");

    /** What is no number is kept as NaN, so that the dialog objects to it and does not take it for no limit. */
    private static Option<Double> limit(String word) {
        return new Option<>(
                word,
                text -> Optional.of(
                                Normalizer.normalize(text, Normalizer.Form.NFKC).replace('−', '-'))
                        .filter(typed -> !typed.isEmpty())
                        .map(typed -> typed.matches("[-+]?(\\d{1,30}\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,2})?")
                                ? Double.parseDouble(typed)
                                : Double.NaN),
                value -> value.isNaN() ? "?" : Decimals.shortest(value),
                Text.of("estimate.tobit.takes-number"));
    }

    /** With neither limit named, y is censored below at 0. */
    public static Censoring of(ModelSpec spec) {
        Options options = spec.own().options();
        return new Censoring(
                options.get(LOWER).orElse(options.has(UPPER) ? Double.NEGATIVE_INFINITY : 0),
                options.get(UPPER).orElse(Double.POSITIVE_INFINITY));
    }

    Optional<Text> objection() {
        if (Double.isNaN(lower) || Double.isNaN(upper)) {
            return Optional.of(Text.of("estimate.tobit.not-a-number"));
        }
        return lower < upper
                ? Optional.empty()
                : Optional.of(
                        Text.of("estimate.tobit.limits-crossed", Decimals.shortest(lower), Decimals.shortest(upper)));
    }

    List<Text> labels() {
        List<Text> labels = new ArrayList<>();
        if (Double.isFinite(lower)) {
            labels.add(Text.of("estimate.tobit.lower", Decimals.shortest(lower)));
        }
        if (Double.isFinite(upper)) {
            labels.add(Text.of("estimate.tobit.upper", Decimals.shortest(upper)));
        }
        return labels;
    }

    /** The limit that a value has reached, or else the value. */
    double censor(double y) {
        return y < lower || isAt(y, lower) ? lower : y > upper || isAt(y, upper) ? upper : y;
    }

    boolean isBeyond(double y) {
        return !isAt(y, censor(y));
    }

    /** A Stata file holds a limit such as 0.1 in single precision. */
    private static boolean isAt(double y, double limit) {
        return y == limit || y == (float) limit;
    }

    /** The chance of an uncensored value, which is also the derivative of {@link #expected} by the mean. */
    public double chanceBetween(double mean, double sd) {
        return below(upper, mean, sd) - below(lower, mean, sd);
    }

    /** The expected value of a normal variable once it is censored. */
    public double expected(double mean, double sd) {
        return mean
                + (Double.isFinite(lower) ? sd * excess((lower - mean) / sd) : 0)
                - (Double.isFinite(upper) ? sd * excess((mean - upper) / sd) : 0);
    }

    private static double below(double limit, double mean, double sd) {
        return Double.isFinite(limit) ? Tails.normalBelow((limit - mean) / sd) : limit > 0 ? 1 : 0;
    }

    /** E max(a − z, 0) for a standard normal z. */
    private static double excess(double a) {
        return a * Tails.normalBelow(a) + Link.PROBIT.density(a);
    }
}
