package org.poolbench.expr;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.poolbench.message.Keys;
import org.poolbench.message.Text;
import org.poolbench.panel.Names;

/** The functions of series. The {@code @} may be added to those that have none. {@link Functions} computes them. */
public enum Builtin {
    LOG("log(x)", 1, 1, Reach.ROW),
    LN("ln(x)", 1, 1, Reach.ROW),
    ASINH("asinh(x)", 1, 1, Reach.ROW),
    EXP("exp(x)", 1, 1, Reach.ROW),
    SQRT("sqrt(x)", 1, 1, Reach.ROW),
    ABS("abs(x)", 1, 1, Reach.ROW),
    ROUND("@round(x)", 1, 2, Reach.ROW),
    FLOOR("@floor(x)", 1, 1, Reach.ROW),
    CEILING("@ceiling(x)", 1, 1, Reach.ROW),
    RECODE("@recode(x > 0, 1, 0)", 3, 3, Reach.ROW),
    NAN("@nan(x, 0)", 2, 2, Reach.ROW),
    ISNA("@isna(x)", 1, 1, Reach.ROW),
    INLIST("@inlist(x, 1, 2)", 2, Integer.MAX_VALUE, Reach.ROW),
    TREND("@trend", 0, 0, Reach.ROW),
    YEAR("@year", 0, 0, Reach.ROW),
    CROSSID("@crossid", 0, 0, Reach.ROW),
    LAG("@lag(x, 1)", 2, 2, Reach.UNIT),
    D("d(x)", 1, 2, Reach.UNIT),
    DLOG("dlog(x)", 1, 1, Reach.UNIT),
    PC("@pc(x)", 1, 1, Reach.UNIT),
    PCH("@pch(x)", 1, 1, Reach.UNIT),
    MEAN("@mean(x)", 1, 1, Reach.UNIT),
    FIRST("@first(x)", 1, 1, Reach.UNIT),
    OBSID("@obsid", 0, 0, Reach.UNIT),
    IPOLATE("@ipolate(x)", 1, 1, Reach.UNIT),
    FILL("@fill(x)", 1, 1, Reach.UNIT),
    MOVAV("@movav(x, 3)", 2, 2, Reach.UNIT),
    MOVSTDEV("@movstdev(x, 3)", 2, 2, Reach.UNIT),
    CUMSUM("@cumsum(x)", 1, 1, Reach.UNIT),
    HPF("@hpf(x, 100)", 2, 2, Reach.UNIT),
    MEDIAN("@median(x)", 1, 1, Reach.ALL),
    QUANTILE("@quantile(x, 0.9)", 2, 2, Reach.ALL),
    STDEV("@stdev(x)", 1, 1, Reach.ALL),
    STDIZE("@stdize(x)", 1, 1, Reach.ALL),
    NTILE("@ntile(x, 4)", 2, 2, Reach.ALL),
    WINSOR("@winsor(x, 1, 99)", 3, 3, Reach.ALL),
    TRIM("@trim(x, 1, 99)", 3, 3, Reach.ALL),
    MEANPER("@meanper(x)", 1, 1, Reach.GROUP),
    MEANSBY("@meansby(x, g)", 2, Integer.MAX_VALUE, Reach.GROUP),
    SUMSBY("@sumsby(x, g)", 2, Integer.MAX_VALUE, Reach.GROUP),
    MEDIANSBY("@mediansby(x, g)", 2, Integer.MAX_VALUE, Reach.GROUP),
    STDEVSBY("@stdevsby(x, g)", 2, Integer.MAX_VALUE, Reach.GROUP),
    MINSBY("@minsby(x, g)", 2, Integer.MAX_VALUE, Reach.GROUP),
    MAXSBY("@maxsby(x, g)", 2, Integer.MAX_VALUE, Reach.GROUP),
    OBSBY("@obsby(x, g)", 2, Integer.MAX_VALUE, Reach.GROUP),
    LEFT("@left(x, 2)", 2, 2, Reach.TEXT),
    RIGHT("@right(x, 2)", 2, 2, Reach.TEXT),
    MID("@mid(x, 2, 3)", 2, 3, Reach.TEXT),
    UPPER("@upper(x)", 1, 1, Reach.TEXT),
    LOWER("@lower(x)", 1, 1, Reach.TEXT),
    REPLACE("@replace(x, \"a\", \"b\")", 3, 3, Reach.TEXT),
    INSTR("@instr(x, \"a\")", 2, 2, Reach.TEXT),
    VAL("@val(x)", 1, 1, Reach.TEXT),
    STR("@str(x)", 1, 1, Reach.TEXT);

    /** Which rows a function reads, and so where a list of functions has it. */
    public enum Reach {
        ROW("function.reach-row"),
        UNIT("function.reach-unit"),
        ALL("function.reach-all"),
        GROUP("function.reach-group"),
        TEXT("function.reach-text");

        private final String key;

        Reach(String key) {
            this.key = key;
        }

        public Text label() {
            return Text.of(key);
        }
    }

    final String word;
    final int fewestArguments;
    final int mostArguments;
    private final String example;
    private final Reach reach;

    Builtin(String example, int fewestArguments, int mostArguments, Reach reach) {
        this.word = fewestArguments == 0 ? example : example.substring(0, example.indexOf('('));
        this.example = example;
        this.fewestArguments = fewestArguments;
        this.mostArguments = mostArguments;
        this.reach = reach;
    }

    static Optional<Builtin> find(String name) {
        String folded = Names.fold(name);
        String bare = folded.startsWith("@") && !folded.startsWith("@@") ? folded.substring(1) : folded;
        return Arrays.stream(values())
                .filter(f -> f.word.equals(folded) || f.word.equals(bare))
                .findFirst();
    }

    static List<String> words() {
        return Arrays.stream(values()).map(function -> function.word).toList();
    }

    /** A typical call, on a series. */
    public String example(String series) {
        return example.replace("(x", "(" + series);
    }

    /** A call with these arguments. */
    public Term of(String... arguments) {
        return Term.parse(word + "(" + String.join(", ", arguments) + ")");
    }

    public Reach reach() {
        return reach;
    }

    public Text about() {
        return Text.of("function." + Keys.dashed(this));
    }
}
