package org.poolbench.render.latex;

import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;

/** Any text as LaTeX source that prints it. {@link LatexPreamble} provides for the letters that stay as they are. */
public final class LatexText {
    private static final Pattern SPACE = Pattern.compile("[\\h\\v&&[^\u3000]]");
    /** The two joiners stay, because they change the shapes of Persian and Indic letters. */
    private static final Pattern INVISIBLE =
            Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\x{FE00}-\\x{FE0F}\\x{E0100}-\\x{E01EF}&&[^\\x{200C}\\x{200D}]]");
    /** TeX's fonts join two of these into a dash or a quotation mark. */
    private static final String JOINING = "-,'‘’–";

    /** No line should start with one of these. */
    private static final String CLOSING = ").,;:";

    /** A hyphen ends a word, since TeX breaks there by itself. */
    private static final int LONGEST_UNBROKEN_WORD = 20;

    private LatexText() {}

    public static String escape(String text) {
        return escape(text, Integer.MAX_VALUE);
    }

    /** For text that is set in lines, which a long name or formula would otherwise overrun. */
    public static String breakable(String text) {
        return escape(text, LONGEST_UNBROKEN_WORD);
    }

    private static String escape(String text, int longestWord) {
        int[] characters = visible(text).codePoints().toArray();
        StringBuilder tex = new StringBuilder();
        LatexEncoding open = LatexEncoding.T1;
        int word = 0;
        for (int i = 0; i < characters.length; i++) {
            int c = characters[i];
            Optional<String> command = inGreekWord(characters, i) ? Optional.empty() : LatexSymbols.of(c);
            Optional<LatexEncoding> own = command.isPresent() ? Optional.of(LatexEncoding.T1) : LatexEncoding.of(c);
            LatexEncoding encoding = c == ' ' && i + 1 < characters.length && open.has(characters[i + 1])
                    ? open
                    : own.orElse(LatexEncoding.T1);
            if (encoding != open) {
                tex.append(closing(open)).append(opening(encoding));
                open = encoding;
            }
            // Other scripts have their own rules for breaking, and some join their letters.
            word = c == ' ' || c == '-' || own.isEmpty() ? 0 : word + 1;
            if ((word > longestWord && CLOSING.indexOf(c) < 0)
                    || (word > longestWord / 2 && characters[i - 1] == '_')) {
                tex.append("\\allowbreak{}");
                word = 1;
            }
            tex.append(command.orElseGet(() -> Character.toString(c)));
            if (i + 1 < characters.length && joins(c, characters[i + 1])) {
                // LuaTeX joins across an empty group.
                tex.append("\\mbox{}");
            }
        }
        return tex.append(closing(open)).toString();
    }

    private static String visible(String text) {
        String spaced = SPACE.matcher(text).replaceAll(" ");
        // pdfLaTeX knows accented letters, but not accents that follow their letter.
        return Normalizer.normalize(INVISIBLE.matcher(spaced).replaceAll(""), Normalizer.Form.NFC);
    }

    /** A Greek letter on its own is a mathematical symbol. */
    private static boolean inGreekWord(int[] characters, int i) {
        return LatexEncoding.LGR.has(characters[i])
                && ((i > 0 && isGreek(characters[i - 1])) || (i + 1 < characters.length && isGreek(characters[i + 1])));
    }

    private static boolean isGreek(int character) {
        return UnicodeScript.of(character) == UnicodeScript.GREEK;
    }

    private static boolean joins(int first, int second) {
        return (JOINING.indexOf(first) >= 0 && JOINING.indexOf(second) >= 0)
                || ((first == '!' || first == '?') && "`‘ʻ".indexOf(second) >= 0);
    }

    private static String opening(LatexEncoding encoding) {
        return encoding == LatexEncoding.T1 ? "" : "\\inencoding{" + encoding + "}{";
    }

    private static String closing(LatexEncoding encoding) {
        return encoding == LatexEncoding.T1 ? "" : "}";
    }
}
