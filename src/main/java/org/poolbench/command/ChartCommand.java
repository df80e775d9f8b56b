package org.poolbench.command;

import java.util.List;
import java.util.stream.Stream;
import org.poolbench.document.Report;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Workspace;

/** Changes the look of a chart, which is named by the command that draws it, and shows it. The options replace any earlier ones. */
public record ChartCommand() implements Command {
    static final String VERB = "chart";
    private static final Option<Integer> NUMBER = Option.whole("n", 1, 1000).byDefault(1);

    public static Statement changing(Statement view, int number, Options look) {
        return new ChartCommand().with(look.set(NUMBER, number), view.text());
    }

    @Override
    public String verb() {
        return VERB;
    }

    @Override
    public Kind kind() {
        return Kind.EDITS;
    }

    @Override
    public List<Option<?>> options() {
        return Stream.concat(ChartLooks.OPTIONS.stream(), Stream.of(NUMBER)).toList();
    }

    /** A title may well have a % or a ! in it. */
    @Override
    public boolean takesValues() {
        return false;
    }

    @Override
    public Statement viewOf(Call call) {
        if (call.arguments().isEmpty()) {
            throw UserError.of("chart.form");
        }
        Statement view = Shorthand.withSeriesAsArgument(Statement.parse(call.arguments()), call.workspace());
        if (!Commands.of(view).onlyShows(view)) {
            throw UserError.of("chart.form").at(call.arguments());
        }
        return call.as(view).addressed();
    }

    @Override
    public Outcome run(Call call) {
        Statement view = viewOf(call);
        Report report = call.as(view).view();
        int number = call.options().value(NUMBER);
        if (number > report.charts().size()) {
            throw UserError.of("chart.too-few", view.text(), report.charts().size())
                    .at(call.arguments());
        }
        Workspace changed = ChartLooks.with(call.workspace(), view, number, call.options());
        // A graph that was never listed would otherwise be saved with no way to open it.
        boolean listed = Commands.of(view).kind() == Kind.RESULT;
        return Outcome.of(listed ? Results.with(changed, view) : changed, ChartLooks.applied(report, view, changed));
    }
}
