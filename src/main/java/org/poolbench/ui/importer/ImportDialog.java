package org.poolbench.ui.importer;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poolbench.document.Block;
import org.poolbench.expr.Sample;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Imported;
import org.poolbench.importing.Question;
import org.poolbench.importing.layout.Detection;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.report.DataSheet;
import org.poolbench.report.SheetLayout;
import org.poolbench.ui.kit.BusySign;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Delayed;
import org.poolbench.ui.kit.Latest;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.view.ValueTable;

/** The file as it is, the panel as it will be, and the controls that correct each guess. */
public final class ImportDialog {
    private final WindowContext context;
    private final ImportModel model;
    private final Label sentence = Controls.identified(Controls.paragraph("", "heading"), "importer-sentence");
    private final ValueTable fileView;
    private final ValueTable panelView;
    private final Label panelCaption = Controls.styled(new Label(), "caption");
    private final VBox notes = new VBox(6);
    private final ScrollPane notesPane = Controls.scrolling(notes);
    private final Modal modal;

    /**
     * @param confirm asks, if need be, before the open work is replaced, and then goes on
     * @param onImported is told whether the file was merged
     */
    public ImportDialog(
            WindowContext context,
            Path file,
            Options options,
            Consumer<Runnable> confirm,
            Consumer<Boolean> onImported) {
        this.context = context;
        this.model = new ImportModel(file, options, context.workspace().data(), context.background());
        this.fileView = Controls.identified(new ValueTable(context), "importer-file");
        this.panelView = Controls.identified(new ValueTable(context), "importer-panel");
        this.modal = new Modal(context, Text.of("importer.title", String.valueOf(file.getFileName())), content());
        Runnable submit = () -> modal.submit(
                model::takeCommand, result -> onImported.accept(model.options().has(ImportOptions.MERGE)));
        modal.mainButton(
                        "importer.import",
                        model.ready(),
                        () -> (model.options().has(ImportOptions.MERGE) ? (Consumer<Runnable>) Runnable::run : confirm)
                                .accept(submit))
                .onClosed(model.work()::cancel);
        Latest work = model.work();
        modal.aside(Delayed.whileTrue(new BusySign(work, work.running()), work.running()));
        if (context.workspace().data().isPresent()) {
            modal.aside(context.controls()
                    .checkBox(
                            "importer.merge",
                            options.has(ImportOptions.MERGE),
                            on -> model.choose(
                                    ImportOptions.MERGE, Optional.of(true).filter(set -> on))));
        }
        model.preview().addListener((property, old, preview) -> show(preview));
    }

    public void show() {
        show(model.preview().get());
        modal.show(1140, 640);
        model.read(model.options());
    }

    private Region content() {
        Controls controls = context.controls();
        ScrollPane side = Controls.styled(Controls.scrolling(new ImportControls(context, model)), "side-options");
        HBox legend = Controls.row(
                controls.label("importer.the-file", "caption"),
                Controls.spacer(),
                controls.label("importer.legend-header", "legend", "header-cell"),
                controls.label("model.unit-title", "legend", "unit-cell"),
                controls.label("model.period-title", "legend", "period-cell"));
        fileView.setPrefHeight(100);
        panelView.setPrefHeight(100);
        notesPane.setMaxHeight(135);
        notesPane.setMinHeight(Region.USE_PREF_SIZE);
        notesPane
                .prefHeightProperty()
                .bind(Bindings.min(135, notes.heightProperty().add(2)));
        VBox previews = new VBox(
                6, sentence, legend, Controls.growing(fileView), panelCaption, Controls.growing(panelView), notesPane);
        previews.setPrefWidth(100);
        return new HBox(14, side, Controls.growing(previews));
    }

    private void show(ImportModel.Preview preview) {
        sentence.setText(context.text(preview.detection()
                .map(Detection::description)
                .orElse(Text.of(preview.problem().isPresent() ? "importer.not-understood" : "importer.reading"))));
        FilePreview.show(fileView, preview);
        Optional<Panel> panel = preview.imported().map(Imported::panel);
        // The file's own words also stand in the sentence, the notes and the lists of columns.
        sentence.getScene().getRoot().setStyle(fileView.getStyle());
        panelCaption.setText(panel.map(read -> context.text("importer.the-panel-is", read.summary()))
                .orElse(context.text("importer.the-panel")));
        panelView.display(Block.Table.NONE, ValueTable.Marker.NONE);
        panel.ifPresent(read -> panelView.display(
                DataSheet.of(read.index(), Sample.ALL.rows(read), read.series(), SheetLayout.BY_UNIT)
                        .table(),
                (row, column) -> column == 0 ? "unit-cell" : column == 1 ? "period-cell" : ""));
        notes.getChildren().clear();
        preview.problem().ifPresent(problem -> notes.getChildren().add(problem(problem, preview.answers())));
        preview.imported().stream()
                .flatMap(imported -> imported.notes().stream())
                .sorted(Comparator.comparing(note -> !note.isWarning()))
                .forEach(note -> notes.getChildren()
                        .add(
                                note.isWarning()
                                        ? Controls.paragraph(context.text(note.text()), "notice", "caution")
                                        : Controls.paragraph(context.text(note.text()), "remark")));
    }

    private Node problem(UserError problem, List<Question.Answer> answers) {
        Text text = problem instanceof Question question ? question.problem() : problem.text();
        VBox box = Controls.styled(
                new VBox(8, Controls.identified(Controls.paragraph(context.text(text)), "importer-problem")),
                "notice",
                answers.isEmpty() ? "error" : "caution");
        if (!answers.isEmpty()) {
            box.getChildren()
                    .add(Controls.row(answers.stream()
                            .map(answer -> {
                                Button button = new Button(context.text(answer.label()));
                                button.setOnAction(event -> model.answer(answer));
                                return button;
                            })
                            .toArray(Node[]::new)));
        }
        return box;
    }
}
