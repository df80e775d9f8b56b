package org.poolbench.ui.estimation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poolbench.command.data.GroupCommand;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.expr.Term;
import org.poolbench.message.Attempt;
import org.poolbench.message.UserError;
import org.poolbench.panel.Panel;
import org.poolbench.ui.data.SeriesList;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** The series on the left and the boxes that they move into: by button, double click or drag. */
public final class TermChooser extends HBox {
    private final Map<TermBox, SlotBox> boxes = new HashMap<>();
    private final VBox right = new VBox(8);
    private final Function<TermBox, SlotBox> maker;

    public TermChooser(WindowContext context, EstimateModel model, Consumer<UserError> onProblem) {
        super(10);
        Controls controls = context.controls();
        SeriesList series = new SeriesList(context, "dialog-series");
        model.follow(() -> series.offer(entries(context)));
        TextField typed = controls.textField("dialog.expression");
        BiConsumer<TermBox, String> add = (slot, text) -> {
            try {
                String list = GroupCommand.expanded(text, context.workspace());
                model.add(
                        slot,
                        typed.getText().equals(text) && !text.isBlank() && list.equals(text)
                                ? typedTerms(text)
                                : Term.parseList(list));
                typed.clear();
            } catch (UserError problem) {
                onProblem.accept(problem);
            }
        };
        series.onActivate(name -> add.accept(model.nextSlot(), name));
        typed.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !typed.getText().isBlank()) {
                add.accept(model.nextSlot(), typed.getText());
                event.consume();
            }
        });
        VBox left = new VBox(6, Controls.growing(controls.field("report.series", Controls.growing(series))), typed);
        left.setPrefWidth(215);
        left.setMinWidth(180);
        this.maker = slot -> new SlotBox(
                context,
                model,
                slot,
                () -> typed.getText().isBlank() ? String.join(" ", series.selected()) : typed.getText(),
                text -> add.accept(slot, text));
        right.setPrefWidth(100);
        getChildren().addAll(left, Controls.growing(right));
    }

    private static List<SeriesList.Entry> entries(WindowContext context) {
        Panel panel = context.workspace().panel();
        List<SeriesList.Entry> entries = new ArrayList<>(SeriesList.entries(context, panel));
        context.workspace()
                .variables()
                .keySet()
                .forEach(name -> GroupCommand.members(name, context.workspace())
                        .ifPresent(members -> entries.add(new SeriesList.Entry(name, members))));
        entries.add(new SeriesList.Entry("c", context.text("dialog.constant")));
        entries.add(new SeriesList.Entry("@trend", context.text("dialog.trend")));
        entries.add(new SeriesList.Entry(panel.index().periodName(), context.text("model.period")));
        return entries;
    }

    /** One expression, spaces and all, if it reads as one; otherwise a list. */
    private static List<Term> typedTerms(String text) {
        return Attempt.of(() -> List.of(Term.parse(text))).result().orElseGet(() -> Term.parseList(text));
    }

    public void showOnly(List<TermBox> slots) {
        List<SlotBox> shown =
                slots.stream().map(slot -> boxes.computeIfAbsent(slot, maker)).toList();
        if (!shown.equals(right.getChildren())) {
            right.getChildren().setAll(shown);
        }
    }
}
