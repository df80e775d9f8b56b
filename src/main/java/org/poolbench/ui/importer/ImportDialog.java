package org.poolbench.ui.importer;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poolbench.document.Block;
import org.poolbench.importing.Imported;
import org.poolbench.importing.Question;
import org.poolbench.importing.combine.DataFile;
import org.poolbench.importing.layout.Detection;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.report.DataSheet;
import org.poolbench.report.SheetLayout;
import org.poolbench.ui.kit.BusySign;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Delayed;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.Switcher;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.view.ValueTable;

/** The file as it is, the panel as it will be, and the controls that correct each guess. */
public final class ImportDialog {
    private final WindowContext context;
    private final ImportModel model;
    private final Label sentence = Controls.identified(Controls.paragraph("", "heading"), "importer-sentence");
    private final ValueTable fileView;
    private final ValueTable panelView;
    private final Label panelCaption = Controls.paragraph("", "caption");
    private final VBox problemArea = new VBox();
    private final VBox notes = new VBox(6);
    private final ScrollPane notesPane = Controls.scrolling(notes);
    private final Modal modal;

    /**
     * @param mode empty to propose the likeliest
     * @param confirm asks, if need be, before the open work is replaced, and then goes on
     */
    public ImportDialog(
            WindowContext context,
            List<Path> files,
            Optional<ImportMode> mode,
            Consumer<Runnable> confirm,
            Runnable onReplaced) {
        this.context = context;
        this.model = new ImportModel(files, mode, context.workspace().data(), context.background());
        this.fileView = Controls.identified(new ValueTable(context), "importer-file");
        this.panelView = Controls.identified(new ValueTable(context), "importer-panel");
        this.modal = new Modal(context, Text.of("importer.title", DataFile.title(files)), content());
        Runnable replace = () -> modal.submit(model::takeCommand, result -> onReplaced.run());
        modal.mainButton("importer.import", model.ready(), () -> {
                    if (model.mode() == ImportMode.REPLACE) {
                        confirm.accept(replace);
                    } else {
                        modal.submit(
                                model::takeCommand,
                                result -> context.status().accept(Text.of("importer.added", DataFile.title(files))));
                    }
                })
                .onClosed(model.work()::cancel);
        Latest work = model.work();
        modal.aside(Delayed.whileTrue(new BusySign(work, work.running()), work.running()));
        model.onChange(() -> show(model.preview()));
    }

    public void show() {
        show(model.preview());
        modal.show(
                model.open().isPresent() || model.paths().size() > 1 ? 1240 : 1140,
                model.open().isPresent() ? 680 : 640);
        model.start();
    }

    private Region content() {
        Controls controls = context.controls();
        ScrollPane side = Controls.styled(Controls.scrolling(new ImportControls(context, model)), "side-options");
        HBox legend = Controls.row(
                controls.label("importer.the-file", "caption"),
                filePicker(),
                Controls.spacer(),
                controls.label("importer.legend-header", "legend", "header-cell"),
                controls.label("model.unit-title", "legend", "unit-cell"),
                controls.label("model.period-title", "legend", "period-cell"));
        problemArea.setMinHeight(Region.USE_PREF_SIZE);
        fileView.setPrefHeight(100);
        panelView.setPrefHeight(100);
        notesPane.setMaxHeight(135);
        notesPane.setMinHeight(Region.USE_PREF_SIZE);
        notesPane
                .prefHeightProperty()
                .bind(Bindings.min(135, notes.heightProperty().add(2)));
        VBox previews = new VBox(
                6,
                sentence,
                legend,
                Controls.growing(fileView),
                panelCaption,
                Controls.growing(panelView),
                problemArea,
                notesPane);
        previews.setPrefWidth(100);
        HBox columns = new HBox(14, side, Controls.growing(previews), new MatchingPane(context, model));
        columns.setMinHeight(0);
        return model.open().isPresent() ? new VBox(12, modes(), Controls.growing(columns)) : columns;
    }

    private Node modes() {
        Switcher<ImportMode> modes = new Switcher<>(
                context.translator(),
                List.of(ImportMode.MERGE, ImportMode.APPEND, ImportMode.REPLACE),
                mode -> mode.choiceKey);
        modes.choose(model.mode());
        modes.onChange(() -> {
            if (modes.chosen() != model.mode()) {
                model.choose(modes.chosen());
            }
        });
        model.onChange(() -> modes.choose(model.mode()));
        return modes;
    }

