package org.poolbench.command.equation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.EstimateReport;
import org.poolbench.report.QuantileReport;
import org.poolbench.report.SideBySide;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** Puts equations side by side. */
public record CompareCommand() implements Command {
    private static final Option<Boolean> T_STATISTICS = Option.flag("t");
    private static final Option<Boolean> NO_STARS =
            Option.flag("nostars").labelled("window.stars").tickedWhenAbsent();
    private static final Option<Integer> DECIMALS = Option.whole("dec", 0, 12).labelled("window.decimals");

    @Override
    public String verb() {
        return "compare";
    }

    @Override
    public Kind kind() {
        return Kind.RESULT;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(T_STATISTICS, NO_STARS, DECIMALS);
    }

    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(new MenuEntry(
                MenuEntry.Place.EQUATIONS,
                "window.compare",
                new MenuEntry.SomeEquations("report.comparison", "window.pick-equations")));
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("window.compare-now")
                .withModes(
                        ResultTab.Mode.plain("report.standard-errors"),
                        ResultTab.Mode.of("window.t-statistics", T_STATISTICS))
                .withFields(NO_STARS, DECIMALS);
    }

    @Override
    public boolean readsEquations() {
        return true;
    }

    /** It only arranges numbers that the equations keep. */
    @Override
    public boolean isKept() {
        return false;
    }

    @Override
    public Outcome run(Call call) {
        Options options = call.options();
        List<String> names = Syntax.words(call.arguments());
        Workspace workspace = call.workspace();
        workspace.equation("");
        List<Equation> equations = names.isEmpty()
                ? workspace.equations().stream()
                        .sorted(Comparator.comparing(Equation::name))
                        .toList()
                : names.stream().map(workspace::equation).toList();
        SideBySide table = new SideBySide(
                equations.stream()
                        .flatMap(equation -> QuantileReport.columns(equation.name(), equation.estimate()))
                        .toList(),
                new SideBySide.Style(
                        options.has(T_STATISTICS),
                        !options.has(NO_STARS),
                        options.get(DECIMALS).stream()
                                .mapToInt(Integer::intValue)
                                .findFirst()));
        List<Block> blocks = new ArrayList<>(table.blocks());
        equations.forEach(equation -> blocks.addAll(QuantileReport.charts(equation.name(), equation.estimate())));
        return call.showing(
                new Report(Text.of("report.comparison"), blocks, List.of(), () -> {
                    Data.Fields data = new Data.Fields();
                    equations.forEach(equation -> data.child("equations")
                            .put(equation.name(), EstimateReport.data(equation.name(), equation.estimate())));
                    return data;
                }),
                equations);
    }
}
