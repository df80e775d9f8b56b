package org.poolbench.command.file;

import java.nio.file.Path;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Environment;
import org.poolbench.command.Outcome;
import org.poolbench.document.Report;
import org.poolbench.message.UserError;
import org.poolbench.render.ExportFormat;
import org.poolbench.report.DataReports;

/** Writes the latest output to a file, in the format that its extension names. */
public record ExportCommand() implements Command {

    @Override
    public String verb() {
        return "export";
    }

    @Override
    public Kind kind() {
        return Kind.FILES;
    }

    @Override
    public Outcome run(Call call) {
        return write(call.latestOutput().orElseThrow(() -> UserError.of("command.nothing-to-export")), call);
    }

    static Outcome write(Report report, Call call) {
        Path file = call.file();
        ExportFormat format = ExportFormat.of(file);
        Environment environment = call.environment();
        return environment
                .dataFiles()
                .write(file, out -> format.write(report, environment.translator(), out), environment.overseer())
                .map(kept -> Outcome.remarking(call.workspace(), DataReports.keptBeside(file, kept)))
                .orElse(Outcome.of(call.workspace()));
    }
}
