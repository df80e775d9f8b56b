package org.poolbench.command;

import java.util.List;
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
                .flatMap(text -> Attempt.of(() -> Statement.parse(text)).result().stream())
                .filter(statement -> Commands.find(statement.verb())
                        .filter(command -> command.kind().isKept())
                        .isPresent())
                .toList();
    }

    static Workspace with(Workspace workspace, Statement shown) {
        List<String> others = without(workspace, shown).results();
        return workspace.withResults(Stream.concat(
                        others.stream().skip(Math.max(0, others.size() - MOST_KEPT + 1)), Stream.of(shown.text()))
                .toList());
    }

    public static Workspace without(Workspace workspace, Statement shown) {
        return workspace.withResults(trusted(workspace.results()).stream()
                .filter(old -> !areSame(old, shown))
                .map(Statement::text)
                .toList());
    }
}
