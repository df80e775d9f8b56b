package org.poolbench.importing.value;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a unit's name suggests, if it may stand for several units. Whether it does depends on the panel. */
public enum AggregateName {
    /** Such as Average or Grand total. */
    SUMMARY,
    /** Such as Total or ALL, which are also firms. */
    DOUBTFUL,
    WORLD,
    /** A country, which among provinces is their total. */
    NATION,
    /** Such as Euro area or High income. */
    GROUP,
    /** Such as EU27_2020 or OWID_WRL, which nothing else is called. */
    NUMBERED_GROUP,
    /** Such as WLD, which may be a ticker. */
    CODE;

    private static final Pattern NOT_IN_KEY = Pattern.compile("\\(.*|[^\\p{L}\\p{N}]");
    private static final Map<String, List<String>> LISTS = WordLists.read("aggregates");
    private static final Set<String> SUMMARIES = keys("summaries");
    private static final Set<String> DOUBTFUL_WORDS = keys("doubtful");
    private static final Set<String> SCOPES = keys("scopes");
    private static final Set<String> WORLDS = keys("world");
    private static final Set<String> NATIONS = keys("nations");
    private static final Set<String> GROUPS = keys("groups");
    private static final Set<String> LONG_CODES = Set.copyOf(list("long-codes"));
    private static final Set<String> SHORT_CODES = Set.copyOf(list("short-codes"));
    private static final List<String> SUMMING = List.of("total", "average", "mean", "jumlah", "ratarata");
    private static final List<String> ENDINGS = List.of("countries", "economies", "members", "memberstates", "region");
    private static final Pattern NUMBERED = Pattern.compile(
            "EU(6|9|1[025]|2[2578])(_\\w+|OECD)?|EA(1[1-9]|2[01])(_\\d{4})?|EEA(18|28|3[01])(_\\d{4})?|EU_V|OWID_(WRL|AFR|ASI|EUR|EU27|NAM|SAM|OCE|HIC|LIC|LMC|UMC)");
    private static final Pattern SUMMIT = Pattern.compile("G-?(7|20)M?");

    private static List<String> list(String name) {
        return LISTS.getOrDefault(name, List.of());
    }

    private static Set<String> keys(String name) {
        return list(name).stream().map(AggregateName::key).collect(Collectors.toSet());
    }

    /** The letters and digits before any bracket. Most names have no accents, and are spared the work of removing them. */
    private static String key(String name) {
        char[] key = new char[3 * name.length()];
        int length = 0;
        for (int i = 0; i < name.length() && name.charAt(i) != '('; i++) {
            char c = name.charAt(i);
            if (c > '~') {
                return keyOfPlain(Vocabulary.plain(name));
            }
            if (c == '&') {
                "and".getChars(0, 3, key, length);
                length += 3;
            } else if (Character.isLetterOrDigit(c)) {
                key[length++] = Character.toLowerCase(c);
            }
        }
        return new String(key, 0, length);
    }

    private static String keyOfPlain(String plain) {
        return NOT_IN_KEY.matcher(plain.replace("&", "and")).replaceAll("");
    }

    public static Optional<AggregateName> of(String name) {
        if ((name.startsWith("E") || name.startsWith("OWID"))
                && NUMBERED.matcher(name).matches()) {
            return Optional.of(NUMBERED_GROUP);
        }
        if (LONG_CODES.contains(name) || SHORT_CODES.contains(name)) {
            return Optional.of(CODE);
        }
        // Of the names that end in a number, such as Firm 12, only ASEAN-5, EU-27, G20, OECD-38 and Subtotal 2 count.
        if (!name.isEmpty()
                && Character.isDigit(name.charAt(name.length() - 1))
                && "AEGOS".indexOf(name.charAt(0)) < 0) {
            return Optional.empty();
        }
        String key = key(name);
        if (SUMMARIES.contains(key) || key.startsWith("subtotal")) {
            return Optional.of(SUMMARY);
        }
        if (DOUBTFUL_WORDS.contains(key)) {
            return Optional.of(DOUBTFUL);
        }
        if (WORLDS.contains(key)) {
            return Optional.of(WORLD);
        }
        if (NATIONS.contains(key)) {
            return Optional.of(NATION);
        }
        if (isGroup(key) || (name.startsWith("G") && SUMMIT.matcher(name).matches())) {
            return Optional.of(GROUP);
        }
        return sumOf(key);
    }

    /** Industry average and Total Europe are summaries, but Total Energies is a firm. */
    private static Optional<AggregateName> sumOf(String key) {
        for (String word : SUMMING) {
            if (key.startsWith(word) || key.endsWith(word)) {
                String rest = key.startsWith(word)
                        ? key.substring(word.length())
                        : key.substring(0, key.length() - word.length());
                if (SCOPES.contains(rest) || WORLDS.contains(rest) || isGroup(rest)) {
                    return Optional.of(SUMMARY);
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isGroup(String key) {
        int exclusion = key.indexOf("excl");
        if (exclusion > 0) {
            return WORLDS.contains(key.substring(0, exclusion)) || isGroup(key.substring(0, exclusion));
        }
        int end = key.length();
        for (String ending : ENDINGS) {
            end = key.endsWith(ending) ? key.length() - ending.length() : end;
        }
        while (end > 0 && Character.isDigit(key.charAt(end - 1))) {
            end--;
        }
        return GROUPS.contains(key) || GROUPS.contains(key.substring(0, end));
    }

    /** Whether a code is used for a group among country codes of this length. */
    public static boolean goesWithCodesOf(int length, String code) {
        return (length == 2 ? SHORT_CODES : LONG_CODES).contains(code);
    }

    /** Whether a header names a column that sums up the others. */
    public static boolean isSummary(String header) {
        return of(header).filter(kind -> kind == SUMMARY || kind == DOUBTFUL).isPresent();
    }
}
