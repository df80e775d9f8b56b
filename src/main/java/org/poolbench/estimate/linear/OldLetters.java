package org.poolbench.estimate.linear;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.estimate.Shorthands;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelOptions;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Terms;
import org.poolbench.model.Weighting;
import org.poolbench.option.Option;
import org.poolbench.option.Options;

/** The one-letter options of the pool's {@code ls} in early EViews, which lecture notes still use. */
enum OldLetters implements Shorthands {
    OF_THE_POOL;

    private static final Option<Boolean> FIXED = ModelOptions.WHOLE_INTERCEPTS;

    private static final Option<Boolean> RANDOM = Option.flag("r");
    private static final Option<Boolean> NO_INTERCEPT = Option.flag("n");
    private static final Option<Boolean> COMMON = Option.flag("c");

    private static final Option<Boolean> SUR = Option.flag("s");
    private static final Option<Boolean> WHITE = Option.flag("h");
    private static final Option<Boolean> ITERATE = Option.flag("i");

    @Override
    public List<Option<?>> options() {
        return List.of(FIXED, RANDOM, NO_INTERCEPT, COMMON, SUR, WHITE, ITERATE);
    }

    @Override
    public Options write(Options shared, Options own, ModelSpec spec) {
        return spec.listsWholeIntercepts()
                ? shared.without(ModelOptions.UNIT_EFFECT).plus(own)
                : shared.plus(own.without(FIXED));
    }

    /** The same choices in today's words. */
    @Override
    public Options read(Options options) {
        requireOneOf(options, FIXED, RANDOM, NO_INTERCEPT, COMMON, ModelOptions.UNIT_EFFECT);
        boolean weighs = hasBareW(options);
        requireOneOf(
                weighs ? options : options.without(ModelOptions.ROW_WEIGHT),
                ModelOptions.ROW_WEIGHT,
                SUR,
                ModelOptions.WEIGHTING);
        requireOneOf(options, WHITE, ModelOptions.COVARIANCE);
        Options modern = weighs ? options.without(ModelOptions.ROW_WEIGHT) : options;
        modern = options.has(FIXED) || options.has(RANDOM)
                ? modern.with(ModelOptions.UNIT_EFFECT, options.has(FIXED) ? EffectKind.FIXED : EffectKind.RANDOM)
                : modern;
        modern = weighs || options.has(SUR)
                ? modern.with(ModelOptions.WEIGHTING, options.has(SUR) ? Weighting.UNIT_SUR : Weighting.UNIT)
                : modern;
        modern = options.has(WHITE) ? modern.with(ModelOptions.COVARIANCE, CovarianceKind.WHITE_DIAGONAL) : modern;
        return options.has(ITERATE) ? modern.with(ModelOptions.ITERATE, true) : modern;
    }

    /** With a value, {@code w} names a series of row weights. */
    private static boolean hasBareW(Options options) {
        return options.get(ModelOptions.ROW_WEIGHT).equals(Optional.of(""));
    }

    private static void requireOneOf(Options options, Option<?>... rivals) {
        List<String> given =
                Arrays.stream(rivals).filter(options::has).map(Option::word).toList();
        if (given.size() > 1) {
            throw UserError.of("command.options-conflict", Text.some(given));
        }
    }

    /** With these letters the intercept is an option and no term. */
    @Override
    public Terms read(Terms terms, Options options) {
        Terms without = terms.withCommon(
                terms.common().stream().filter(term -> !term.isConstant()).toList());
        if (options.has(NO_INTERCEPT) || options.has(RANDOM)) {
            return options.has(RANDOM) ? without.withConstant() : without;
        }
        boolean implied = (hasBareW(options) || Stream.of(COMMON, SUR, WHITE).anyMatch(options::has))
                && terms.byUnit().stream().noneMatch(Term::isConstant);
        return implied && !options.has(FIXED) ? terms.withConstant() : terms;
    }
}
