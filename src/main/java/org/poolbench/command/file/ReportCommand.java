package org.poolbench.command.file;

import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.document.Report;
import org.poolbench.syntax.Statement;

/** Shows the whole workfile as one report, or writes that to the file that is named. */
public record ReportCommand() implements Command {

    @Override
    public String verb() {
        return "report";
    }

    @Override
    public Kind kind() {
        return Kind.FILES;
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("window.report-now");
    }

    @Override
    public boolean onlyShows(Statement statement) {
        return statement.arguments().isEmpty();
    }

    @Override
    public boolean readsEquations() {
        return true;
    }

    @Override
    public Outcome run(Call call) {
        Report report = new WholeReport(call).build();
        return call.arguments().isEmpty() ? call.showing(report) : ExportCommand.write(report, call);
    }
}
