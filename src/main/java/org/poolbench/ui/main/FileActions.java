package org.poolbench.ui.main;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.input.Clipboard;
import javafx.stage.WindowEvent;
import org.poolbench.command.Verb;
import org.poolbench.command.script.Program;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Imported;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.ui.importer.ImportDialog;
import org.poolbench.ui.kit.Desk;
import org.poolbench.ui.kit.ProgramText;
import org.poolbench.ui.kit.QuestionDialogs;
import org.poolbench.ui.pool.WorkfileDialog;
import org.poolbench.ui.start.SampleData;
import org.poolbench.workfile.SafeFiles;
import org.poolbench.workfile.WorkfileReader;
import org.poolbench.workfile.WorkfileWriter;
import org.poolbench.workfile.Workspace;

/** Opens and saves files, asking first where work would be lost. */
public final class FileActions {
    private static final List<String> EXTENSIONS =
            List.of("pool", "xlsx", "xlsm", "xls", "csv", "tsv", "txt", "dat", "dta", "wf1", "prg");

    final Action open;
    final Action paste;
    final Action merge;
    final Action save;
    final Action saveAs;
    final Action report;
    final Action newWorkfile;
    final Action newProgram;
    final Action quit;

    private final Desk desk;
    private final Consumer<ProgramText> openProgram;

    FileActions(Desk desk, Consumer<ProgramText> openProgram) {
        this.desk = desk;
        this.openProgram = openProgram;
        this.open = Action.always("window.open", () -> choose().ifPresent(this::open))
                .shortcut("Shortcut+O");
        this.paste = Action.always("window.paste-data", this::paste).shortcut("Shortcut+Shift+V");
        this.merge = Action.onData(
                "window.merge",
                () -> choose().ifPresent(file -> importDialog(file, Options.NONE.with(ImportOptions.MERGE, true))));
        this.save = Action.onData("window.save", () -> save(() -> {})).shortcut("Shortcut+S");
        this.saveAs = Action.onData("window.save-as", () -> saveInTurn(() -> saveTo(desk.chooseWorkfile(), () -> {})));
        this.report = Action.onData("window.report", () -> desk.perform(Verb.REPORT.with("")));
        this.newWorkfile = Action.always("window.new-workfile", () -> confirmDiscard(() -> WorkfileDialog.show(desk)));
        this.newProgram = Action.always(
                "window.new-program", () -> openProgram.accept(new ProgramText(Optional.empty(), "", "")));
        this.quit = Action.always(
                        "window.quit",
                        () -> desk.stage().fireEvent(new WindowEvent(desk.stage(), WindowEvent.WINDOW_CLOSE_REQUEST)))
                .shortcut("Shortcut+Q");
    }

    private Optional<Path> choose() {
        return desk.chooseToOpen(EXTENSIONS);
    }

    public void open(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".prg")) {
            desk.background()
                    .run(
                            () -> Program.read(file),
                            text -> openProgram.accept(new ProgramText(Optional.of(file), text, text)),
                            desk::fail);
        } else if (WorkfileReader.isWorkfile(file)) {
            confirmDiscard(() -> desk.perform(Verb.LOAD.withFile(file), () -> opened(file)));
        } else {
            importDialog(file, Options.NONE);
        }
    }

    private void opened(Path file) {
        desk.settings().remember(file);
        desk.session().forgetHistory();
    }

    private void importDialog(Path file, Options options) {
        new ImportDialog(desk, file, options, this::confirmDiscard, merged -> {
                    if (!merged) {
                        opened(file);
                    }
                })
                .show();
    }

    void openSample(SampleData sample) {
        confirmDiscard(() -> desk.run(
                Verb.IMPORT.withFile(sample.copyTo(desk.settings().folder("samples"))), desk.session()::forgetHistory));
    }

    /** The program loads a workfile, which is made beside it. */
    void openSampleProgram() {
        desk.background()
                .run(
                        () -> {
                            Path folder = desk.settings().folder("samples");
                            Panel grunfeld = Imported.read(
                                            SampleData.GRUNFELD.copyTo(folder), Options.NONE, Progress.UNWATCHED)
                                    .panel();
                            WorkfileWriter.save(Workspace.EMPTY.with(grunfeld), folder.resolve("grunfeld.pool"));
                            return SampleData.copy("hausman.prg", folder);
                        },
                        this::open,
                        desk::fail);
    }

    /** The text goes into a file of its own, so that the log can import it again. */
    private void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text == null || text.isBlank()) {
            desk.alert(Text.of("window.clipboard-empty"));
            return;
        }
        desk.background()
                .run(
                        () -> {
                            Path file = desk.settings()
                                    .folder("pasted")
                                    .resolve("pasted-" + Integer.toHexString(text.hashCode()) + ".txt");
                            SafeFiles.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
                            return file;
                        },
                        this::open,
                        desk::fail);
    }

    private void save(Runnable then) {
        saveInTurn(() -> saveTo(desk.session().workfile().or(desk::chooseWorkfile), then));
    }

    /** The file is chosen late, since a running program may yet open another. */
    private void saveInTurn(Runnable save) {
        if (desk.session().work().running().get()) {
            desk.status().accept(Text.of("window.save-waits"));
        }
        desk.session().inTurn(save);
    }

    private void saveTo(Optional<Path> chosen, Runnable then) {
        chosen.ifPresent(file -> desk.run(Verb.SAVE.withFile(file), () -> {
            desk.settings().remember(file);
            desk.status().accept(Text.of("window.saved", file.toString()));
            then.run();
        }));
    }

    void confirmDiscard(Runnable then) {
        if (!desk.session().hasUnsavedWork() || desk.workspace().data().isEmpty()) {
            then.run();
            return;
        }
        new QuestionDialogs(desk).aboutUnsavedWork(() -> save(then), then).show();
    }
}
