package org.poolbench.render.latex;

import java.lang.Character.UnicodeScript;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The fonts in which LuaLaTeX looks for characters, best first. All but the Noto fonts come with TeX Live. */
final class LatexFonts {
    private static final Set<UnicodeScript> EAST_ASIAN = EnumSet.of(
            UnicodeScript.HAN,
            UnicodeScript.HIRAGANA,
            UnicodeScript.KATAKANA,
            UnicodeScript.HANGUL,
            UnicodeScript.BOPOMOFO);
    private static final Set<UnicodeScript> WITHOUT_OWN_FONT = EnumSet.of(
            UnicodeScript.LATIN,
            UnicodeScript.GREEK,
            UnicodeScript.CYRILLIC,
            UnicodeScript.COMMON,
            UnicodeScript.INHERITED,
            UnicodeScript.UNKNOWN);

    /** The codes of scripts whose letters join or change places, which a font does only when told its script. */
    private static final List<String> SHAPED =
            List.of("arab syrc thaa hebr deva beng guru gujr orya taml telu knda mlym sinh thai laoo tibt mymr khmr"
                    .split(" "));

    record Font(String name, Optional<String> script) {
        Font(String name) {
            this(name, Optional.empty());
        }
    }

    /** Each region draws the same Han character in its own way. */
    private enum Region {
        JAPAN("windows-31j", "JP", "HaranoAjiMincho"),
        TAIWAN("Big5", "TC", "AR PL Mingti2L Big5"),
        CHINA("GBK", "SC", "FandolSong"),
        KOREA("EUC-KR", "KR", "UnBatang");

        private final String charset;
        private final String notoSuffix;
        private final String font;

        Region(String charset, String notoSuffix, String font) {
            this.charset = charset;
            this.notoSuffix = notoSuffix;
            this.font = font;
        }

        /** The first region whose character set holds all the East Asian letters. */
        static Region of(String letters) {
            return Arrays.stream(values())
                    .filter(region ->
                            Charset.forName(region.charset).newEncoder().canEncode(letters))
                    .findFirst()
                    .orElse(JAPAN);
        }

        Stream<String> fonts() {
            return Stream.concat(
                    Stream.of("Noto Serif CJK " + notoSuffix, font),
                    Arrays.stream(values()).map(region -> region.font));
        }
    }

    private LatexFonts() {}

    static boolean isEastAsian(int character) {
        return EAST_ASIAN.contains(UnicodeScript.of(character));
    }

    static List<Font> candidates(int[] characters) {
        String eastAsian = Arrays.stream(characters)
                .filter(LatexFonts::isEastAsian)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
        Stream<Font> regional = Region.of(eastAsian).fonts().map(Font::new);
        List<UnicodeScript> scripts = Arrays.stream(characters)
                .mapToObj(UnicodeScript::of)
                .distinct()
                .filter(script -> !EAST_ASIAN.contains(script) && !WITHOUT_OWN_FONT.contains(script))
                .toList();
        Stream<Font> byScript =
                scripts.stream().flatMap(script -> names(script).map(name -> new Font(name, code(script))));
        Stream<Font> general = Stream.of(new Font(
                "FreeSerif",
                scripts.stream().flatMap(script -> code(script).stream()).findFirst()));
        // Without East Asian letters those fonts come last, for full-width signs and circled numbers.
        return (eastAsian.isEmpty() ? Stream.of(byScript, general, regional) : Stream.of(byScript, regional, general))
                .flatMap(fonts -> fonts)
                .distinct()
                .toList();
    }

    private static Optional<String> code(UnicodeScript script) {
        return SHAPED.stream()
                .filter(code -> UnicodeScript.forName(code) == script)
                .findFirst();
    }

    /** Noto has a font for nearly every script, named after it. */
    private static Stream<String> names(UnicodeScript script) {
        if (script == UnicodeScript.ARABIC) {
            return Stream.of("Amiri", "Noto Naskh Arabic");
        }
        String name = Arrays.stream(script.name().split("_", -1))
                .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
                .collect(Collectors.joining(" "));
        return Stream.of("Noto Serif " + name, "Noto Sans " + name);
    }
}
