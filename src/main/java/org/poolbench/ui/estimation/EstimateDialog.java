package org.poolbench.ui.estimation;

import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextFlow;
import org.poolbench.command.equation.EstimateCommand;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Names;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.WindowContext;

/** The pool estimation dialog, without typing. */
public final class EstimateDialog {
    private final WindowContext context;
    private final EstimateModel model;
    private final TextField name = new TextField();
    private final Modal modal;
    private final String original;

    public EstimateDialog(WindowContext context, String equation, ModelSpec spec) {
        this.context = context;
        this.original = equation;
        this.model = new EstimateModel(context.workspace().panel(), spec, context.background());
        VBox content = new VBox(10);
        this.modal = new Modal(context, Text.of("dialog.title"), content);
        TermChooser chooser = new TermChooser(context, model, modal::fail);
        OptionsColumn options = new OptionsColumn(context, model);
        Runnable showSlots = () -> chooser.showOnly(Drafts.boxes(model.spec()).stream()
                .filter(slot -> !slot.equals(TermBox.BY_PERIOD)
                        || options.showsMore().get()
                        || !model.terms(slot).isEmpty())
                .toList());
        options.showsMore().addListener((property, old, shown) -> showSlots.run());
        model.follow(showSlots);
        model.follow(modal::clearProblem);
        HBox columns = new HBox(
                16, Controls.growing(chooser), Controls.styled(Controls.scrolling(options), "side-options", "wide"));
        columns.setMinHeight(0);
        columns.setPrefHeight(100);
        content.getChildren().addAll(Controls.growing(columns), summary());
        name.setText(equation);
        name.setPrefColumnCount(9);
        if (context.workspace().findEquation(equation).isPresent()) {
            CheckBox asNew =
                    Controls.identified(new CheckBox(context.text("dialog.as-new", equation)), "dialog.as-new");
            asNew.setMnemonicParsing(false);
            asNew.setOnAction(event ->
                    name.setText(asNew.isSelected() ? context.workspace().nextEquationName() : equation));
            modal.aside(asNew);
        }
        modal.aside(context.controls().inline("dialog.name", name))
                .onClosed(model::close)
                .mainButton("dialog.estimate", model.ready(), () -> modal.perform(this::command));
    }

    public EstimateDialog offeringEmpty(ModelSpec empty) {
        modal.aside(EmptyStart.button(context, model, empty));
        return this;
    }

    public void show() {
        modal.show(960, 620);
    }

    private Statement command() {
        String typed = name.getText().strip();
        if (!Names.isUsable(typed)) {
            throw UserError.of("panel.name-unusable", typed);
        }
        if (!typed.equalsIgnoreCase(original) && context.workspace().hasEquationNamed(typed)) {
            throw UserError.of("command.name-taken", typed);
        }
        return EstimateCommand.estimating(typed, model.spec(), context.workspace());
    }

    private Node summary() {
        TextFlow formula = new TextFlow();
        model.follow(() -> formula.getChildren()
                .setAll(Formula.of(model.spec()).pieces().stream()
                        .flatMap(piece -> Stream.of(
                                Controls.styled(new javafx.scene.text.Text(piece.text()), "symbol"),
                                Controls.styled(new javafx.scene.text.Text(piece.subscript()), "symbol", "subscript")))
                        .filter(text -> !text.getText().isEmpty())
                        .toList()));
        Label status = Controls.identified(Controls.paragraph("", "remark"), "dialog-status");
        status.textProperty().bind(model.status().map(context::text));
        VBox summary = Controls.styled(new VBox(5, formula, status), "formula");
        summary.setMinHeight(Region.USE_PREF_SIZE);
        return summary;
    }
}
