package org.poolbench.importing.decode;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;

/** The most frequent letters of the alphabets that have code pages of their own, for samples too small for statistics. */
enum CommonLetters {
    ARABIC("windows-1256", "اليمونرتةبدعسقكحفجأإطصشه", true),
    RUSSIAN("windows-1251", "оеаинтсрвлкмдпуяыбгь", true),
    RUSSIAN_UNIX("KOI8-R", "оеаинтсрвлкмдпуяыбгь", false),
    RUSSIAN_DOS("IBM866", "оеаинтсрвлкмдпуяыбгь", false),
    GREEK("windows-1253", "αοιετνσςηρκπμλυάίέόήδ", false),
    HEBREW("windows-1255", "יוהלארמתבנשעדםחקפכ", false);

    private static final double ENOUGH = 0.8;

    private final String encoding;
    private final String letters;
    private final boolean decisive;

    /** @param decisive false where it only keeps the others from claiming its text, since it has variants to tell apart */
    CommonLetters(String encoding, String letters, boolean decisive) {
        this.encoding = encoding;
        this.letters = letters;
        this.decisive = decisive;
    }

    static Optional<Charset> encodingOf(byte[] sample) {
        return Arrays.stream(values())
                .max(Comparator.comparingDouble(alphabet -> alphabet.share(sample)))
                .filter(alphabet -> alphabet.decisive && alphabet.share(sample) >= ENOUGH)
                .map(alphabet -> Charset.forName(alphabet.encoding));
    }

    /** A capital after a small letter is what another alphabet's text looks like. */
    private double share(byte[] sample) {
        String text = new String(sample, Charset.forName(encoding));
        return IntStream.range(0, text.length())
                .filter(i -> text.charAt(i) > 0x7F && "\u00A0«»–—№".indexOf(text.charAt(i)) < 0)
                .map(i -> letters.indexOf(Character.toLowerCase(text.charAt(i))) >= 0
                                && !(i > 0
                                        && Character.isUpperCase(text.charAt(i))
                                        && Character.isLowerCase(text.charAt(i - 1)))
                        ? 1
                        : 0)
                .average()
                .orElse(0);
    }
}
