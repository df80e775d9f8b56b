package org.poolbench.ui.kit;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.scene.layout.VBox;
import org.poolbench.message.Text;
import org.poolbench.syntax.Statement;

/** Asks for one or more names from a list, by ticking them. */
public final class PickDialog {
    private PickDialog() {}

    public static void show(
            WindowContext context,
            Text title,
            String promptKey,
            List<String> names,
            IntPredicate takes,
            Function<List<String>, Statement> command) {
        show(context, title, promptKey, names, name -> name, List.of(), takes, command);
    }

    /**
     * @param takes whether the command takes so many names
     * @param command makes the command from the names, in the order in which they were ticked
     */
    public static void show(
            WindowContext context,
            Text title,
            String promptKey,
            List<String> names,
            UnaryOperator<String> shownAs,
            List<String> initial,
            IntPredicate takes,
            Function<List<String>, Statement> command) {
        ObservableList<String> ticked = FXCollections.observableArrayList(
                initial.stream().filter(names::contains).toList());
        TickList list = new TickList(
                context,
                "data.search",
                names.stream().map(shownAs).toList(),
                index -> ticked.contains(names.get(index)),
                (index, on) -> {
                    ticked.remove(names.get(index));
                    if (on) {
                        ticked.add(names.get(index));
                    }
                },
                () -> {});
        Modal modal = new Modal(
                context, title, new VBox(8, Controls.paragraph(context.text(promptKey)), Controls.growing(list)));
        modal.mainButton(
                        "window.ok",
                        Bindings.createBooleanBinding(() -> takes.test(ticked.size()), ticked),
                        () -> modal.perform(() -> command.apply(List.copyOf(ticked))))
                .show(440, 430);
    }
}
