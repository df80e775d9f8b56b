package org.poolbench.command.script;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;

/**
 * One statement of a program, without its comment and joined with its continuations.
 *
 * @param sources the lines of the file that it was made from, starting at {@code number}
 */
record Line(int number, String text, List<String> sources) {
    static List<Line> split(String program) {
        List<String> all = program.lines().toList();
        List<Line> lines = new ArrayList<>();
        StringBuilder text = new StringBuilder();
        int first = 0;
        for (int i = 0; i < all.size(); i++) {
            String code = withoutComment(all.get(i)).strip();
            boolean continues = code.equals("_") || code.endsWith(" _") || code.endsWith("\t_");
            text.append(continues ? code.substring(0, code.length() - 1) : code);
            if (!continues || i == all.size() - 1) {
                if (!text.toString().isBlank()) {
                    lines.add(new Line(first + 1, text.toString().strip(), all.subList(first, i + 1)));
                }
                text.setLength(0);
                first = i + 1;
            }
        }
        return lines;
    }

    private static String withoutComment(String line) {
        boolean quoted = false;
        for (int at = 0; at < line.length(); at++) {
            quoted ^= line.charAt(at) == '"';
            if (line.charAt(at) == '\'' && !quoted) {
                return line.substring(0, at);
            }
        }
        return line;
    }

    /** A part of this line as a statement of its own. */
    Line part(String changed) {
        return new Line(number, changed.strip(), sources);
    }

    String keyword() {
        return Names.fold(text.split("[\\s(]", 2)[0]);
    }

    String afterKeyword() {
        return text.substring(text.split("[\\s(]", 2)[0].length()).strip();
    }

    /** The error with the place of its mistake, or with the start of the statement if that is unknown. */
    ProgramError locate(String file, UserError error) {
        for (int i = 0; i < sources.size() && error.spot().isPresent(); i++) {
            OptionalInt offset = error.spot().get().findIn(sources.get(i));
            if (offset.isPresent()) {
                return new ProgramError(file, number + i, offset.getAsInt() + 1, error);
            }
        }
        return new ProgramError(
                file,
                number,
                sources.get(0).length() - sources.get(0).stripLeading().length() + 1,
                error);
    }
}
