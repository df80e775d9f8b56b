package org.poolbench.command;

import java.util.List;
import java.util.Optional;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Decimals;
import org.poolbench.report.TestReport;
import org.poolbench.syntax.Statement;

/** The level at which a test gives its verdict. */
public final class Significance {
    public static final double USUAL = 0.05;
    public static final Option<Double> LEVEL = new Option<>(
                    "level",
                    text -> Optional.of(text)
                            .filter(digits -> digits.matches("0?\\.\\d{1,6}"))
                            .map(Double::valueOf)
                            .filter(level -> level > 0 && level <= 0.5),
                    Decimals::shortest,
                    Text.of("command.takes-level"))
            .offering(List.of(0.1, USUAL, 0.01), level -> Text.literal(TestReport.percent(level)))
            .byDefault(USUAL)
            .labelled("equation.level");

    private Significance() {}

    /** The same command at another level. */
    public static Statement at(double level, Statement test) {
        return test.without(LEVEL).plus(Options.NONE.set(LEVEL, level));
    }
}
