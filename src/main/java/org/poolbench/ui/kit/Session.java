package org.poolbench.ui.kit;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.poolbench.command.Environment;
import org.poolbench.command.Interpreter;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.panel.Panel;
import org.poolbench.report.Report;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Workspace;

/** The open workspace. Commands run on it in the background, in order, and change it only if they succeed. */
public final class Session {
    private static final int MOST_UNDO_STEPS = 50;
    private static final int MOST_OUTPUTS = 200;

    /** @param outputs what the commands showed, in order; of very many, the last */
    public record Result(Workspace workspace, List<Output> outputs, Optional<Interpreter.Checkpoint> checkpoint) {}

    public record Output(Statement statement, Report report) {}

    /** A workspace, with the last state of it that a file holds. */
    private record State(Workspace workspace, Interpreter.Checkpoint checkpoint) {}

    private final ObjectProperty<State> state = new SimpleObjectProperty<>(
            new State(Workspace.EMPTY, new Interpreter.Checkpoint(Workspace.EMPTY, Optional.empty())));
    private final Latest work;
    private final Supplier<Translator> translator;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private final Deque<State> past = new ArrayDeque<>();
    private final Deque<State> future = new ArrayDeque<>();
    private Optional<Report> latestOutput = Optional.empty();

    public Session(Background background, Supplier<Translator> translator) {
        this.work = new Latest(background);
        this.translator = translator;
    }

    public Workspace workspace() {
        return state.get().workspace();
    }

    public void onChange(Runnable listener) {
        state.addListener((property, old, now) -> listener.run());
    }

    public Latest work() {
        return work;
    }

    public Optional<Path> workfile() {
        return state.get().checkpoint().workfile();
    }

    public boolean hasUnsavedWork() {
        return workspace().hasOtherWorkThan(state.get().checkpoint().workspace());
    }

    /** For work that came back from an automatic copy, and that no file of the user's holds. */
    public void markUnsaved(String name) {
        state.set(new State(workspace().named(name), new Interpreter.Checkpoint(Workspace.EMPTY, Optional.empty())));
    }

    public void run(List<Statement> statements, Consumer<Result> onDone, Consumer<Throwable> onFailure) {
        run(interpreter -> statements.forEach(interpreter::run), onDone, onFailure);
    }

    public void run(Consumer<Interpreter> commands, Consumer<Result> onDone, Consumer<Throwable> onFailure) {
        if (work.running().get()) {
            waiting.add(() -> run(commands, onDone, onFailure));
            return;
        }
        Workspace before = workspace();
        Optional<Report> output = latestOutput;
        work.run(
                progress -> execute(commands, before, output, progress),
                result -> {
                    adopt(result);
                    onDone.accept(result);
                    runNext();
                },
                failure -> {
                    onFailure.accept(failure);
                    runNext();
                });
    }

    private void adopt(Result result) {
        result.outputs().forEach(shown -> latestOutput = Optional.of(shown.report()));
        if (result.workspace().hasOtherWorkThan(workspace())
                && workspace().data().isPresent()) {
            past.push(state.get());
            future.clear();
            if (past.size() > MOST_UNDO_STEPS) {
                past.removeLast();
            }
        }
        state.set(new State(
                result.workspace(), result.checkpoint().orElse(state.get().checkpoint())));
    }

    private void runNext() {
        if (!waiting.isEmpty() && !work.running().get()) {
            waiting.remove().run();
        }
    }

    public void cancel() {
        waiting.clear();
        work.cancel();
    }

    public boolean canUndo() {
        return !past.isEmpty();
    }

    public boolean canRedo() {
        return !future.isEmpty();
    }

    /** The log goes back with the work, so that it still replays to what is shown. */
    public void undo() {
        step(past, future);
    }

    public void redo() {
        step(future, past);
    }

    /** Within the same data, what was last saved stays the standard of what is unsaved. */
    private void step(Deque<State> from, Deque<State> to) {
        if (!from.isEmpty()) {
            cancel();
            State target = from.pop();
            to.push(state.get());
            boolean sameData = target.workspace()
                    .data()
                    .map(Panel::index)
                    .equals(workspace().data().map(Panel::index));
            state.set(
                    sameData
                            ? new State(
                                    target.workspace().named(workspace().name()),
                                    state.get().checkpoint())
                            : target);
        }
    }

    /** Frees the memory of earlier states, when the user has chosen to leave them. */
    public void forgetHistory() {
        past.clear();
        future.clear();
        latestOutput = Optional.empty();
    }

    /** Makes this what a typed export writes. */
    public void noteShown(Report report) {
        latestOutput = Optional.of(report);
    }

    /** What a command would show now. Nothing is changed or logged, and it may be called on any thread. */
    public Function<Progress, Report> view(Statement statement) {
        return preview(List.of(statement)).andThen(reports -> reports.get(0));
    }

    /** The same for several commands in a row. */
    public Function<Progress, List<Report>> preview(List<Statement> statements) {
        Workspace now = workspace();
        return progress ->
                execute(interpreter -> statements.forEach(interpreter::run), now, Optional.empty(), progress)
                        .outputs()
                        .stream()
                        .map(Output::report)
                        .toList();
    }

    private Result execute(
            Consumer<Interpreter> commands, Workspace before, Optional<Report> output, Progress progress) {
        Deque<Output> outputs = new ArrayDeque<>();
        Interpreter interpreter = new Interpreter(
                before, output, new Environment(Path.of(""), translator.get(), progress), (statement, report) -> {
                    outputs.add(new Output(statement, report));
                    if (outputs.size() > MOST_OUTPUTS) {
                        outputs.remove();
                    }
                });
        commands.accept(interpreter);
        return new Result(interpreter.workspace(), List.copyOf(outputs), interpreter.checkpoint());
    }
}
