package org.poolbench.expr;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.poolbench.panel.Names;

/** The functions of series. The {@code @} may be added to those that have none. */
enum Builtin {
    LOG("log", 1, 1),
    EXP("exp", 1, 1),
    SQRT("sqrt", 1, 1),
    ABS("abs", 1, 1),
    D("d", 1, 2),
    DLOG("dlog", 1, 1),
    LAG("@lag", 2, 2),
    PC("@pc", 1, 1),
    TREND("@trend", 0, 0),
    YEAR("@year", 0, 0),
    RECODE("@recode", 3, 3),
    MEAN("@mean", 1, 1),
    MEANPER("@meanper", 1, 1),
    ISNA("@isna", 1, 1),
    INLIST("@inlist", 2, Integer.MAX_VALUE);

    final String word;
    final int fewestArguments;
    final int mostArguments;

    Builtin(String word, int fewestArguments, int mostArguments) {
        this.word = word;
        this.fewestArguments = fewestArguments;
        this.mostArguments = mostArguments;
    }

    static Optional<Builtin> find(String name) {
        String folded = Names.fold(name);
        return Arrays.stream(values())
                .filter(f -> f.word.equals(folded) || folded.equals("@" + f.word))
                .findFirst();
    }

    static List<String> words() {
        return Arrays.stream(values()).map(function -> function.word).toList();
    }
}
