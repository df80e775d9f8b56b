package org.poolbench.render.layout;

import java.util.Arrays;
import java.util.regex.Pattern;

/** The width of text in Times New Roman, in ems. The font need not be installed, so every machine lays out alike. */
public final class TextWidth {
    /** In thousandths, from the space to the tilde. */
    private static final int[] ASCII =
            Arrays.stream("""
            250 333 408 500 500 833 778 180 333 333 500 564 250 333 250 278 500 500 500 500 500 500 500 500 500 500
            278 278 564 564 564 444 921 722 667 667 722 611 556 722 722 333 389 722 611 889 722 722 556 722 667 556
            611 722 722 944 722 722 611 333 278 333 469 500 333 444 500 444 500 444 333 500 500 278 278 500 278 778
            500 500 500 500 333 389 278 500 500 722 500 500 444 480 200 480 541""".split("\\s")).mapToInt(Integer::parseInt).toArray();

    private static final int FIRST_EAST_ASIAN = 0x2E80;

    /** After a space, or beside a Chinese or Japanese letter unless that would strand a bracket or a stop. */
    private static final Pattern BREAK = Pattern.compile(
            "(?<=[ \n])|(?<=[\\p{IsHan}\\p{IsHiragana}、。・）」])(?![ 、。・ー）」)])|(?<![（「(])(?=[\\p{IsHan}（「])");

    /** Word parts Japanese from Latin letters and digits by this much. */
    private static final double SCRIPT_GAP = 0.25;

    private TextWidth() {}

    /** Of its longest line. */
    public static double of(String text) {
        double widest = 0;
        double line = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            line = text.charAt(i) == '\n'
                    ? 0
                    : line
                            + of(text.codePointAt(i))
                            + (i > 0 && changesScript(text.charAt(i - 1), text.charAt(i)) ? SCRIPT_GAP : 0);
            widest = Math.max(widest, line);
        }
        return widest;
    }

    private static boolean changesScript(char before, char after) {
        return (before >= FIRST_EAST_ASIAN) != (after >= FIRST_EAST_ASIAN)
                && Character.isLetterOrDigit(before)
                && Character.isLetterOrDigit(after);
    }

    /** Outside ASCII it errs on the wide side. */
    private static double of(int character) {
        if (character >= ' ' && character <= '~') {
            return ASCII[character - ' '] / 1000.0;
        }
        if (character == '−' || character == '×') {
            return of('+');
        }
        if (character >= FIRST_EAST_ASIAN || character == '—' || character == '…') {
            return 1;
        }
        if ("⁻⁰¹²³⁴⁵⁶⁷⁸⁹".indexOf(character) >= 0) {
            return 0.38;
        }
        return Character.isUpperCase(character) ? 0.8 : 0.6;
    }

    static double ofLongestWord(String text) {
        return BREAK.splitAsStream(text)
                .mapToDouble(word -> of(word.strip()))
                .max()
                .orElse(0);
    }

    /** How many lines the text takes in a column. */
    static int lines(String text, double width) {
        if (of(text) <= width) {
            return (int) Math.max(1, text.lines().count());
        }
        int lines = 1;
        double used = 0;
        for (String word : BREAK.split(text, -1)) {
            if (used > 0 && used + of(word.strip()) > width) {
                lines++;
                used = 0;
            }
            used += of(word);
        }
        return lines;
    }
}
