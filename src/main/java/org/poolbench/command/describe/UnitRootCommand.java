package org.poolbench.command.describe;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.Significance;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.inference.series.Deterministics;
import org.poolbench.inference.series.UnitRoots;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Question;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.TestReport;
import org.poolbench.syntax.Statement;

/** Panel unit-root tests of one series. */
public record UnitRootCommand() implements Command {
    private static final List<String> ORDERS =
            List.of("roots.levels", "roots.first-differences", "roots.second-differences");
    private static final Option<Integer> DIFFERENCES = Option.whole("dif", 0, 2)
            .offering(List.of(0, 1, 2), order -> Text.of(ORDERS.get(order)))
            .byDefault(0);
    private static final Option<Deterministics> TERMS =
            Option.choice("exog", Deterministics.values()).byDefault(Deterministics.CONSTANT);
    private static final Option<Integer> LAG = Option.whole("lag", 0, 100).labelled("data.lag");
    private static final Option<Integer> MAX_LAG = Option.whole("maxlag", 0, 100);

    @Override
    public String verb() {
        return "uroot";
    }

    @Override
    public Kind kind() {
        return Kind.RESULT;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LAG, MAX_LAG, TERMS, DIFFERENCES, Significance.LEVEL);
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(Question.DYNAMICS);
    }

    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(MenuEntry.ofExactly(MenuEntry.Place.STATISTICS, "window.unit-roots", 1, "window.pick-one"));
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("window.unit-roots-now")
                .withFields(DIFFERENCES, TERMS, LAG)
                .withHelp(new HelpTopic("roots.help"));
    }

    @Override
    public boolean isSeriesView() {
        return true;
    }

    @Override
    public Outcome run(Call call) {
        Options options = call.options();
        List<Term> terms = Term.parseList(call.arguments());
        if (terms.size() != 1) {
            throw UserError.of("command.uroot-form");
        }
        Finding finding = UnitRoots.test(
                call.panel(),
                call.sample(),
                terms.get(0),
                new UnitRoots.Settings(
                        options.value(TERMS), options.value(DIFFERENCES), options.get(LAG), options.get(MAX_LAG)));
        return call.showing(TestReport.of(
                terms.get(0).key(),
                finding.offeringIfKept(nextStep(call)),
                options.value(Significance.LEVEL),
                List.of()));
    }

    private static Remedy nextStep(Call call) {
        Statement test = call.statement();
        return call.options().value(DIFFERENCES) == 0
                ? new Remedy(
                        Text.of("revise.test-differences"),
                        test.without(DIFFERENCES)
                                .plus(Options.NONE.with(DIFFERENCES, 1))
                                .text())
                : new Remedy(
                        Text.of("revise.graph"),
                        new LineCommand()
                                .with(test.arguments())
                                .on(test.target())
                                .text());
    }
}
