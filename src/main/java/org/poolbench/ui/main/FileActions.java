package org.poolbench.ui.main;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.input.Clipboard;
import javafx.stage.WindowEvent;
import org.poolbench.command.file.FilePatterns;
import org.poolbench.command.file.LoadCommand;
import org.poolbench.command.file.ReportCommand;
import org.poolbench.command.file.SaveCommand;
import org.poolbench.command.script.Program;
import org.poolbench.importing.Imported;
import org.poolbench.importing.format.Formats;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.ui.importer.ImportDialog;
import org.poolbench.ui.importer.ImportMode;
import org.poolbench.ui.kit.ProgramText;
import org.poolbench.ui.kit.QuestionDialogs;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.pool.WorkfileDialog;
import org.poolbench.ui.start.SampleData;
import org.poolbench.ui.writeup.WriteUpDialog;
import org.poolbench.workfile.SafeFiles;
import org.poolbench.workfile.Workspace;
import org.poolbench.workfile.format.WorkfileReader;
import org.poolbench.workfile.format.WorkfileWriter;

/** Opens and saves files, asking first where work would be lost. */
public final class FileActions {

    final Action open;
    final Action paste;
    final Action merge;
    final Action append;
    final Action save;
    final Action saveAs;
    final Action report;
    final Action writeUp;
    final Action newWorkfile;
    final Action newProgram;
    final Action quit;

    private final WindowContext context;
    private final Consumer<ProgramText> openProgram;

    FileActions(WindowContext context, Consumer<ProgramText> openProgram) {
        this.context = context;
        this.openProgram = openProgram;
        this.open = Action.always("window.open", () -> open(choose(), Optional.of(ImportMode.REPLACE)))
                .shortcut("Shortcut+O");
        this.paste = Action.always("window.paste-data", this::paste).shortcut("Shortcut+Shift+V");
        this.merge = Action.onData("window.merge", () -> open(choose(), Optional.of(ImportMode.MERGE)));
        this.append = Action.onData("importer.append-file", () -> open(choose(), Optional.of(ImportMode.APPEND)));
        this.save = Action.onData("window.save", () -> save(() -> {})).shortcut("Shortcut+S");
        this.saveAs =
                Action.onData("window.save-as", () -> saveInTurn(() -> saveTo(context.chooseWorkfile(), () -> {})));
        this.report = Action.onData("window.report", () -> context.perform(new ReportCommand().with("")));
        this.writeUp = Action.onEquations("writeup.menu", () -> WriteUpDialog.show(context));
        this.newWorkfile =
                Action.always("window.new-workfile", () -> confirmDiscard(() -> WorkfileDialog.show(context)));
        this.newProgram = Action.always(
                "window.new-program", () -> openProgram.accept(new ProgramText(Optional.empty(), "", "")));
        this.quit = Action.always(
                        "window.quit",
                        () -> context.stage()
                                .fireEvent(new WindowEvent(context.stage(), WindowEvent.WINDOW_CLOSE_REQUEST)))
                .shortcut("Shortcut+Q");
    }

    List<Action> recent() {
        return context.settings().recentFiles().stream()
                .map(file -> Action.named(Text.literal(file.toString()), () -> open(file)))
                .toList();
    }

    List<Action> samples() {
        return Stream.concat(
                        Arrays.stream(SampleData.values())
                                .map(sample -> Action.named(sample.title(), () -> openSample(sample))),
                        Stream.of(Action.always("program.sample", this::openSampleProgram)))
                .toList();
    }

    private List<Path> choose() {
        return context.chooseSeveralToOpen(Stream.concat(Stream.of("pool", "prg"), Formats.EXTENSIONS.stream())
                .toList());
    }

    public void open(Path file) {
        open(List.of(file), Optional.of(ImportMode.REPLACE));
    }

    /** Files that are dropped on open data may be meant to join it. */
    public void drop(List<Path> files) {
        open(files, Optional.empty());
    }

