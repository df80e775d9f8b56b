package org.poolbench.command.longrun;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.command.Call;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.Significance;
import org.poolbench.document.paper.Part;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.linear.FirstDifferences;
import org.poolbench.estimate.longrun.Ardl;
import org.poolbench.estimate.longrun.CointegratingRegression;
import org.poolbench.expr.Term;
import org.poolbench.inference.Finding;
import org.poolbench.inference.cointegration.Cointegration;
import org.poolbench.inference.series.Observed;
import org.poolbench.message.Attempt;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Keys;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Resampling;
import org.poolbench.model.Terms;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.TestReport;
import org.poolbench.report.longrun.CointegrationSection;
import org.poolbench.report.words.TermNames;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;

/** Pedroni's, Kao's and Westerlund's tests of no cointegration. */
public record CointegrationCommand() implements SeriesTest {
    private static final Option<Integer> LEAD = Option.whole("lead", 0, 100).byDefault(0);
    private static final Option<Integer> BAND = Option.whole("band", 0, 1000);

    private static Option<Boolean> flag(Cointegration.Kind kind) {
        return Option.flag(Keys.dashed(kind));
    }

    public Statement of(Cointegration.Kind kind, List<Term> terms) {
        return with(Options.NONE.with(flag(kind), true), Term.write(terms));
    }

    @Override
    public String verb() {
        return "coint";
    }

    @Override
    public Text label() {
        return Text.of("coint.label");
    }

    @Override
    public List<Citation> sources() {
        return Stream.of(Cointegration.Kind.values())
                .map(Cointegration.Kind::source)
                .toList();
    }

    @Override
    public List<Option<?>> options() {
        return Stream.<Option<?>>concat(
                        Stream.of(Cointegration.Kind.values()).map(CointegrationCommand::flag),
                        Stream.of(
                                UnitRootCommand.TERMS,
                                UnitRootCommand.LAG,
                                LEAD,
                                BAND,
                                Resampling.DRAWS,
                                Resampling.SEED,
                                Significance.LEVEL))
                .toList();
    }

    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(MenuEntry.ofSeries(MenuEntry.Place.STATISTICS, "coint.menu", 2, "coint.pick"));
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("coint.tab")
                .withModes(Stream.of(Cointegration.Kind.values())
                        .map(kind -> ResultTab.Mode.of(kind.labelKey(), flag(kind)))
                        .toArray(ResultTab.Mode[]::new))
                .withFields(UnitRootCommand.TERMS, UnitRootCommand.LAG, Significance.LEVEL)
                .withHelp(new HelpTopic("coint.help"));
    }

    @Override
    public Outcome run(Call call) {
        List<Cointegration.Kind> asked = Stream.of(Cointegration.Kind.values())
                .filter(kind -> call.options().has(flag(kind)))
                .toList();
        if (asked.size() > 1) {
            throw UserError.of("coint.one-test");
        }
        Cointegration.Kind kind = asked.stream().findFirst().orElse(Cointegration.Kind.PEDRONI);
        if (call.options().has(kind == Cointegration.Kind.WESTERLUND ? BAND : LEAD)) {
            throw UserError.of("coint.lead-or-band");
        }
        List<Term> terms = terms(call);
        Finding finding = test(call, kind)
                .offeringAfter(
                        Stream.<Estimator>of(new CointegratingRegression(), new Ardl())
                                .map(method -> estimating(method, terms, call))
                                .toList(),
                        List.of(estimating(new FirstDifferences(), terms, call)));
        return call.showing(TestReport.of(
                terms.stream().map(Term::key).collect(Collectors.joining(", ")),
                finding,
                call.options().value(Significance.LEVEL),
                List.of()));
    }

    /** A thesis reports the three together. */
    @Override
    public List<Part> inChapter(Call call, String id) {
        Map<Cointegration.Kind, Attempt<Finding>> attempts = new EnumMap<>(Cointegration.Kind.class);
        Stream.of(Cointegration.Kind.values()).forEach(kind -> attempts.put(kind, Attempt.of(() -> test(call, kind))));
        return new CointegrationSection(
                        terms(call), attempts, call.options().value(Significance.LEVEL), new TermNames(call.panel()))
                .parts(id);
    }

    private static List<Term> terms(Call call) {
        List<Term> terms = Term.parseList(call.arguments()).stream()
                .filter(term -> !term.isConstant())
                .distinct()
                .toList();
        if (terms.size() < 2) {
            throw UserError.of("coint.form");
        }
        return terms;
    }

    private static Finding test(Call call, Cointegration.Kind kind) {
        Options options = call.options();
        return new Cointegration(
                        kind,
                        options.value(UnitRootCommand.TERMS),
                        options.get(UnitRootCommand.LAG),
                        kind == Cointegration.Kind.WESTERLUND ? options.value(LEAD) : 0,
                        options.get(BAND),
                        Resampling.read(options))
                .test(
                        Observed.together(call.panel(), call.sample(), terms(call)),
                        call.environment().progress());
    }

    private static Remedy estimating(Estimator method, List<Term> terms, Call call) {
        ModelSpec spec = method.shorthands()
                .completed(ModelSpec.of(
                                method,
                                Terms.of(terms.get(0), terms.subList(1, terms.size()))
                                        .withConstant())
                        .with(call.sample()));
        return new Remedy(
                method.label(),
                ModelSyntax.write(spec, call.workspace().sample()).text());
    }
}
