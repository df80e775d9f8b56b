package org.poolbench.ui.main;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.input.Clipboard;
import org.poolbench.command.FileCommands;
import org.poolbench.importing.ImportOptions;
import org.poolbench.message.Text;
import org.poolbench.option.Options;
import org.poolbench.ui.importer.ImportDialog;
import org.poolbench.ui.kit.Desk;
import org.poolbench.ui.kit.FileDialogs;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.start.SampleData;
import org.poolbench.workfile.SafeFiles;

/** Opens files, samples and pasted data. */
final class FileActions {
    private static final List<String> EXTENSIONS =
            List.of("xlsx", "xlsm", "xls", "csv", "tsv", "txt", "dat", "dta", "wf1");

    final Action open;
    final Action paste;
    final Action merge;
    final Action quit;

    private final Desk desk;

    FileActions(Desk desk) {
        this.desk = desk;
        this.open = Action.always("window.open", () -> choose().ifPresent(this::open))
                .shortcut("Shortcut+O");
        this.paste = Action.always("window.paste-data", this::paste).shortcut("Shortcut+Shift+V");
        this.merge = Action.onData(
                "window.merge",
                () -> choose().ifPresent(file -> importDialog(file, Options.NONE.with(ImportOptions.MERGE, true))));
        this.quit = Action.always("window.quit", () -> confirmDiscard(desk.stage()::close))
                .shortcut("Shortcut+Q");
    }

    private Optional<Path> choose() {
        return desk.chooseToOpen(List.of(
                new FileDialogs.Kind(desk.text("window.data-files"), EXTENSIONS),
                new FileDialogs.Kind(desk.text("window.all-files"), List.of("*"))));
    }

    void open(Path file) {
        importDialog(file, Options.NONE);
    }

    private void importDialog(Path file, Options options) {
        new ImportDialog(
                        desk,
                        file,
                        options,
                        this::confirmDiscard,
                        () -> desk.settings().remember(file))
                .show();
    }

    void openSample(SampleData sample) {
        confirmDiscard(() -> desk.run(
                FileCommands.importing(sample.copyTo(desk.settings().folder("samples")), Options.NONE), () -> {}));
    }

    /** The text goes into a file of its own, so that the log can import it again. */
    private void paste() {
        String text = Clipboard.getSystemClipboard().getString();
        if (text == null || text.isBlank()) {
            desk.alert(Text.of("window.clipboard-empty"));
            return;
        }
        Path file = desk.settings().folder("pasted").resolve("pasted-" + Integer.toHexString(text.hashCode()) + ".txt");
        desk.background()
                .run(
                        () -> {
                            SafeFiles.write(file, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
                            return file;
                        },
                        this::open,
                        desk::fail);
    }

    private void confirmDiscard(Runnable then) {
        if (desk.workspace().equations().isEmpty()) {
            then.run();
        } else {
            Modal.message(
                            desk,
                            "window.unsaved-title",
                            Text.of("window.unsaved", desk.workspace().name()))
                    .button("window.discard", then)
                    .closeButton("window.cancel")
                    .show();
        }
    }
}
