package org.poolbench.document;

import java.util.stream.Collectors;

/** Subscripts and superscripts in plain text. A character that has no such form stays as it is. */
public final class Scripts {
    private Scripts() {}

    public static String lowered(String text) {
        return swapped(text, "0123456789it+−", "₀₁₂₃₄₅₆₇₈₉ᵢₜ₊₋");
    }

    public static String raised(String text) {
        return swapped(text, "0123456789-", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻");
    }

    private static String swapped(String text, String from, String to) {
        return text.chars()
                .map(c -> from.indexOf(c) < 0 ? c : to.charAt(from.indexOf(c)))
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }
}
