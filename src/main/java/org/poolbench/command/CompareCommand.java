package org.poolbench.command;

import java.util.Comparator;
import java.util.List;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.report.EstimateReport;
import org.poolbench.report.SideBySide;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** Puts equations side by side. */
public final class CompareCommand {
    public static final Option<Boolean> T_STATISTICS = Option.flag("t");
    public static final Option<Boolean> NO_STARS = Option.flag("nostars");
    public static final Option<Integer> DECIMALS = Option.whole("dec", 0, 12);

    private CompareCommand() {}

    static Outcome run(Call call) {
        Options options = call.options(T_STATISTICS, NO_STARS, DECIMALS);
        List<String> names = Syntax.words(call.statement().arguments());
        Workspace workspace = call.workspace();
        workspace.equation("");
        List<Equation> equations = names.isEmpty()
                ? workspace.equations().stream()
                        .sorted(Comparator.comparing(Equation::name))
                        .toList()
                : names.stream().map(workspace::equation).toList();
        SideBySide table = new SideBySide(
                equations.stream()
                        .map(equation -> new SideBySide.Model(Text.literal(equation.name()), equation.estimate()))
                        .toList(),
                new SideBySide.Style(
                        options.has(T_STATISTICS),
                        !options.has(NO_STARS),
                        options.get(DECIMALS).stream()
                                .mapToInt(Integer::intValue)
                                .findFirst()));
        return call.showing(
                new Report(Text.of("report.comparison"), table.blocks(), List.of(), () -> {
                    Data.Fields data = new Data.Fields();
                    equations.forEach(equation -> data.child("equations")
                            .put(equation.name(), EstimateReport.data(equation.name(), equation.estimate())));
                    return data;
                }),
                equations);
    }
}
