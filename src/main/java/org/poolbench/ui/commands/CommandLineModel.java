package org.poolbench.ui.commands;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.poolbench.command.Commands;
import org.poolbench.panel.Names;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Pool;
import org.poolbench.workfile.Workspace;

/** The history and the completion of typed commands. */
public final class CommandLineModel {
    private static final int MOST_SUGGESTIONS = 12;

    private final List<String> history = new ArrayList<>();
    private int position;

    public void remember(String command) {
        history.remove(command);
        history.add(command);
        position = history.size();
    }

    /** An earlier command for −1, and a later one, or the empty line after the last, for 1. */
    public String recall(int step) {
        position = Math.max(0, Math.min(history.size(), position + step));
        return position < history.size() ? history.get(position) : "";
    }

    /** The start of the word that ends the text. */
    public static int wordStart(String text) {
        int start = text.length();
        while (start > 0 && Names.isPart(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** What the last word may be: a command at the start or after a dot, and otherwise a name in the workspace. */
    public static List<String> completions(String text, Workspace workspace) {
        String before = text.substring(0, wordStart(text));
        String begun = Names.fold(text.substring(before.length()));
        Stream<String> objects = Stream.concat(
                workspace.equations().stream().map(Equation::name),
                workspace.pools().stream().map(Pool::name));
        Stream<String> candidates = before.isBlank()
                ? Stream.concat(Commands.verbs().stream(), objects)
                : before.endsWith(".")
                        ? Commands.verbs().stream()
                        : Stream.concat(
                                workspace.data().stream().flatMap(panel -> panel.columnNames().stream()), objects);
        return candidates
                .filter(word -> Names.fold(word).startsWith(begun))
                .distinct()
                .limit(MOST_SUGGESTIONS)
                .toList();
    }
}
