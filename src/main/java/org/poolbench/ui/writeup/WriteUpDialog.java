package org.poolbench.ui.writeup;

import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poolbench.chapter.ChapterOutline;
import org.poolbench.expr.Term;
import org.poolbench.message.DecimalSign;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Language;
import org.poolbench.message.Text;
import org.poolbench.render.paper.PaperFormat;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.help.HelpDialog;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Fonts;
import org.poolbench.ui.kit.Languages;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.view.ReportPane;
import org.poolbench.workfile.Equation;

/** An outline to tick and reorder, beside the chapter that it gives. */
public final class WriteUpDialog {

    private final WindowContext context;
    private final WriteUpModel model;
    private final Picker<PaperFormat> format;
    private final Modal modal;

    private WriteUpDialog(WindowContext context) {
        this.context = context;
        this.model = new WriteUpModel(context.workspace(), context.translator().language());
        this.format = context.controls().picker(PaperFormat.values(), PaperFormat.DOCX, picked -> {});
        ReportPane preview = new ReportPane(context, "");
        BooleanProperty ready = new SimpleBooleanProperty();
        model.follow(() -> {
            Optional<Statement> command = model.command(Optional.empty());
            ready.set(command.isPresent());
            preview.setStyle(new Fonts(model.language(), Stream.empty()).style());
            command.ifPresentOrElse(preview::show, () -> preview.hint(Text.of("writeup.nothing-ticked")));
        });
        ScrollPane choices = Controls.styled(Controls.scrolling(choices()), "side-options", "wide");
        preview.setMinWidth(0);
        this.modal = new Modal(context, Text.of("writeup.title"), new HBox(12, choices, Controls.growing(preview)));
        Picker<Language> language = Languages.picker(context, model.language(), model::choose);
        Picker<DecimalSign> sign = context.controls().picker(DecimalSign.values(), model.sign(), model::choose);
        model.follow(() -> sign.offer(sign.getItems(), model.sign()));
        modal.aside(
                        context.controls().inline("writeup.format", format),
                        context.controls().inline("window.language", language),
                        context.controls().inline("writeup.decimal", sign),
                        HelpDialog.button(context, () -> new HelpTopic("writeup.help")))
                .mainButton("writeup.save", ready, this::save);
    }

    /** There must be an equation. */
    public static void show(WindowContext context) {
        new WriteUpDialog(context).modal.show(1180, 620);
    }

    private Node choices() {
        Controls controls = context.controls();
        Label about = Controls.paragraph("", "remark");
        Picker<Equation> main = new Picker<>(this::nameOf, model::makeMain);
        Picker<Term> focus = new Picker<>(Term::key, model::focusOn);
        VBox focusField = controls.field("writeup.focus", focus);
        model.follow(() -> {
            about.setText(context.text(
                    switch (model.outline()) {
                        case JOURNAL -> "writeup.about-journal";
                        case STEPWISE -> "writeup.about-stepwise";
                        case BASELINE -> "writeup.about-baseline";
                    }));
            main.offer(model.all(), model.main());
            model.focus().ifPresent(term -> focus.offer(model.candidates(), term));
            Controls.show(focusField, model.candidates().size() > 1);
        });
        VBox column = new VBox(
                10,
                new VBox(
                        3,
                        controls.field(
                                "writeup.outline",
                                controls.picker(ChapterOutline.values(), model.outline(), model::choose)),
                        about));
        if (model.all().size() > 1) {
            column.getChildren()
                    .addAll(controls.field("writeup.main", main), controls.field("writeup.equations", equations()));
        }
        column.getChildren().addAll(focusField, controls.field("writeup.sections", new SectionList(context, model)));
        return Controls.styled(column, "options");
    }

    private String nameOf(Equation equation) {
        return context.text(
                "report.method-with", equation.name(), equation.spec().brief());
    }

    private Region equations() {
        FlowPane boxes = new FlowPane(12, 6);
        for (Equation equation : model.all()) {
            CheckBox box = new CheckBox(equation.name());
            box.setMnemonicParsing(false);
            box.setOnAction(event -> model.list(equation, box.isSelected()));
            model.follow(() -> {
                box.setSelected(model.isListed(equation));
                box.setDisable(equation.name().equals(model.main().name()));
            });
            boxes.getChildren().add(box);
        }
        return boxes;
    }

    private void save() {
        context.chooseToSave(
                        context.workspace().name() + "-results",
                        format.getValue().label(),
                        format.getValue().word())
                .ifPresent(file -> modal.submit(
                        () -> model.command(Optional.of(file)).orElseThrow(),
                        result ->
                                context.status().accept(Text.of("view.exported", String.valueOf(file.getFileName())))));
    }
}