    private Node filePicker() {
        Picker<Path> picker = Controls.identified(
                new Picker<>(file -> String.valueOf(file.getFileName()), model::showFile), "importer.the-file");
        picker.offer(model.paths(), model.paths().get(0));
        picker.setAccessibleText(context.text("importer.the-file"));
        Controls.show(picker, model.paths().size() > 1);
        return picker;
    }

    private void show(Preview preview) {
        if (sentence.getScene().lookup("#importer-import") instanceof Button main) {
            main.setText(context.text(model.mode().buttonKey));
        }
        sentence.setText(context.text(preview.imported()
                .map(Imported::description)
                .or(() -> model.shownFile().flatMap(DataFile::detection).map(Detection::description))
                .orElse(Text.of(preview.problem().isPresent() ? "importer.not-understood" : "importer.reading"))));
        FilePreview.show(fileView, model.shownFile());
        Optional<Panel> panel = preview.imported().map(Imported::panel);
        // The file's own words also stand in the sentence, the notes and the lists of columns.
        sentence.getScene().getRoot().setStyle(fileView.getStyle());
        panelCaption.setText(panel.map(read -> context.text(
                        model.mode() == ImportMode.MERGE ? "importer.the-merged-panel-is" : "importer.the-panel-is",
                        read.summary()))
                .orElse(context.text("importer.the-panel")));
        panelView.display(Block.Table.NONE, ValueTable.Marker.NONE);
        panel.ifPresent(read -> panelView.display(
                sheet(read), (row, column) -> column == 0 ? "unit-cell" : column == 1 ? "period-cell" : ""));
        notes.getChildren().clear();
        // Outside the scrolling notes, so that a long question never hides its answers.
        problemArea
                .getChildren()
                .setAll(preview.problem().stream()
                        .map(problem -> problem(problem, preview.answers()))
                        .toList());
        Controls.show(problemArea, preview.problem().isPresent());
        Controls.show(notesPane, preview.problem().isEmpty());
        preview.imported().stream()
                .flatMap(imported -> imported.notes().stream())
                // The list of pairs shows these in full.
                .filter(note -> preview.pairing()
                        .filter(pairing -> pairing.notes().contains(note))
                        .isEmpty())
                .sorted(Comparator.comparing((Note note) -> !note.isWarning())
                        .thenComparing(note -> note.code() == Note.Code.AGGREGATES))
                .forEach(note -> notes.getChildren()
                        .add(
                                note.isWarning()
                                        ? Controls.paragraph(context.text(note.text()), "notice", "caution")
                                        : Controls.paragraph(context.text(note.text()), "remark")));
    }

    /** After a merge, the new series come first, and only in the rows where they have values. */
    private Block.Table sheet(Panel panel) {
        Optional<Panel> before = model.open().filter(open -> model.mode() == ImportMode.MERGE);
        List<Series> added = panel.series().stream()
                .filter(series ->
                        before.filter(open -> !open.has(series.name())).isPresent())
                .toList();
        int[] rows = IntStream.range(0, panel.index().rows())
                .filter(row -> before.isEmpty() || hasValue(added, row))
                .toArray();
        return DataSheet.of(
                        panel.index(),
                        rows,
                        Stream.concat(added.stream(), panel.series().stream())
                                .distinct()
                                .toList(),
                        SheetLayout.BY_UNIT)
                .table();
    }

    private static boolean hasValue(List<Series> series, int row) {
        for (Series one : series) {
            if (!one.isMissing(row)) {
                return true;
            }
        }
        return false;
    }

    private Node problem(UserError problem, List<Question.Answer> answers) {
        Text text = problem instanceof Question question ? question.problem() : problem.text();
        VBox box = Controls.styled(
                new VBox(8, Controls.identified(Controls.paragraph(context.text(text)), "importer-problem")),
                "notice",
                answers.isEmpty() ? "error" : "caution");
        if (!answers.isEmpty()) {
            box.getChildren()
                    .add(new FlowPane(
                            8,
                            6,
                            answers.stream()
                                    .map(answer -> {
                                        Button button = new Button(context.text(answer.label()));
                                        button.setMnemonicParsing(false);
                                        button.setOnAction(event -> model.answer(answer));
                                        return button;
                                    })
                                    .toArray(Node[]::new)));
        }
        return box;
    }
}
