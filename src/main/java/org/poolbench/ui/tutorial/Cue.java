package org.poolbench.ui.tutorial;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Label;
import javafx.scene.control.Toggle;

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

    /** A series in a dialog's list, until it has been moved into a box. */
    static Cue series(String name) {
        return window -> rows(window, ".slot", name).findAny().isPresent()
                ? Optional.empty()
                : rows(window, "#dialog-series", name).findFirst();
    }

    private static Stream<Node> rows(Parent window, String list, String text) {
        return shown(window, list)
                .flatMap(within -> shown(within, ".list-cell"))
                .filter(row -> shown(row, ".label")
                        .anyMatch(node -> node instanceof Label label && text.equalsIgnoreCase(label.getText())));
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
