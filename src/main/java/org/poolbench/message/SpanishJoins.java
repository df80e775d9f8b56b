package org.poolbench.message;

import java.util.regex.Pattern;

/** Spanish words that change with their neighbour, which a message cannot know. */
final class SpanishJoins {
    private static final Pattern ARTICLE = Pattern.compile("(?<![\\p{L}\\d_])(?:([Dd])e|([Aa])) el ");
    private static final Pattern AND = Pattern.compile(" y (?=[iIíÍ](?![ ,.(])|[hH][ií](?![aeo]))");

    private SpanishJoins() {}

    static String of(String sentence) {
        return AND.matcher(ARTICLE.matcher(sentence).replaceAll(match -> match.group(1) != null ? "$1el " : "$2l "))
                .replaceAll(" e ");
    }
}
