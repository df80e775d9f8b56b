package org.poolbench.ui.main;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.input.KeyCombination;
import org.poolbench.message.Text;
import org.poolbench.workfile.Workspace;

/**
 * Something the user can ask for, from a menu, a button or the search.
 *
 * @param key the message that names it, which gives its id and its other names
 * @param objection why it cannot run now
 * @param ticked whether it is in force, for a setting
 * @param word the command that does the same, or empty
 */
record Action(
        String key,
        Text label,
        Runnable run,
        Function<Workspace, Optional<Text>> objection,
        Optional<KeyCombination> shortcut,
        Optional<BooleanSupplier> ticked,
        String word)
        implements MenuPart {

    static Action always(String key, Runnable run) {
        return new Action(
                key, Text.of(key), run, workspace -> Optional.empty(), Optional.empty(), Optional.empty(), "");
    }

    /** For a method, which declares its label. */
    static Action named(Text label, Runnable run) {
        return always(label instanceof Text.Keyed keyed ? keyed.key() : "", run).labelled(label);
    }

    static Action onData(String key, Runnable run) {
        return always(key, run).needingData();
    }

    static Action onSeries(String key, Runnable run) {
        return always(key, run).needingSeries();
    }

    static Action onEquations(String key, Runnable run) {
        return always(key, run).needingEquation();
    }

    private Action needingData() {
        return needing(workspace -> workspace.data().isPresent(), "window.needs-data");
    }

    Action needingSeries() {
        return needingData().needing(workspace -> !workspace.panel().series().isEmpty(), "window.needs-series");
    }

    Action needingEquation() {
        return needingData().needing(workspace -> !workspace.equations().isEmpty(), "window.needs-equation");
    }

    Action needing(Predicate<Workspace> need, String reasonKey) {
        return unless(workspace -> need.test(workspace) ? Optional.empty() : Optional.of(Text.of(reasonKey)));
    }

    /** A further objection, which is consulted only when the earlier ones have none. */
    Action unless(Function<Workspace, Optional<Text>> further) {
        return new Action(
                key,
                label,
                run,
                workspace -> objection.apply(workspace).or(() -> further.apply(workspace)),
                shortcut,
                ticked,
                word);
    }

    boolean appliesTo(Workspace workspace) {
        return objection.apply(workspace).isEmpty();
    }

    Action labelled(Text changed) {
        return new Action(key, changed, run, objection, shortcut, ticked, word);
    }

    /** Shows that a dialog follows. */
    Action asking() {
        return labelled(Text.of("window.asks", label));
    }

    Action shortcut(String keys) {
        return new Action(key, label, run, objection, Optional.of(KeyCombination.valueOf(keys)), ticked, word);
    }

    Action tickedWhen(BooleanSupplier inForce) {
        return new Action(key, label, run, objection, shortcut, Optional.of(inForce), word);
    }

    Action typedAs(String command) {
        return new Action(key, label, run, objection, shortcut, ticked, command);
    }
}
