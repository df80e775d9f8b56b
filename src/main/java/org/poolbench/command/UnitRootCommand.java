package org.poolbench.command;

import java.util.List;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.inference.series.Deterministics;
import org.poolbench.inference.series.UnitRoots;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.TestReport;

/** Panel unit-root tests of one series. */
public final class UnitRootCommand {
    public static final Option<Integer> LAG = Option.whole("lag", 0, 100);
    public static final Option<Deterministics> TERMS = Option.choice("exog", Deterministics.values());
    public static final Option<Integer> DIFFERENCES = Option.whole("dif", 0, 2);

    private static final Option<Integer> MAX_LAG = Option.whole("maxlag", 0, 100);

    private UnitRootCommand() {}

    static Outcome run(Call call) {
        Options options = call.options(LAG, MAX_LAG, TERMS, DIFFERENCES, TestCommands.LEVEL);
        List<Term> terms = Term.parseList(call.statement().arguments());
        if (terms.size() != 1) {
            throw UserError.of("command.uroot-form");
        }
        Finding finding = UnitRoots.test(
                call.panel(),
                call.sample(),
                terms.get(0),
                new UnitRoots.Settings(
                        options.get(TERMS).orElse(Deterministics.CONSTANT),
                        options.get(DIFFERENCES).orElse(0),
                        options.get(LAG),
                        options.get(MAX_LAG)));
        return call.showing(TestReport.of(terms.get(0).key(), finding, TestCommands.level(options), List.of()));
    }
}
