package org.poolbench.ui.kit;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.poolbench.command.Environment;
import org.poolbench.command.Interpreter;
import org.poolbench.message.Progress;
import org.poolbench.message.Translator;
import org.poolbench.report.Report;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Workspace;

/** The open workspace. Commands run on it in the background, in order, and change it only if they succeed. */
public final class Session {
    /** @param outputs what the commands showed, in order */
    public record Result(Workspace workspace, List<Output> outputs) {}

    public record Output(Statement statement, Report report) {}

    private final ObjectProperty<Workspace> workspace = new SimpleObjectProperty<>(Workspace.EMPTY);
    private final Latest work;
    private final Supplier<Translator> translator;
    private final Deque<Runnable> waiting = new ArrayDeque<>();
    private Optional<Report> latestOutput = Optional.empty();

    public Session(Background background, Supplier<Translator> translator) {
        this.work = new Latest(background);
        this.translator = translator;
    }

    public Workspace workspace() {
        return workspace.get();
    }

    public ReadOnlyObjectProperty<Workspace> workspaceProperty() {
        return workspace;
    }

    public Latest work() {
        return work;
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
                    result.outputs().forEach(shown -> latestOutput = Optional.of(shown.report()));
                    workspace.set(result.workspace());
                    onDone.accept(result);
                    runNext();
                },
                failure -> {
                    onFailure.accept(failure);
                    runNext();
                });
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

    /** What a command would show now. Nothing is changed or logged, and it may be called on any thread. */
    public Function<Progress, Report> view(Statement statement) {
        Workspace now = workspace();
        return progress -> execute(interpreter -> interpreter.run(statement), now, Optional.empty(), progress)
                .outputs()
                .get(0)
                .report();
    }

    private Result execute(
            Consumer<Interpreter> commands, Workspace before, Optional<Report> output, Progress progress) {
        List<Output> outputs = new ArrayList<>();
        Interpreter interpreter = new Interpreter(
                before,
                output,
                new Environment(Path.of(""), translator.get(), progress),
                (statement, report) -> outputs.add(new Output(statement, report)));
        commands.accept(interpreter);
        return new Result(interpreter.workspace(), outputs);
    }
}
