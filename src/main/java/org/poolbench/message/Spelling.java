package org.poolbench.message;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;

/** Finds the known word that a mistyped one was meant to be. */
public final class Spelling {
    private static final int LONGEST_COMPARED = 64;

    private Spelling() {}

    public static Optional<String> nearest(String typed, Collection<String> known) {
        return known.stream().min(Comparator.comparingInt(word -> distance(typed, word)));
    }

    /** "Did you mean …?" if a known word is close, and otherwise the list of known words. */
    public static Text suggestion(String typed, Collection<String> known) {
        return nearest(typed, known)
                .map(word -> distance(typed, word) <= Math.max(1, typed.length() / 2)
                        ? Text.of("common.did-you-mean", word)
                        : Text.of(
                                "common.nearest-and-known",
                                word,
                                Text.some(known.stream().toList())))
                .orElse(Text.of("common.none-known"));
    }

    /** Insertions, deletions, substitutions and swaps of neighbours needed, ignoring letter case. */
    public static int distance(String first, String second) {
        String a = start(first);
        String b = start(second);
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int substitute = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(substitute, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }

    private static String start(String word) {
        return word.substring(0, Math.min(word.length(), LONGEST_COMPARED)).toLowerCase(Locale.ROOT);
    }
}
