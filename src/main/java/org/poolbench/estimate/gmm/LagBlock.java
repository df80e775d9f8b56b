package org.poolbench.estimate.gmm;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.poolbench.expr.Parser;
import org.poolbench.expr.Term;
import org.poolbench.message.UserError;

/** What {@code @dyn(x, -2, -4)} stands for: the levels of x from two to four periods back, as instruments. */
record LagBlock(Term series, int nearest, OptionalInt farthest) {
    static boolean isOne(Term term) {
        return term.isCallOf("@dyn");
    }

    static LagBlock parse(Term term) {
        List<String> arguments = term.arguments();
        int[] lags = arguments.stream()
                .skip(1)
                .mapToInt(text -> -Parser.parse(text).wholeNumber().orElse(1))
                .toArray();
        if (lags.length > 2
                || Arrays.stream(lags).anyMatch(lag -> lag < 0)
                || (lags.length == 2 && lags[1] < lags[0])) {
            throw UserError.of("estimate.gmm.dyn-form", term.text()).at(term.text());
        }
        return new LagBlock(
                Term.parse(arguments.get(0)),
                lags.length == 0 ? 2 : lags[0],
                lags.length == 2 ? OptionalInt.of(lags[1]) : OptionalInt.empty());
    }

    Term term() {
        return Term.parse("@dyn(" + series.word() + "," + -nearest
                + (farthest.isPresent() ? "," + -farthest.getAsInt() : "") + ")");
    }
}
