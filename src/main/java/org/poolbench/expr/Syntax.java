package org.poolbench.expr;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;

/** Quotes, brackets and lists, which expressions and commands share. Inside quotes, a doubled quote is one. */
public final class Syntax {
    private Syntax() {}

    public static String quote(String text) {
        return '"' + text.replace("\"", "\"\"") + '"';
    }

    /** The text inside the quotes, or the text itself if it has none. */
    public static String unquote(String text) {
        boolean quoted = text.length() >= 2 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).replace("\"\"", "\"") : text;
    }

    /** Splits at spaces outside brackets and quotes. */
    public static List<String> words(String text) {
        return split(text, Names::isSpace).stream()
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** A list of names, of which any may be quoted. */
    public static List<String> names(String text) {
        return words(text).stream().map(Syntax::unquote).toList();
    }

    public static String writeNames(List<String> names) {
        return names.stream()
                .map(name -> name.codePoints().allMatch(Names::isPart) ? name : quote(name))
                .collect(Collectors.joining(" "));
    }

    /** Splits at commas outside brackets and quotes. Blank text has no items. */
    public static List<String> items(String text) {
        return text.isBlank() ? List.of() : split(text, ',');
    }

    /** Splits at a character outside brackets and quotes. */
    public static List<String> split(String text, char separator) {
        return split(text, c -> c == separator);
    }

    private static List<String> split(String text, IntPredicate separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int at = 0; at < text.length(); at = skip(text, at) + 1) {
            if (separator.test(text.charAt(at))) {
                parts.add(text.substring(start, at).strip());
                start = at + 1;
            }
        }
        parts.add(text.substring(start).strip());
        return parts;
    }

    /** The first place of the character outside brackets and quotes, or -1. */
    public static int indexOf(String text, char wanted) {
        for (int at = 0; at < text.length(); at = skip(text, at) + 1) {
            if (text.charAt(at) == wanted) {
                return at;
            }
        }
        return -1;
    }

    private static int skip(String text, int at) {
        return switch (text.charAt(at)) {
            case '"' -> closingQuote(text, at);
            case '(' -> closingBracket(text, at);
            case '[' -> Math.max(at, text.indexOf(']', at));
            default -> at;
        };
    }

    public static int closingBracket(String text, int open) {
        int depth = 0;
        int at = open;
        while (at < text.length()) {
            char c = text.charAt(at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
            at = (c == '"' ? closingQuote(text, at) : at) + 1;
        }
        throw UserError.of("expr.unclosed-bracket", text).at(text, open);
    }

    static int closingQuote(String text, int open) {
        int close = text.indexOf('"', open + 1);
        while (close >= 0 && text.startsWith("\"", close + 1)) {
            close = text.indexOf('"', close + 2);
        }
        if (close < 0) {
            throw UserError.of("expr.unclosed-quote", text).at(text, open);
        }
        return close;
    }
}
