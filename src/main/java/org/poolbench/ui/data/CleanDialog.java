package org.poolbench.ui.data;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poolbench.command.Cleaning;
import org.poolbench.command.Commands;
import org.poolbench.option.Option;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Modal;
import org.poolbench.ui.kit.OptionField;
import org.poolbench.ui.kit.TickList;
import org.poolbench.ui.kit.WindowContext;

/** The dialog of any cleaning command: series to tick, its options, and what it would do. */
public final class CleanDialog {
    private static final double LIST_WIDTH = 270;

    private final WindowContext context;
    private final Cleaning command;
    private final CleanModel model;
    private final FlowPane fields = new FlowPane(16, 8);
    private final EffectPane effect;

    public CleanDialog(WindowContext context, Cleaning command, Cleaning.Chosen initial) {
        this.context = context;
        this.command = command;
        this.model = new CleanModel(command, context.workspace().panel(), initial);
        this.effect = new EffectPane(context);
    }

    /** Runs a command that a report offers. One that cleans data shows its effect first. */
    public static void offer(WindowContext context, Statement statement) {
        if (Commands.of(statement) instanceof Cleaning cleaning) {
            new CleanDialog(context, cleaning, cleaning.chosen(statement)).show();
        } else {
            context.perform(statement);
        }
    }

    public void show() {
        Label about = Controls.paragraph(context.text(command.about()), "remark");
        about.setPrefWidth(100);
        VBox lists = new VBox(10);
        IntStream.range(0, command.boxes().size())
                .forEach(box -> lists.getChildren().add(list(box)));
        lists.setMinWidth(LIST_WIDTH);
        lists.setPrefWidth(LIST_WIDTH);
        Controls.show(lists, !command.boxes().isEmpty());
        fields.setRowValignment(VPos.CENTER);
        fields.setMinHeight(Region.USE_PREF_SIZE);
        Modal modal = new Modal(
                context,
                command.title(),
                new VBox(
                        10,
                        about,
                        Controls.growing(new HBox(
                                14, lists, Controls.growing(new VBox(10, fields, Controls.growing(effect)))))));
        modal.mainButton("clean.apply", effect.works(), () -> effect.apply(modal, model::statement))
                .onClosed(effect::cancel);
        drawFields();
        refresh();
        modal.show(command.boxes().isEmpty() ? 760 : 1160, command.boxes().isEmpty() ? 400 : 600);
    }

    private Node list(int box) {
        List<String> names = model.offered(box);
        TickList list = new TickList(
                context,
                "data.search",
                names,
                index -> model.isTicked(box, names.get(index)),
                (index, on) -> model.tick(box, names.get(index), on),
                this::refresh);
        return Controls.growing(context.controls()
                .field(
                        command.boxes().get(box).promptKey(),
                        Controls.growing(Controls.identified(list, "clean-list-" + box))));
    }

    private void drawFields() {
        fields.getChildren().setAll(model.fields().stream().map(this::field).toList());
    }

    private <T> Node field(Option<T> option) {
        return new OptionField<>(context.controls(), option, value -> {
                    List<Optional<String>> before = model.labels();
                    model.set(option, value);
                    if (!model.labels().equals(before)) {
                        Platform.runLater(this::drawFields);
                    }
                    refresh();
                })
                .showing(model.get(option)
                        .or(() -> option.offer().values().isEmpty() ? option.standard() : Optional.empty()))
                .inline();
    }

    private void refresh() {
        effect.show(model::statement);
    }
}
