package org.poolbench.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.command.equation.OutputCommand;
import org.poolbench.document.ChartStyle;
import org.poolbench.document.Report;
import org.poolbench.message.Attempt;
import org.poolbench.message.Text;
import org.poolbench.model.ModelOptions;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.ChartLook;
import org.poolbench.workfile.Workspace;

/** The options that change a chart, and the changes that a workspace keeps. */
public final class ChartLooks {
    public static final Option<String> TITLE = words("title").labelled("chart.title");
    public static final Option<String> X_LABEL = words("xlabel").labelled("chart.x-label");
    public static final Option<String> Y_LABEL = words("ylabel").labelled("chart.y-label");
    public static final Option<Integer> WIDTH = Option.whole("width", 150, 2000).labelled("chart.width");
    public static final Option<Integer> HEIGHT =
            Option.whole("height", 120, 2000).labelled("chart.height");
    public static final Option<ChartStyle.Legend> LEGEND =
            Option.choice("legend", ChartStyle.Legend.values()).labelled("chart.legend");
    public static final Option<Boolean> BLACK_AND_WHITE = Option.flag("bw").labelled("chart.black-and-white");
    static final List<Option<?>> OPTIONS = List.of(TITLE, X_LABEL, Y_LABEL, WIDTH, HEIGHT, LEGEND, BLACK_AND_WHITE);

    private ChartLooks() {}

    /** Text that may be empty, to remove what the chart had. */
    private static Option<String> words(String word) {
        return new Option<>(word, Optional::of, text -> text, Text.of("common.takes-text"));
    }

    public static ChartStyle style(Options options) {
        return new ChartStyle(
                options.get(TITLE),
                options.get(X_LABEL),
                options.get(Y_LABEL),
                options.get(WIDTH),
                options.get(HEIGHT),
                options.get(LEGEND),
                options.has(BLACK_AND_WHITE));
    }

    /** The changes to one chart of a view. Those that this release cannot read count as none. */
    public static Options of(Statement view, int number, Workspace workspace) {
        Statement key = key(view, workspace);
        return workspace.charts().stream()
                .filter(look -> look.isOf(key, number))
                .findFirst()
                .flatMap(look -> Attempt.of(
                                () -> new Statement("", ChartCommand.VERB, look.options(), "").options(OPTIONS))
                        .result())
                .orElse(Options.NONE);
    }

    /** What a view showed, with its charts as the user has changed them. */
    public static Report applied(Report report, Statement view, Workspace workspace) {
        return report.charts().isEmpty() ? report : report.styled(number -> style(of(view, number, workspace)));
    }

    static Workspace with(Workspace workspace, Statement view, int number, Options options) {
        Statement key = key(view, workspace);
        String written =
                Statement.of(ChartCommand.VERB, options.only(OPTIONS), "").options();
        return workspace.withCharts(Stream.concat(
                        workspace.charts().stream().filter(look -> !look.isOf(key, number)),
                        written.isEmpty() ? Stream.empty() : Stream.of(new ChartLook(key, number, written)))
                .toList());
    }

    /** Another page, level or setting shows the same chart, whereas another mode shows a different one. */
    private static Statement key(Statement view, Workspace workspace) {
        Command command = Commands.of(view);
        if (command.kind() == Command.Kind.ESTIMATES) {
            return key(new OutputCommand().on(view.target()), workspace);
        }
        Statement bare = ChartOptions.without(view)
                .without(Significance.LEVEL)
                .without(ModelOptions.SAMPLE)
                .as(command.verb());
        for (Option<?> field : command.tab().fields()) {
            bare = bare.without(field);
        }
        return command.kind().addressesEquation() && view.target().isEmpty()
                ? bare.on(workspace.equation("").name())
                : bare;
    }
}
