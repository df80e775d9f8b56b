package org.poolbench.command;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.message.Attempt;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Workspace;

/** The tables and graphs that a workspace lists, each as its command. */
public final class Results {
    private static final int MOST_KEPT = 50;

    private Results() {}

    /** Whether two commands show the same thing, perhaps with other options. */
    public static boolean areSame(Statement a, Statement b) {
        return a.verb().equalsIgnoreCase(b.verb())
                && a.target().equalsIgnoreCase(b.target())
                && a.arguments().equalsIgnoreCase(b.arguments());
    }

    /** The stored commands that only show something. A workfile from elsewhere could hold any other, and it is never run. */
    public static List<Statement> trusted(List<String> stored) {
        return stored.stream()
                .flatMap(text -> parsed(text).stream())
                .filter(Results::isTrusted)
                .toList();
    }

    /** The other stored commands, which may be a later release's. They are listed, and saved again. */
    public static List<String> untrusted(List<String> stored) {
        return stored.stream()
                .filter(text -> parsed(text).filter(Results::isTrusted).isEmpty())
                .toList();
    }

    private static boolean isTrusted(Statement statement) {
        return Commands.find(statement.verb())
                .filter(command -> command.kind().isListed() && command.onlyShows(statement))
                .isPresent();
    }

    private static Optional<Statement> parsed(String text) {
        return Attempt.of(() -> Statement.parse(text)).result();
    }

    static Workspace with(Workspace workspace, Statement shown) {
        List<String> others = without(workspace.results(), shown.text());
        return workspace.withResults(Stream.concat(
                        others.stream().skip(Math.max(0, others.size() - MOST_KEPT + 1)), Stream.of(shown.text()))
                .toList());
    }

    public static Workspace without(Workspace workspace, String command) {
        return workspace
                .withResults(without(workspace.results(), command))
                .withReports(workspace.reports().stream()
                        .filter(kept -> !areSame(kept.statement().text(), command))
                        .toList());
    }

    /** Without those that show the same thing as this command. */
    public static List<String> without(List<String> stored, String command) {
        return stored.stream().filter(old -> !areSame(old, command)).toList();
    }

    private static boolean areSame(String a, String b) {
        return a.equals(b)
                || parsed(a)
                        .flatMap(first -> parsed(b).filter(second -> areSame(first, second)))
                        .isPresent();
    }
}
