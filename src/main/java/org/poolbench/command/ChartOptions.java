package org.poolbench.command;

import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.UnitChoice;
import org.poolbench.syntax.Statement;

/** The options that choose which units a set of small charts shows. */
public final class ChartOptions {
    public static final Option<String> FIND = Option.text("find");
    public static final Option<Integer> PAGE = Option.whole("page", 1, 10_000_000);
    public static final Option<Boolean> FREE = Option.flag("free");

    private ChartOptions() {}

    public static UnitChoice read(Options options) {
        return new UnitChoice(
                options.get(FIND).orElse(""),
                options.get(PAGE).stream().mapToInt(Integer::intValue).findFirst(),
                options.has(FREE));
    }

    public static Statement without(Statement statement) {
        return statement.without(FIND).without(PAGE).without(FREE);
    }

    public static Options write(UnitChoice choice) {
        return Options.NONE
                .withUnlessDefault(FIND, choice.find(), "")
                .set(PAGE, choice.page().stream().boxed().findFirst())
                .withUnlessDefault(FREE, choice.freeScale(), false);
    }
}
