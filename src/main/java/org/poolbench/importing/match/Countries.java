package org.poolbench.importing.match;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.Language;
import org.poolbench.message.Resources;
import org.poolbench.panel.Names;

/** The ways in which sources write a country. Each leads to its ISO alpha-3 code, and none by mere likeness. */
final class Countries {
    private static final Pattern DROPPED_MARKS = Pattern.compile("['’`´]|(?<=\\b\\p{L})\\.");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final Set<String> FILLERS = Set.of("the", "of", "and");
    private static final Map<String, String> ABBREVIATIONS = Map.of(
            "rep",
            "republic",
            "dem",
            "democratic",
            "st",
            "saint",
            "is",
            "islands",
            "isl",
            "islands",
            "fed",
            "federal",
            "afr",
            "african");

    /** Words that never tell two countries apart. "Democratic" and "People's" do. */
    private static final Set<String> STATE_FORMS =
            Set.of("republic", "kingdom", "state", "islamic", "federal", "union", "principality", "commonwealth");

    private static final Map<String, String> BY_NAME = new HashMap<>();
    private static final Map<String, String> BY_CODE = new HashMap<>();

    static {
        new String(Resources.bytes("countries/countries.txt"), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .forEach(line -> add(List.of(line.split("\\|", -1))));
    }

    private Countries() {}

    private static void add(List<String> fields) {
        String country = fields.get(0);
        fields.subList(0, 4).stream()
                .flatMap(codes -> Arrays.stream(codes.split(" ", -1)))
                .filter(code -> !code.isEmpty())
                .forEach(code -> BY_CODE.put(code, country));
        fields.subList(4, fields.size()).forEach(name -> BY_NAME.put(key(words(name)), country));
        Locale region = new Locale.Builder().setRegion(fields.get(1)).build();
        // A further language would change which column an existing program merges by, and so the series that it gets.
        for (Language language : List.of(Language.ENGLISH, Language.JAPANESE)) {
            String name = region.getDisplayCountry(language.locale());
            if (!name.equals(fields.get(1))) {
                BY_NAME.putIfAbsent(key(words(name)), country);
            }
        }
    }

    /** Two or three letters, or a number of up to three digits. */
    static Optional<String> withCode(String code) {
        boolean number = code.length() < 3 && code.chars().allMatch(Character::isDigit);
        return Optional.ofNullable(
                BY_CODE.get(number ? "0".repeat(3 - code.length()) + code : code.toUpperCase(Locale.ROOT)));
    }

    static Optional<String> named(String name) {
        List<String> words = words(name);
        return Optional.ofNullable(BY_NAME.get(key(words)))
                .or(() -> Optional.ofNullable(BY_NAME.get(key(words.stream()
                        .filter(word -> !STATE_FORMS.contains(word))
                        .toList()))))
                .or(() -> dotted(name))
                .or(() -> afterItsCode(name));
    }

    /** Such as U.S.A., which is a name and no state's or firm's code. */
    private static Optional<String> dotted(String name) {
        String letters = name.replace(".", "");
        return letters.length() < name.length() && Set.of("US", "USA").contains(letters)
                ? Optional.of("USA")
                : Optional.empty();
    }

    /** Such as DE:Germany. */
    private static Optional<String> afterItsCode(String text) {
        int colon = text.indexOf(':');
        return colon < 2 || colon > 3
                ? Optional.empty()
                : withCode(text.substring(0, colon).strip())
                        .filter(country -> named(text.substring(colon + 1)).equals(Optional.of(country)));
    }

    private static List<String> words(String name) {
        return BETWEEN_WORDS
                .splitAsStream(DROPPED_MARKS.matcher(Vocabulary.plain(name)).replaceAll(""))
                .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
                .map(word -> ABBREVIATIONS.getOrDefault(word, word))
                .toList();
    }

    /** Sources invert English names, as in "Korea, Republic of", so the order of the words does not count. */
    private static String key(List<String> words) {
        return words.stream().allMatch(Names::isVisibleAscii)
                ? words.stream().sorted().collect(Collectors.joining(" "))
                : String.join("", words);
    }
}
