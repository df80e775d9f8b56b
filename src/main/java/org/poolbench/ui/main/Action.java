package org.poolbench.ui.main;

import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.input.KeyCombination;
import org.poolbench.workfile.Workspace;

/** Something the user can ask for, from a menu or a button. */
record Action(String key, Runnable run, Predicate<Workspace> applies, Optional<KeyCombination> shortcut) {
    static Action always(String key, Runnable run) {
        return new Action(key, run, workspace -> true, Optional.empty());
    }

    static Action onData(String key, Runnable run) {
        return new Action(key, run, workspace -> workspace.data().isPresent(), Optional.empty());
    }

    static Action onSeries(String key, Runnable run) {
        return new Action(
                key,
                run,
                workspace -> workspace
                        .data()
                        .filter(panel -> !panel.series().isEmpty())
                        .isPresent(),
                Optional.empty());
    }

    static Action onEquations(String key, Runnable run) {
        return new Action(key, run, workspace -> !workspace.equations().isEmpty(), Optional.empty());
    }

    Action shortcut(String keys) {
        return new Action(key, run, applies, Optional.of(KeyCombination.valueOf(keys)));
    }
}
