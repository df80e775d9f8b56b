package org.poolbench.importing.excel;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** What a number format makes of a number. The codes and built-in formats are those of ECMA-376, part 1, 18.8.30-31. */
enum Display {
    NUMBER,
    PERCENT,
    DATE,
    /** The time of day, which hides any date. */
    CLOCK,
    /** Such as [h]:mm, which goes on past 24 hours. */
    DURATION;

    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"?|[\\\\_*!].");
    private static final Pattern ELAPSED = Pattern.compile("\\[(h+|m+|s+)]");
    /** Colours, conditions and locales, the halves of the day, and the decimals of a second. */
    private static final Pattern ASIDE = Pattern.compile("\\[[^\\]]*+]|am/pm|a/p|(?<=s)[.,]0+");
    /** A place for a digit or for text, or the word General in any language. */
    private static final Pattern NO_DATE = Pattern.compile("[0#?@]|[a-z&&[^abdeghmrstyz]]|^g/");
    /** With the era, its year, the Buddhist year and the Japanese weekday. */
    private static final Pattern DAY_OR_YEAR = Pattern.compile("[ydger]|bb|aaa");

    /** @param codes the formats that the workbook spells out, by their number */
    static Display of(int format, Map<Integer, String> codes) {
        String code = codes.get(format);
        return code == null ? builtIn(format) : of(code);
    }

    /** From 27 to 58 they are East Asian, and from 59 on Thai. */
    private static Display builtIn(int format) {
        return switch (format) {
            case 9, 10, 67, 68 -> PERCENT;
            case 14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 34, 35, 36, 71, 72, 73, 74, 77, 81 -> DATE;
            case 18, 19, 20, 21, 32, 33, 45, 47, 75, 76, 78, 80 -> CLOCK;
            case 46, 79 -> DURATION;
            default -> format >= 50 && format <= 58 ? DATE : NUMBER;
        };
    }

    static Display of(String code) {
        String symbols = LITERAL.matcher(code.toLowerCase(Locale.ROOT)).replaceAll("");
        if (ELAPSED.matcher(symbols).find()) {
            return DURATION;
        }
        String bare = ASIDE.matcher(symbols).replaceAll("");
        if (bare.contains("%")) {
            return PERCENT;
        }
        String first = bare.split(";", -1)[0];
        if (NO_DATE.matcher(first).find()) {
            return NUMBER;
        }
        if (DAY_OR_YEAR.matcher(first).find()) {
            return DATE;
        }
        return first.contains("h") || first.contains("s") ? CLOCK : first.contains("m") ? DATE : NUMBER;
    }
}
