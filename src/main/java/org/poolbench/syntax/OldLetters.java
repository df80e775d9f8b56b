package org.poolbench.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.estimate.CovarianceKind;
import org.poolbench.estimate.EffectKind;
import org.poolbench.estimate.Terms;
import org.poolbench.estimate.Weighting;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;

/** The one-letter options of the pool's {@code ls} in early EViews, which lecture notes still use. */
final class OldLetters {
    static final Option<Boolean> FIXED = Option.flag("f");

    private static final Option<Boolean> RANDOM = Option.flag("r");
    private static final Option<Boolean> NO_INTERCEPT = Option.flag("n");
    private static final Option<Boolean> COMMON = Option.flag("c");
    private static final Option<Boolean> WEIGHTS = Option.flag("w");
    private static final Option<Boolean> SUR = Option.flag("s");
    private static final Option<Boolean> WHITE = Option.flag("h");
    private static final Option<Boolean> ITERATE = Option.flag("i");

    static final List<Option<?>> ALL = List.of(FIXED, RANDOM, NO_INTERCEPT, COMMON, WEIGHTS, SUR, WHITE, ITERATE);

    private OldLetters() {}

    /** The same choices in today's words. */
    static Options translate(Options options) {
        requireOneOf(options, FIXED, RANDOM, NO_INTERCEPT, COMMON, ModelOptions.UNIT_EFFECT);
        requireOneOf(options, WEIGHTS, SUR, ModelOptions.WEIGHTING);
        requireOneOf(options, WHITE, ModelOptions.COVARIANCE);
        Options modern = options;
        modern = options.has(FIXED) || options.has(RANDOM)
                ? modern.with(ModelOptions.UNIT_EFFECT, options.has(FIXED) ? EffectKind.FIXED : EffectKind.RANDOM)
                : modern;
        modern = options.has(WEIGHTS) || options.has(SUR)
                ? modern.with(ModelOptions.WEIGHTING, options.has(SUR) ? Weighting.UNIT_SUR : Weighting.UNIT)
                : modern;
        modern = options.has(WHITE) ? modern.with(ModelOptions.COVARIANCE, CovarianceKind.WHITE_DIAGONAL) : modern;
        return options.has(ITERATE) ? modern.with(ModelOptions.ITERATE, true) : modern;
    }

    private static void requireOneOf(Options options, Option<?>... rivals) {
        List<String> given =
                Arrays.stream(rivals).filter(options::has).map(Option::word).toList();
        if (given.size() > 1) {
            throw UserError.of("command.options-conflict", Text.some(given));
        }
    }

    /** With these letters the intercept is an option and no term. */
    static Terms withIntercept(Terms terms, Options options) {
        Terms without = terms.withCommon(
                terms.common().stream().filter(term -> !term.isConstant()).toList());
        if (options.has(NO_INTERCEPT) || options.has(RANDOM)) {
            return options.has(RANDOM) ? without.withConstant() : without;
        }
        boolean implied = Stream.of(COMMON, WEIGHTS, SUR, WHITE).anyMatch(options::has)
                && terms.byUnit().stream().noneMatch(Term::isConstant);
        return implied && !options.has(FIXED) ? terms.withConstant() : terms;
    }
}
