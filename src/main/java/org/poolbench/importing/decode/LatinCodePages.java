package org.poolbench.importing.decode;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.poolbench.panel.Names;

/**
 * Tells the code pages of the Latin alphabet apart. Any bytes are valid in all of them, but in the wrong one the words
 * are spelt as no language spells: Poznań becomes Poznañ, and Ağrı becomes Aðrý.
 */
final class LatinCodePages {
    private static final List<String> RIVALS = List.of("windows-1250", "windows-1254", "windows-1258");

    /** What a word weighs that is rare, or foreign, against 1 for a word that cannot be. */
    private static final double HINT = 0.3;

    /** Bytes that are a letter in one of the pages. The rest part words. */
    private static final Pattern WORD = Pattern.compile(
            "[A-Za-z\\x8A\\x8C-\\x8F\\x9A\\x9C-\\x9F\\xA3\\xA5\\xAA\\xAF\\xB3\\xB9\\xBA\\xBC\\xBE-\\xD6\\xD8-\\xF6\\xF8-\\xFF]+");

    /** Signs at the edge of a word, as in £m, Nº, ¿Qué or GDP¹. */
    private static final Pattern SIGNS =
            Pattern.compile("^[£¥](?=\\p{Alpha}{0,2}$|[mbt]\\p{Alpha}*illion|thous)|^¿|[£¥¹³ªº¼¾]$");

    private static final Pattern SMALL_THEN_CAPITAL = Pattern.compile("\\p{Ll}[\\p{Lu}&&\\P{ASCII}]");

    private enum Language {
        FRENCH("windows-1252", "àâçéèêëîïôùûüœÿ", "è(?![b-df-hl-np-tv-zç]{1,3}u?e|s$)|œ[^deinstu]|ù.|à.|ê$|[^aeiou]ï"),
        SPANISH("windows-1252", "áéíóúüñ", "ñ(?![aeiouáéíóú])"),
        CATALAN("windows-1252", "àçéèíïòóúü", "^è|è[^a-z]|è[aejko]|èij|[aeo]è[a-z]{2}|[èò].*[àéèíòóú]|[àéíóú].*[èò]"),
        PORTUGUESE("windows-1252", "áàâãçéêíóôõúü", "õ(?!e)|ã(?![oe]|s?$)|ê$"),
        ITALIAN("windows-1252", "àèéìòù", "[àèéìòù]."),
        GERMAN("windows-1252", "äöüß", "^ß"),
        DANISH("windows-1252", "æøåé", "[æø][aeiou]{2}|iæ$"),
        SWEDISH("windows-1252", "åäöé", "åå"),
        DUTCH("windows-1252", "éëïöâêôû", "[^aeiou]ï"),
        ESTONIAN("windows-1252", "äöüõšž", "[cqwxy]|sz|[aeiouäöü].*õ"),
        ICELANDIC("windows-1252", "áðéíóúýþæö", "^ð|[cqwz]|þ(?![aeiouáéíóúýæöjrvy])|ý$|ý.*ý"),
        POLISH("windows-1250", "ąćęłńóśźż", "^[ąęń]|[ćńśź][aeiouy]"),
        CZECH("windows-1250", "áčďéěíňóřšťúůýž", "^[ěů]"),
        SLOVAK("windows-1250", "áäčďéíĺľňóôŕšťúýž", "^[ĺŕ]"),
        HUNGARIAN("windows-1250", "áéíóöőúüű", "őes$"),
        CROATIAN("windows-1250", "čćđšž", "ćć"),
        TURKISH("windows-1254", "çğıöşüâîû", "(?<![aeıioöuüâ])ğ"),
        ROMANIAN("windows-1250", "ăâîşţ", "ăo"),
        VIETNAMESE(
                "windows-1258",
                "àáảãạăằắẳẵặâầấẩẫậèéẻẽẹêềếểễệìíỉĩịòóỏõọôồốổỗộơờớởỡợùúủũụưừứửữựỳýỷỹỵđ",
                "^(?!([b-df-hj-np-tvxđ]|ngh?|[cgknpt]h|tr)?[^b-df-hj-np-tv-xzđ]{1,3}([cmnpt]|ch|n[gh])?$)");

        private final String page;
        private final Pattern foreign;

        /** @param never what the language does not write with those letters */
        Language(String page, String letters, String never) {
            this.page = page;
            this.foreign = Pattern.compile("[^a-z" + letters + "]|" + never);
        }

        boolean writes(String word) {
            return !SMALL_THEN_CAPITAL.matcher(word).find()
                    && !foreign.matcher(word.replace('İ', 'i').toLowerCase(Locale.ROOT))
                            .find();
        }
    }

    private LatinCodePages() {}

    /** Western text may mix any languages. Another page must explain the words far better, with a single one. */
    static Charset likeliest(byte[] sample) {
        List<String> words = WORD.matcher(new String(sample, StandardCharsets.ISO_8859_1))
                .results()
                .map(MatchResult::group)
                .filter(word -> !Names.isVisibleAscii(word))
                .distinct()
                .toList();
        Charset likeliest = Encodings.WESTERN;
        double widestLead = 0;
        for (Language language : Language.values()) {
            double lead = RIVALS.contains(language.page) ? lead(language, words) : 0;
            if (lead > widestLead) {
                widestLead = lead;
                likeliest = Charset.forName(language.page);
            }
        }
        return likeliest;
    }

    /** Mostly from the words that the two pages read differently. */
    private static double lead(Language rival, List<String> words) {
        Charset page = Charset.forName(rival.page);
        double lead = 0;
        for (String word : words) {
            byte[] bytes = word.getBytes(StandardCharsets.ISO_8859_1);
            String western = new String(bytes, Encodings.WESTERN);
            String other = Encodings.composed(new String(bytes, page), page);
            if (!other.equals(western)) {
                lead += oddness(western) - (rival.writes(other) ? 0 : 2);
            } else if (!rival.writes(other)) {
                lead -= HINT;
            }
        }
        return lead;
    }

    /** Icelandic has the bytes of Turkish, and far fewer writers. */
    private static double oddness(String western) {
        String word = SIGNS.matcher(western).replaceAll("");
        return Arrays.stream(Language.values())
                .filter(language -> !RIVALS.contains(language.page) && language.writes(word))
                .mapToDouble(language -> language == Language.ICELANDIC ? HINT : 0)
                .min()
                .orElse(1);
    }
}
