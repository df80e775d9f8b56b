package org.poolbench.panel;

import java.text.Normalizer;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The rules for names of series and of units. */
public final class Names {
    private static final Set<String> RESERVED = Set.of("c", "na", "and", "or", "not");

    private Names() {}

    /** The form in which two names are compared. */
    public static String fold(String name) {
        return (isVisibleAscii(name) ? name : Normalizer.normalize(name, Normalizer.Form.NFKC))
                .toLowerCase(Locale.ROOT);
    }

    /** Such text has nothing to normalise and no spaces, and most names are such. */
    public static boolean isVisibleAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) <= ' ' || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** The form in which two units are compared: letter case, spaces and a leading underscore do not count. */
    public static String foldUnit(String unit) {
        String folded = isVisibleAscii(unit) ? unit.toLowerCase(Locale.ROOT) : withoutSpaces(fold(unit));
        return folded.length() > 1 && folded.charAt(0) == '_' ? folded.substring(1) : folded;
    }

    private static String withoutSpaces(String text) {
        StringBuilder kept = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            if (!isSpace(text.charAt(i))) {
                kept.append(text.charAt(i));
            }
        }
        return kept.toString();
    }

    /** White space of any kind, with the invisible characters that web pages leave in cells. */
    public static boolean isSpace(int c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == 0x200B || c == 0xFEFF;
    }

    public static boolean isStart(int c) {
        return Character.isLetter(c) || c == '_';
    }

    public static boolean isPart(int c) {
        int type = Character.getType(c);
        return isStart(c)
                || Character.isDigit(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
    }

    public static boolean isReserved(String name) {
        return RESERVED.contains(fold(name));
    }

    public static boolean isUsable(String name) {
        return !name.isEmpty()
                && isStart(name.codePointAt(0))
                && name.codePoints().allMatch(Names::isPart)
                && !isReserved(name);
    }

    /** The name itself if it is free, and otherwise the first free one of name_2, name_3 and so on. */
    public static String unused(String name, Predicate<String> taken) {
        String candidate = name;
        for (int number = 2; taken.test(candidate) || isReserved(candidate); number++) {
            candidate = name + "_" + number;
        }
        return candidate;
    }

    /** Every word of a text that could be a name, folded. Unlike a parser, it refuses nothing. */
    public static Set<String> within(String text) {
        return Arrays.stream(text.split("[^\\p{L}\\p{M}\\p{N}_]+", -1))
                .map(Names::fold)
                .collect(Collectors.toSet());
    }
}
