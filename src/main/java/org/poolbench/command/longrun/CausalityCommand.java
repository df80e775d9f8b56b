package org.poolbench.command.longrun;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.Significance;
import org.poolbench.document.paper.Part;
import org.poolbench.expr.Term;
import org.poolbench.inference.series.Causality;
import org.poolbench.inference.series.Observed;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Resampling;
import org.poolbench.option.Option;
import org.poolbench.report.longrun.CausalityReport;
import org.poolbench.report.words.TermNames;
import org.poolbench.syntax.Statement;

/** Dumitrescu and Hurlin's test of Granger causality, for each pair of series. */
public record CausalityCommand() implements SeriesTest {
    private static final Option<Integer> LAG =
            Option.whole("lag", 1, 100).byDefault(1).labelled("data.lag");
    private static final int MOST_SERIES = 12;

    @Override
    public String verb() {
        return "cause";
    }

    @Override
    public Text label() {
        return Text.of("cause.label");
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Dumitrescu & Hurlin", 2012));
    }

    @Override
    public List<Option<?>> options() {
        return List.of(LAG, Resampling.DRAWS, Resampling.SEED, Significance.LEVEL);
    }

    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(MenuEntry.ofSeries(MenuEntry.Place.STATISTICS, "cause.menu", 2, "cause.pick"));
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("cause.tab").withFields(LAG, Significance.LEVEL).withHelp(new HelpTopic("cause.help"));
    }

    @Override
    public Outcome run(Call call) {
        List<Term> terms = terms(call);
        Statement ofChanges = call.statement()
                .withArguments(
                        Term.write(terms.stream().map(term -> term.inside("d")).toList()));
        boolean differenced = terms.stream().allMatch(term -> term.isCallOf("d") || term.isCallOf("dlog"));
        return call.showing(report(call)
                .of(
                        differenced
                                ? List.of()
                                : List.of(new Remedy(Text.of("revise.test-differences"), ofChanges.text()))));
    }

    @Override
    public List<Part> inChapter(Call call, String id) {
        return report(call).inChapter(id, new TermNames(call.panel()));
    }

    private static List<Term> terms(Call call) {
        List<Term> terms = Term.parseList(call.arguments()).stream().distinct().toList();
        if (terms.size() < 2 || terms.size() > MOST_SERIES) {
            throw UserError.of("cause.form", MOST_SERIES);
        }
        return terms;
    }

    private static CausalityReport report(Call call) {
        return new CausalityReport(
                Causality.of(
                        Observed.together(call.panel(), call.sample(), terms(call)),
                        call.options().value(LAG),
                        Resampling.read(call.options()),
                        call.environment().progress()),
                call.options().value(Significance.LEVEL));
    }
}
