package org.poolbench.command.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Environment;
import org.poolbench.command.Outcome;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.expr.Syntax;
import org.poolbench.importing.format.Formats;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.panel.Panel;
import org.poolbench.render.dataset.DatasetFormat;
import org.poolbench.report.DataReports;
import org.poolbench.syntax.Statement;

/** Writes the whole panel for another program, whatever the sample. With a plain name it saves the workfile. */
public record SaveDataCommand() implements Command {
    private static final Option<DatasetFormat> TYPE = Option.choice("type", DatasetFormat.values());

    @Override
    public String verb() {
        return "wfsave";
    }

    @Override
    public Kind kind() {
        return Kind.FILES;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TYPE);
    }

    @Override
    public Statement standsFor(Statement statement, Environment environment) {
        String name = Syntax.unquote(statement.arguments());
        boolean isWorkfile =
                !name.isEmpty() && statement.options().isEmpty() && !Formats.EXTENSIONS.contains(extension(name));
        return isWorkfile ? statement.as(new SaveCommand().verb()) : statement;
    }

    @Override
    public Outcome run(Call call) {
        Path named = call.file();
        Optional<DatasetFormat> ofName = DatasetFormat.ofExtension(extension(named.toString()));
        DatasetFormat format = call.options()
                .get(TYPE)
                .or(() -> ofName)
                .orElseThrow(() -> UserError.of("wfsave.unknown-format", extension(named.toString())));
        Path file = ofName.equals(Optional.of(format)) ? named : Path.of(named + "." + format.extension());
        Panel panel = call.panel();
        Environment environment = call.environment();
        Optional<Report> kept = environment
                .dataFiles()
                .write(file, out -> format.write(panel, out), environment.overseer())
                .map(old -> DataReports.keptBeside(file, old));
        List<Note> notes = format.notes(panel);
        Report remark = kept.orElseGet(() -> new Report(
                        Text.of("view.exported", String.valueOf(file.getFileName())),
                        List.of(),
                        List.of(),
                        Data.Fields::new))
                .withNotes(notes);
        return remark.notes().isEmpty() ? Outcome.of(call.workspace()) : Outcome.remarking(call.workspace(), remark);
    }

    private static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }
}
