package org.poolbench.command.longrun;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.Significance;
import org.poolbench.command.describe.LineCommand;
import org.poolbench.document.paper.Part;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.inference.series.Cips;
import org.poolbench.inference.series.Deterministics;
import org.poolbench.inference.series.Integration;
import org.poolbench.inference.series.RootTest;
import org.poolbench.inference.series.UnitRoots;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Resampling;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.TestReport;
import org.poolbench.report.longrun.IntegrationReport;
import org.poolbench.report.words.TermNames;
import org.poolbench.syntax.Statement;

/** Panel unit-root tests: all the details for one series, or the order of integration of several. */
public enum UnitRootCommand implements SeriesTest {
    /** The first generation, for independent units. */
    INDEPENDENT("uroot", "window.unit-roots", "roots.title", "roots.help"),
    /** The second, for units that share shocks. */
    DEPENDENT("uroot2", "roots.cips.menu", "roots.cips.title", "roots.cips.help");

    static final Option<Integer> DIFFERENCES = Option.whole("dif", 0, 2)
            .offering(List.of(0, 1, 2), order -> Text.of(IntegrationReport.STEPS.get(order)))
            .byDefault(0);
    static final Option<Deterministics> TERMS =
            Option.choice("exog", Deterministics.values()).byDefault(Deterministics.CONSTANT);
    static final Option<Integer> LAG = Option.whole("lag", 0, 100).labelled("data.lag");
    private static final Option<Integer> MAX_LAG = Option.whole("maxlag", 0, 100);
    private static final Option<Boolean> TREND_IF_CLEAR =
            Option.flag("autotrend").labelled("roots.auto-trend").explained("roots.auto-trend-tip");

    private final String verb;
    private final String menuKey;
    private final String titleKey;
    private final String helpKey;

    UnitRootCommand(String verb, String menuKey, String titleKey, String helpKey) {
        this.verb = verb;
        this.menuKey = menuKey;
        this.titleKey = titleKey;
        this.helpKey = helpKey;
    }

    /** The tests as Which model? runs them. */
    static Statement usual(boolean dependent, List<Term> terms) {
        return (dependent ? DEPENDENT : INDEPENDENT).with(Options.NONE.with(TREND_IF_CLEAR, true), Term.write(terms));
    }

    @Override
    public String verb() {
        return verb;
    }

    @Override
    public Text label() {
        return Text.of(titleKey);
    }

    @Override
    public List<Citation> sources() {
        return this == DEPENDENT ? List.of(Cips.SOURCE) : UnitRoots.SOURCES;
    }

    @Override
    public List<Option<?>> options() {
        return this == DEPENDENT
                ? List.of(
                        LAG, TERMS, TREND_IF_CLEAR, DIFFERENCES, Resampling.DRAWS, Resampling.SEED, Significance.LEVEL)
                : List.of(LAG, MAX_LAG, TERMS, TREND_IF_CLEAR, DIFFERENCES, Significance.LEVEL);
    }

    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(MenuEntry.ofSeries(MenuEntry.Place.STATISTICS, menuKey, 1, "roots.pick"));
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named(this == DEPENDENT ? "roots.cips.tab" : "window.unit-roots-now")
                .withFields(DIFFERENCES, TERMS, TREND_IF_CLEAR, LAG)
                .withHelp(new HelpTopic(helpKey));
    }

    @Override
    public boolean isSeriesView() {
        return true;
    }

    @Override
    public Outcome run(Call call) {
        List<Term> terms = terms(call);
        double level = call.options().value(Significance.LEVEL);
        if (terms.size() > 1) {
            return call.showing(new IntegrationReport(orders(call), level)
                    .of(
                            label(),
                            new CointegrationCommand()
                                    .with(call.arguments())
                                    .on(call.statement().target())
                                    .text()));
        }
        Finding finding = test(call).test(call.panel(), call.sample(), terms.get(0), settings(call, terms.get(0)));
        return call.showing(
                TestReport.of(terms.get(0).key(), finding.offeringIfKept(nextStep(call)), level, List.of()));
    }

    @Override
    public List<Part> inChapter(Call call, String id) {
        return new IntegrationReport(orders(call), call.options().value(Significance.LEVEL))
                .inChapter(id, label(), new TermNames(call.panel()));
    }

    private static List<Term> terms(Call call) {
        List<Term> terms = Term.parseList(call.arguments()).stream().distinct().toList();
        if (terms.isEmpty()) {
            throw UserError.of("command.uroot-form");
        }
        return terms;
    }

    private RootTest test(Call call) {
        return this == DEPENDENT
                ? new Cips(Resampling.read(call.options()), call.environment().progress())
                : UnitRoots::test;
    }

    private static UnitRoots.Settings settings(Call call, Term term) {
        Options options = call.options();
        int differences = options.value(DIFFERENCES);
        return new UnitRoots.Settings(
                options.has(TREND_IF_CLEAR) && differences == 0
                        ? Integration.termsFor(call.panel(), call.sample(), term)
                        : options.value(TERMS),
                differences,
                options.get(LAG),
                options.get(MAX_LAG));
    }

    private List<Integration> orders(Call call) {
        RootTest test = test(call);
        return terms(call).stream()
                .map(term -> Integration.of(
                        test,
                        call.panel(),
                        call.sample(),
                        term,
                        settings(call, term),
                        call.options().value(Significance.LEVEL)))
                .toList();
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
