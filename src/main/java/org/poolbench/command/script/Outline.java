package org.poolbench.command.script;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.poolbench.message.UserError;

/** Nests a program's lines into blocks, so that a missing endif is found before anything runs. */
final class Outline {
    private static final int MOST_DEPTH = 100;
    private static final Set<String> CLOSERS = Set.of("else", "endif", "next", "wend");

    private final String file;
    private final Deque<Line> lines;
    private int depth;

    private Outline(String file, List<Line> lines) {
        this.file = file;
        this.lines = new ArrayDeque<>(lines);
    }

    static List<Clause> of(String file, String program) {
        Outline outline = new Outline(file, Line.split(program));
        List<Clause> clauses = outline.block();
        if (!outline.lines.isEmpty()) {
            Line stray = outline.lines.remove();
            throw stray.locate(file, UserError.of("program.stray", stray.keyword()));
        }
        return clauses;
    }

    private List<Clause> block() {
        List<Clause> clauses = new ArrayList<>();
        while (!lines.isEmpty() && !CLOSERS.contains(lines.element().keyword())) {
            Line line = lines.remove();
            if (++depth > MOST_DEPTH) {
                throw line.locate(file, UserError.of("program.too-deep", MOST_DEPTH));
            }
            clauses.add(
                    switch (line.keyword()) {
                        case "if" -> branch(line);
                        case "for" -> new Clause.Loop(line, blockUntil(line, "next"), "next");
                        case "while" -> new Clause.Loop(line, blockUntil(line, "wend"), "wend");
                        default -> new Clause.Simple(line);
                    });
            depth--;
        }
        return clauses;
    }

    private List<Clause> blockUntil(Line opener, String closer) {
        List<Clause> body = block();
        if (!accept(closer)) {
            throw opener.locate(file, UserError.of("program.unclosed", opener.keyword(), closer));
        }
        return body;
    }

    /** What follows else on its line is the next statement. */
    private boolean accept(String keyword) {
        if (lines.isEmpty() || !lines.element().keyword().equals(keyword)) {
            return false;
        }
        Line line = lines.remove();
        if (!line.afterKeyword().isEmpty() && !keyword.equals("next")) {
            pushStatements(line, line.afterKeyword());
        }
        return true;
    }

    private Clause branch(Line line) {
        String text = line.afterKeyword();
        MatchResult then = keywords(text, "then")
                .findFirst()
                .orElseThrow(() -> line.locate(file, UserError.of("program.if-form")));
        pushStatements(line, text.substring(then.end()));
        List<Clause> whenTrue = block();
        boolean hasElse = accept("else");
        List<Clause> rest = blockUntil(line, "endif");
        return new Clause.Branch(line, text.substring(0, then.start()).strip(), whenTrue, hasElse ? rest : List.of());
    }

    /** Cuts the rest of a one-line if at its else and endif. */
    private void pushStatements(Line line, String rest) {
        int end = rest.length();
        List<MatchResult> cuts = keywords(rest, "else|endif").toList();
        for (int i = cuts.size() - 1; i >= -1; i--) {
            int start = i < 0 ? 0 : cuts.get(i).start();
            if (!rest.substring(start, end).isBlank()) {
                lines.addFirst(line.part(rest.substring(start, end)));
            }
            end = start;
        }
    }

    private static Stream<MatchResult> keywords(String text, String words) {
        return Pattern.compile("(?i)\"[^\"]*\"|(?<![\\w!%@.])(" + words + ")(?![\\w?])")
                .matcher(text)
                .results()
                .filter(match -> match.group(1) != null);
    }
}
