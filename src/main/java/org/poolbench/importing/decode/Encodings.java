package org.poolbench.importing.decode;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.mozilla.universalchardet.UniversalDetector;
import org.poolbench.message.Note;

/** Works out the encoding of text. */
public final class Encodings {
    /** The byte-order mark of UTF-8, with a character for each byte. */
    public static final String UTF_8_MARK = "\u00EF\u00BB\u00BF";

    static final Charset WESTERN = Charset.forName("windows-1252");

    private static final int SAMPLE_BYTES = 1 << 16;
    private static final Pattern JAPANESE_SIGN = Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}県]|年度|企業|東京|地域|人口");

    private Encodings() {}

    /** The encoding that a byte-order mark, or the zero bytes of UTF-16, give away. */
    public static Optional<Charset> evident(String head) {
        if (head.startsWith("\u00FF\u00FE\0\0") || head.startsWith("\0\0\u00FE\u00FF")) {
            return Optional.of(Charset.forName("UTF-32"));
        }
        if (head.startsWith("\u00FF\u00FE") || head.startsWith("\u00FE\u00FF")) {
            return Optional.of(StandardCharsets.UTF_16);
        }
        long even = zeros(head, 0);
        long odd = zeros(head, 1);
        if (Math.max(even, odd) > head.length() / 5 && Math.min(even, odd) < Math.max(even, odd) / 5) {
            return Optional.of(odd > even ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE);
        }
        return Optional.empty();
    }

    private static long zeros(String head, int parity) {
        long zeros = 0;
        for (int at = head.indexOf(0); at >= 0; at = head.indexOf(0, at + 1)) {
            zeros += at % 2 == parity ? 1 : 0;
        }
        return zeros;
    }

    /** Passes over a byte-order mark, if the text starts with one. */
    public static void skipMark(BufferedReader text) throws IOException {
        text.mark(1);
        if (text.read() != '\uFEFF') {
            text.reset();
        }
    }

    /** The likeliest code page of a file that is not valid UTF-8. */
    public static Charset legacy(Path file) throws IOException {
        return legacy(nonAsciiLines(file));
    }

    public static Note guessed(Charset guess) {
        return Note.of(Note.Code.IMPORT_GUESS, "import.encoding-guessed", guess.name());
    }

    static Charset legacy(byte[] sample) {
        if (isUtf8WithStrayBytes(sample)) {
            return StandardCharsets.UTF_8;
        }
        Charset shiftJis = Charset.forName("windows-31j");
        if (decoded(sample, shiftJis)
                .filter(text -> isEverydayShiftJis(text, shiftJis) && standsApart(text))
                .isPresent()) {
            return shiftJis;
        }
        Optional<Charset> familiar =
                CommonCharacters.encodingOf(sample).filter(charset -> standsApart(new String(sample, charset)));
        if (familiar.isPresent()) {
            return familiar.get();
        }
        Charset eucJp = Charset.forName("EUC-JP");
        Optional<String> asEucJp = decoded(sample, eucJp).filter(Encodings::standsApart);
        if (asEucJp.filter(text -> JAPANESE_SIGN.matcher(text).find()).isPresent()) {
            return eucJp;
        }
        if (!standsApart(new String(sample, StandardCharsets.ISO_8859_1))) {
            return LatinCodePages.likeliest(sample);
        }
        Optional<Charset> alphabet = CommonLetters.encodingOf(sample);
        if (alphabet.isPresent()) {
            return alphabet.get();
        }
        UniversalDetector detector = new UniversalDetector();
        detector.handleData(sample);
        detector.dataEnd();
        return Optional.ofNullable(detector.getDetectedCharset())
                .filter(Charset::isSupported)
                .map(Charset::forName)
                .filter(charset ->
                        !charset.equals(WESTERN) && decoded(sample, charset).isPresent())
                .orElseGet(() -> asEucJp.isPresent() ? eucJp : LatinCodePages.likeliest(sample));
    }

    /** Other encodings hardly ever form valid UTF-8 sequences by chance. */
    private static boolean isUtf8WithStrayBytes(byte[] sample) {
        return new String(sample, StandardCharsets.UTF_8)
                        .chars()
                        .filter(c -> c > 0x7F)
                        .map(c -> c == 0xFFFD ? 0 : 1)
                        .average()
                        .orElse(0)
                > 0.7;
    }

    private static byte[] nonAsciiLines(Path file) throws IOException {
        StringBuilder sample = new StringBuilder();
        try (BufferedReader lines = Files.newBufferedReader(file, StandardCharsets.ISO_8859_1)) {
            for (String line = lines.readLine();
                    line != null && sample.length() < SAMPLE_BYTES;
                    line = lines.readLine()) {
                if (line.chars().anyMatch(c -> c > 0x7F)) {
                    sample.append(line).append('\n');
                }
            }
        }
        return sample.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    public static Optional<String> decoded(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Kana and the common kanji start with bytes that Western code pages hardly use. */
    private static boolean isEverydayShiftJis(String text, Charset shiftJis) {
        return text.chars()
                        .filter(c -> c > 0x7F)
                        .map(c -> (Character.toString(c).getBytes(shiftJis)[0] & 0xFF) <= 0x98 ? 1 : 0)
                        .average()
                        .orElse(0)
                >= 0.6;
    }

    /** Accented letters sit among plain ones; the characters of other scripts keep to themselves. */
    private static boolean standsApart(String text) {
        return IntStream.range(0, text.length())
                        .filter(i -> text.charAt(i) > 0x7F)
                        .map(i -> isAsciiLetter(text, i - 1) || isAsciiLetter(text, i + 1) ? 0 : 1)
                        .average()
                        .orElse(0)
                > 0.5;
    }

    private static boolean isAsciiLetter(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) < 0x80 && Character.isLetter(text.charAt(at));
    }

    /** Windows packs the names of files in the code pages of DOS, whose accented letters are others' punctuation. */
    public static Charset ofFileNames(byte[] sample) {
        if (decoded(sample, StandardCharsets.UTF_8).isPresent()) {
            return StandardCharsets.UTF_8;
        }
        Charset guess = legacy(sample);
        boolean dos = IntStream.range(0, sample.length).allMatch(i -> (sample[i] & 0xFF) < 0xC0);
        return dos && guess.name().startsWith("windows-125") ? Charset.forName("IBM850") : guess;
    }

    /** The encoding that a file declares, widened to the one that Windows writes under that name. */
    public static Optional<Charset> named(String name) {
        try {
            String canonical = Charset.forName(
                            name.replaceFirst("(?i)^cp932$", "Shift_JIS").replaceFirst("(?i)^cp949$", "EUC-KR"))
                    .name();
            return Optional.of(Charset.forName(
                    switch (canonical) {
                        case "ISO-8859-1", "US-ASCII" -> WESTERN.name();
                        case "ISO-8859-9" -> "windows-1254";
                        case "Shift_JIS" -> "windows-31j";
                        case "GB2312", "GBK" -> "GB18030";
                        case "EUC-KR" -> "x-windows-949";
                        default -> canonical;
                    }));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** The Vietnamese code page writes most tone marks after their letters, and keyboards type the two as one. */
    public static String composed(String text, Charset charset) {
        return hasLooseMarks(charset) ? Normalizer.normalize(text, Normalizer.Form.NFC) : text;
    }

    public static boolean hasLooseMarks(Charset charset) {
        return charset.name().equals("windows-1258");
    }
}
