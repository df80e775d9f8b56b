package org.poolbench.ui.main;

import java.util.Optional;
import javafx.scene.Node;
import org.poolbench.command.TestCommands;
import org.poolbench.command.Verb;
import org.poolbench.ui.kit.Levels;
import org.poolbench.ui.view.ResultPane;

/** Gives a result's tab the controls for its command's options. */
final class ResultControls {
    private ResultControls() {}

    static void addTo(ResultPane pane, Verb verb) {
        switch (verb) {
            case CHOOSE, HAUSMAN -> pane.addControls(level(pane));
            default -> {}
        }
    }

    private static Node level(ResultPane pane) {
        return pane.desk()
                .controls()
                .inline(
                        "equation.level",
                        Levels.picker(
                                pane.statement().get(TestCommands.LEVEL).orElse(TestCommands.USUAL_LEVEL),
                                level -> pane.set(
                                        TestCommands.LEVEL,
                                        Optional.of(level).filter(chosen -> chosen != TestCommands.USUAL_LEVEL))));
    }
}
