package org.poolbench.render;

import java.text.Normalizer;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Few fonts have all the raised digits of "×10⁻⁵", so a typeset exponent is made of ordinary ones. */
public final class Exponents {
    private static final Pattern EXPONENT = Pattern.compile("(?<=×10)[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+");

    private Exponents() {}

    /** The text, with each exponent passed through {@code raised} and the rest through {@code plain}. */
    public static String set(String text, UnaryOperator<String> plain, UnaryOperator<String> raised) {
        StringBuilder source = new StringBuilder();
        int from = 0;
        for (Matcher exponent = EXPONENT.matcher(text); exponent.find(); from = exponent.end()) {
            source.append(plain.apply(text.substring(from, exponent.start())))
                    .append(raised.apply(Normalizer.normalize(exponent.group(), Normalizer.Form.NFKC)));
        }
        return source.append(plain.apply(text.substring(from))).toString();
    }
}
