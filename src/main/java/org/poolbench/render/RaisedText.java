package org.poolbench.render;

import java.text.Normalizer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Few fonts have the raised digits of "×10⁻⁵" or the lowered letters of "εᵢₜ", so these are typeset from ordinary ones.
 * What every font has, such as the last sign of "km²" or "CO₂", stays as it is.
 */
public final class RaisedText {
    private static final Pattern SCRIPT = Pattern.compile("((?<=×10)[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+)|[₀-₋]*[ₐ-ₜᵢ-ᵥⱼ][₀-₋ₐ-ₜᵢ-ᵥⱼ]*");

    private RaisedText() {}

    /** The text in a format's source, which one of the functions makes of each piece. */
    public static String set(
            String text, UnaryOperator<String> plain, UnaryOperator<String> raised, UnaryOperator<String> lowered) {
        StringBuilder source = new StringBuilder();
        int from = 0;
        for (Matcher script = SCRIPT.matcher(text); script.find(); from = script.end()) {
            source.append(plain.apply(text.substring(from, script.start())))
                    .append((script.group(1) == null ? lowered : raised)
                            .apply(Normalizer.normalize(script.group(), Normalizer.Form.NFKC)));
        }
        return source.append(plain.apply(text.substring(from))).toString();
    }
}