    private void open(List<Path> files, Optional<ImportMode> mode) {
        if (files.size() == 1) {
            open(files.get(0), mode);
        } else if (files.stream().anyMatch(file -> isProgram(file) || WorkfileReader.isWorkfile(file))) {
            context.alert(Text.of("importer.only-data-files"));
        } else if (!files.isEmpty()) {
            importDialog(FilePatterns.inOrder(files), mode);
        }
    }

    private static boolean isProgram(Path file) {
        return file.toString().toLowerCase(Locale.ROOT).endsWith(".prg");
    }

    private void open(Path file, Optional<ImportMode> mode) {
        if (isProgram(file)) {
            context.background()
                    .run(
                            () -> Program.read(file),
                            text -> openProgram.accept(new ProgramText(Optional.of(file), text, text)),
                            context::fail);
        } else if (WorkfileReader.isWorkfile(file)
                && mode.filter(chosen -> chosen != ImportMode.REPLACE).isPresent()) {
            context.alert(Text.of("importer.workfile-not-added"));
        } else if (WorkfileReader.isWorkfile(file)) {
            confirmDiscard(() -> context.perform(new LoadCommand().withFile(file), () -> opened(file)));
        } else {
            importDialog(List.of(file), mode);
        }
    }

    private void opened(Path file) {
        context.settings().remember(file);
        context.session().forgetHistory();
    }

    /** One of several files would not bring the panel back, so it is not listed as recent. */
    private void importDialog(List<Path> files, Optional<ImportMode> mode) {
        new ImportDialog(
                        context,
                        files,
                        mode,
                        this::confirmDiscard,
                        files.size() == 1 ? () -> opened(files.get(0)) : context.session()::forgetHistory)
                .show();
    }

    void openSample(SampleData sample) {
        confirmDiscard(() -> context.session()
                .run(
                        sample.opening(context.settings().folder("samples"), context.translator()),
                        result -> context.session().startAfresh(),
                        context::fail));
    }

    /** The program loads a workfile, which is made beside it. */
    private void openSampleProgram() {
        context.background()
                .run(
                        () -> {
                            Path folder = context.settings().folder("samples");
                            Panel grunfeld = Imported.read(
                                            SampleData.GRUNFELD.copyTo(folder), Options.NONE, Progress.UNWATCHED)
                                    .panel();
                            WorkfileWriter.save(Workspace.EMPTY.with(grunfeld), folder.resolve("grunfeld.pool"));
                            return SampleData.copy("hausman.prg", folder);
                        },
                        this::open,
                        context::fail);
    }

    /** The text goes into a file of its own, so that the log can import it again. */
    private void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text == null || text.isBlank()) {
            context.alert(Text.of("window.clipboard-empty"));
            return;
        }
        context.background()
                .run(
                        () -> {
                            Path file = context.settings()
                                    .folder("pasted")
                                    .resolve("pasted-" + Integer.toHexString(text.hashCode()) + ".txt");
                            SafeFiles.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
                            return file;
                        },
                        this::open,
                        context::fail);
    }

    private void save(Runnable then) {
        saveInTurn(() -> saveTo(context.session().workfile().or(context::chooseWorkfile), then));
    }

    /** The file is chosen late, since a running program may yet open another. */
    private void saveInTurn(Runnable save) {
        if (context.session().work().running().get()) {
            context.status().accept(Text.of("window.save-waits"));
        }
        context.session().inTurn(save);
    }

    private void saveTo(Optional<Path> chosen, Runnable then) {
        chosen.ifPresent(file -> context.run(new SaveCommand().withFile(file), () -> {
            context.settings().remember(file);
            context.status().accept(Text.of("window.saved", file.toString()));
            then.run();
        }));
    }

    void confirmDiscard(Runnable then) {
        if (!context.session().hasUnsavedWork() || context.workspace().data().isEmpty()) {
            then.run();
            return;
        }
        new QuestionDialogs(context).aboutUnsavedWork(() -> save(then), then).show();
    }
}
