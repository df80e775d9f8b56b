package org.poolbench.importing.value;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Months by name in the languages that students' files come in. */
final class MonthNames {
    private static final List<String> NAMES = List.of(
            "january januari janeiro enero janvier januar gennaio",
            "february februari pebruari fevereiro febrero fevrier februar febbraio",
            "march maret marco marzo mars marz maerz mrz",
            "april abril avril aprile",
            "may mei maio mayo mai maggio",
            "june juni junho junio juin giugno",
            "july juli julho julio juillet luglio",
            "august agustus agosto aout agt ags",
            "september setembro septiembre septembre settembre",
            "october oktober outubro octubre octobre ottobre",
            "november nopember novembro noviembre novembre",
            "december desember dezembro diciembre decembre dezember dicembre");

    private MonthNames() {}

    /** 1 to 12 for a name, or its first three letters or more, in lower case without accents; otherwise 0. */
    static int number(String word) {
        for (int month = 1; month <= NAMES.size() && word.length() >= 3; month++) {
            if ((" " + NAMES.get(month - 1)).contains(" " + word)) {
                return month;
            }
        }
        return word.length() < 3 ? 0 : Others.NUMBERS.getOrDefault(word, 0);
    }

    /** Only in full, since a short form such as "kas" or "pro" is as likely to name a series. */
    private static final class Others {
        static final Map<String, Integer> NUMBERS = WordLists.read("months").entrySet().stream()
                .flatMap(month -> month.getValue().stream()
                        .map(name -> Map.entry(Vocabulary.plain(name), Integer.valueOf(month.getKey()))))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, (first, same) -> first));
    }
}
