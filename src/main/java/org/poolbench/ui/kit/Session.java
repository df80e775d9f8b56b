package org.poolbench.ui.kit;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.poolbench.command.Checkpoint;
import org.poolbench.command.DataFiles;
import org.poolbench.command.Environment;
import org.poolbench.command.Interpreter;
import org.poolbench.command.Output;
import org.poolbench.command.Overseer;
import org.poolbench.document.Report;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Workspace;
import org.poolbench.workfile.format.WorkfileWriter;

/** The open workspace. Commands run on it in the background, in order, and change it only if they succeed. */
public final class Session {
    private static final int MOST_OUTPUTS = 200;

    /** @param outputs what the commands showed, in order; of very many, the last */
    public record Result(Workspace workspace, List<Output> outputs, Optional<Checkpoint> checkpoint) {}

    private final History history = new History();
    private final DataFiles dataFiles = new DataFiles();
    private final List<Runnable> listeners = new ArrayList<>();
    private final Background background;
    private final Latest work;
    private final Turns turns;
    private final Supplier<Translator> translator;
    private final Supplier<Questions> questions;
    private Optional<Report> latestOutput = Optional.empty();

    public Session(Background background, Supplier<Translator> translator, Supplier<Questions> questions) {
        this.background = background;
        this.work = new Latest(background);
        this.turns = new Turns(work);
        this.translator = translator;
        this.questions = questions;
    }

    public Workspace workspace() {
        return history.workspace();
    }

    public void onChange(Runnable listener) {
        listeners.add(listener);
    }

    private void change(Runnable change) {
        change.run();
        listeners.forEach(Runnable::run);
    }

    public Latest work() {
        return work;
    }

    public Optional<Path> workfile() {
        return history.workfile();
    }

    public boolean hasUnsavedWork() {
        return history.hasUnsavedWork();
    }

    /** For work that came back from an automatic copy, and that no file of the user's holds. */
    public void markUnsaved(String name) {
        change(() -> history.markUnsaved(name));
    }

    /** Runs the commands of a menu or a dialog, which asks for itself before it opens other data. Returns what cancels them. */
    @CanIgnoreReturnValue
    public Runnable run(List<Statement> statements, Consumer<Result> onDone, Consumer<Throwable> onFailure) {
        return turns.add(() -> start(interpreter -> statements.forEach(interpreter::run), false, onDone, onFailure));
    }

    /** Runs any commands, and asks if they are about to replace unsaved work. Returns what cancels them. */
    @CanIgnoreReturnValue
    public Runnable run(Consumer<Interpreter> commands, Consumer<Result> onDone, Consumer<Throwable> onFailure) {
        return turns.add(
                () -> start(commands, hasUnsavedWork() && workspace().data().isPresent(), onDone, onFailure));
    }

    /** Acts when the commands given so far have run, and so on the work as they leave it. */
    public void inTurn(Runnable action) {
        turns.add(action);
    }

    private void start(
            Consumer<Interpreter> commands,
            boolean workAtRisk,
            Consumer<Result> onDone,
            Consumer<Throwable> onFailure) {
        Workspace before = workspace();
        Optional<Report> output = latestOutput;
        Overseer overseer = new Watch(questions.get(), workAtRisk);
        work.run(
                progress -> execute(
                        commands,
                        before,
                        output,
                        new Environment(Path.of(""), translator.get(), progress, dataFiles, overseer)),
                result -> finish(() -> {
                    result.outputs().stream()
                            .filter(shown -> !shown.isRemark())
                            .forEach(shown -> noteShown(shown.report()));
                    change(() -> history.advance(result.workspace(), result.checkpoint()));
                    onDone.accept(result);
                }),
                failure -> finish(() -> {
                    if (!(failure instanceof CancellationException)) {
                        onFailure.accept(failure);
                    }
                }));
    }

    private void finish(Runnable report) {
        try {
            report.run();
        } finally {
            turns.next();
        }
    }

    /** Follows one run, on its thread. Only the work from before the run is asked about, not what the run itself makes. */
    private final class Watch implements Overseer {
        private final Questions user;
        private boolean workAtRisk;

        Watch(Questions user, boolean workAtRisk) {
            this.user = user;
            this.workAtRisk = workAtRisk;
        }

        @Override
        public void beforeReplacingWork(Workspace old) {
            if (workAtRisk) {
                workAtRisk = false;
                user.whereToSave().ifPresent(file -> {
                    WorkfileWriter.save(old, file);
                    saved(file, old);
                });
            }
        }

        @Override
        public void beforeReplacingDataFile(Path file, Path keptAs) {
            user.confirmReplacing(file, keptAs);
        }

        @Override
        public void saved(Path file, Workspace written) {
            workAtRisk = false;
            background.ui().execute(() -> change(() -> history.saved(file, written)));
        }
    }

    /** Cancels what is running. What waits behind it, such as a save, then runs. */
    public void cancel() {
        turns.cancelRunning();
    }

    public boolean canUndo() {
        return history.canUndo();
    }

    public boolean canRedo() {
        return history.canRedo();
    }

    /** The log goes back with the work, so that it still replays to what is shown. */
    public void undo() {
        inTurn(() -> change(history::undo));
    }

    public void redo() {
        inTurn(() -> change(history::redo));
    }

    /** Frees the memory of earlier states, when the user has chosen to leave them. */
    public void forgetHistory() {
        latestOutput = Optional.empty();
        change(history::forget);
    }

    /** Makes this what a typed export writes. */
    public void noteShown(Report report) {
        latestOutput = Optional.of(report);
    }

    /** What a command that only shows would show now. Nothing is changed or logged, and it may be called on any thread. */
    public Function<Progress, Report> view(Statement statement) {
        Workspace now = workspace();
        return progress -> new Interpreter(now, Optional.empty(), unattended(progress), output -> {}).view(statement);
    }

    /** What commands that write no file would show, without keeping what they change. */
    public Function<Progress, List<Report>> preview(List<Statement> statements) {
        Workspace now = workspace();
        return progress -> execute(
                        interpreter -> statements.forEach(interpreter::run),
                        now,
                        Optional.empty(),
                        unattended(progress))
                .outputs()
                .stream()
                .map(Output::report)
                .toList();
    }

    private Environment unattended(Progress progress) {
        return new Environment(Path.of(""), translator.get(), progress);
    }

    private static Result execute(
            Consumer<Interpreter> commands, Workspace before, Optional<Report> output, Environment environment) {
        Deque<Output> outputs = new ArrayDeque<>();
        Interpreter interpreter = new Interpreter(before, output, environment, shown -> {
            outputs.add(shown);
            if (outputs.size() > MOST_OUTPUTS) {
                outputs.remove();
            }
        });
        commands.accept(interpreter);
        return new Result(interpreter.workspace(), List.copyOf(outputs), interpreter.checkpoint());
    }

    /** For data that can be had again as it stands, and so is not yet work to be saved. */
    public void startAfresh() {
        history.advance(workspace(), Optional.of(new Checkpoint(workspace(), Optional.empty())));
        forgetHistory();
    }
}
