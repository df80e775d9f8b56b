package org.poolbench.ui.kit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.poolbench.command.Checkpoint;
import org.poolbench.command.DataFiles;
import org.poolbench.panel.Panel;
import org.poolbench.workfile.Workspace;

/** The present workspace with those before and after it, and for each what its file holds. */
final class History {
    private static final int MOST_STEPS = 50;

    private record State(Workspace workspace, Checkpoint checkpoint) {
        State afterSaving(Path file, Workspace written) {
            return checkpoint
                            .workfile()
                            .filter(own -> DataFiles.isSame(own, file))
                            .isPresent()
                    ? new State(workspace, new Checkpoint(written, checkpoint.workfile()))
                    : this;
        }
    }

    private static final Checkpoint NO_FILE = new Checkpoint(Workspace.EMPTY, Optional.empty());

    private final List<State> past = new ArrayList<>();
    private final List<State> future = new ArrayList<>();
    private State present = new State(Workspace.EMPTY, NO_FILE);

    Workspace workspace() {
        return present.workspace();
    }

    Optional<Path> workfile() {
        return present.checkpoint().workfile();
    }

    boolean hasUnsavedWork() {
        return workspace().hasOtherWorkThan(present.checkpoint().workspace());
    }

    void markUnsaved(String name) {
        present = new State(workspace().named(name), NO_FILE);
    }

    void advance(Workspace changed, Optional<Checkpoint> checkpoint) {
        if (changed.hasOtherWorkThan(workspace()) && workspace().data().isPresent()) {
            past.add(present);
            future.clear();
            if (past.size() > MOST_STEPS) {
                past.remove(0);
            }
        }
        present = new State(changed, checkpoint.orElse(present.checkpoint()));
    }

    /** Every state that counted on what the file held must now be compared with this. */
    void saved(Path file, Workspace written) {
        past.replaceAll(state -> state.afterSaving(file, written));
        future.replaceAll(state -> state.afterSaving(file, written));
        present = present.afterSaving(file, written);
    }

    boolean canUndo() {
        return !past.isEmpty();
    }

    boolean canRedo() {
        return !future.isEmpty();
    }

    void undo() {
        step(past, future);
    }

    void redo() {
        step(future, past);
    }

    /** Within the same data, what was last saved stays the standard of what is unsaved. */
    private void step(List<State> from, List<State> to) {
        if (!from.isEmpty()) {
            State target = from.remove(from.size() - 1);
            to.add(present);
            boolean sameData = target.workspace()
                    .data()
                    .map(Panel::index)
                    .equals(workspace().data().map(Panel::index));
            present = sameData ? new State(target.workspace().named(workspace().name()), present.checkpoint()) : target;
        }
    }

    void forget() {
        past.clear();
        future.clear();
    }
}
