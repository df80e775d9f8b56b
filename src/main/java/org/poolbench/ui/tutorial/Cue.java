package org.poolbench.ui.tutorial;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.Toggle;
import org.poolbench.estimate.form.TermBox;

/** Finds the control to point at in the window that is in front, if it is there. */
interface Cue {
    Optional<Node> in(Parent window);

    /** The control that was made from a message key, if it is shown. */
    static Cue control(String id) {
        return window -> shown(window, "#" + id.replace('.', '-')).findFirst();
    }

    static Cue unselected(String id) {
        return window -> control(id).in(window).filter(node -> node instanceof Toggle toggle && !toggle.isSelected());
    }

    static Cue selected(String id) {
        return window -> control(id).in(window).filter(node -> node instanceof Toggle toggle && toggle.isSelected());
    }

    /** A field, until it holds the text. Spaces do not count. */
    static Cue unfilled(String id, String text) {
        return window -> control(id)
                .in(window)
                .filter(node -> node instanceof TextField field
                        && !field.getText().replace(" ", "").equalsIgnoreCase(text.replace(" ", "")));
    }

    /** What makes a box of a dialog hold just this series: the cross of any other term, and then the series in the list. */
    static Cue filling(TermBox box, String series) {
        return window -> {
            List<Node> rows = shown(window, "#dialog-" + box.id())
                    .flatMap(list -> shown(list, ".list-cell"))
                    .toList();
            return rows.stream()
                    .filter(row -> !says(row, series))
                    .flatMap(row -> shown(row, "#dialog-remove-term"))
                    .findFirst()
                    .or(() -> rows.stream().anyMatch(row -> says(row, series))
                            ? Optional.empty()
                            : named("#dialog-series", ".list-cell", series).in(window));
        };
    }

    /** The row or tab that has a name. */
    static Cue named(String list, String entry, String name) {
        return window -> shown(window, list)
                .flatMap(within -> shown(within, entry))
                .filter(node -> says(node, name))
                .findFirst();
    }

    private static boolean says(Node entry, String text) {
        return shown(entry, ".label")
                .anyMatch(node -> node instanceof Label label && text.equalsIgnoreCase(label.getText()));
    }

    private static Stream<Node> shown(Node within, String selector) {
        return within.lookupAll(selector).stream()
                .filter(node ->
                        Stream.iterate(node, Objects::nonNull, Node::getParent).allMatch(Node::isVisible));
    }

    default Cue or(Cue other) {
        return window -> in(window).or(() -> other.in(window));
    }
}
