package org.poolbench.importing.archive;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.panel.Names;

/** Names sheets after files, by what tells the files apart: data_2001.csv beside data_2002.csv is 2001. */
public final class SheetNames {
    private static final Pattern AROUND_NUMBER = Pattern.compile("(\\D*?)((?:[QqHhSs](?=\\d\\D))?\\d(?:.*\\d)?)(\\D*)");
    private static final int YEAR_DIGITS = 4;

    private SheetNames() {}

    /** @param files with slashes after any folders */
    public static List<String> of(List<String> files) {
        List<String> paths = files.stream()
                .map(file -> file.replaceFirst("\\.\\p{Alnum}+$", ""))
                .toList();
        List<String> stems = paths.stream()
                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                .toList();
        return Stream.of(byYear(stems), withoutSharedWords(stems), stems, withoutSharedWords(paths), files)
                .filter(names -> names.stream().map(Names::fold).distinct().count() == files.size())
                .findFirst()
                .orElseGet(() -> IntStream.range(0, files.size())
                        .mapToObj(i -> files.get(i) + " (" + (i + 1) + ")")
                        .toList());
    }

    /** Where names differ only in a period, the period. A file of another pattern among them keeps its name. */
    private static List<String> byYear(List<String> stems) {
        Function<String, Optional<Matcher>> parts = stem -> Optional.of(AROUND_NUMBER.matcher(stem))
                .filter(found -> found.matches()
                        && found.group(2).length() >= YEAR_DIGITS
                        && PeriodText.isDated(found.group(2)));
        Function<Matcher, String> pattern = found -> Names.fold(found.group(1) + "/" + found.group(3));
        Map<String, Long> uses = stems.stream()
                .flatMap(stem -> parts.apply(stem).stream())
                .collect(Collectors.groupingBy(pattern, Collectors.counting()));
        List<String> years = stems.stream()
                .map(stem -> parts.apply(stem)
                        .filter(found -> uses.getOrDefault(pattern.apply(found), 0L) > 1)
                        .map(found -> found.group(2))
                        .orElse(stem))
                .toList();
        return years.equals(stems) ? withoutSharedWords(stems) : years;
    }

    /** Spaces and bare hyphens do not part words here, or North Korea and South Korea would lose their Korea. */
    private static List<String> withoutSharedWords(List<String> names) {
        List<List<String>> words =
                names.stream().map(name -> List.of(name.split("[_/]| - ", -1))).toList();
        while (shareWord(words, own -> own.get(0))) {
            words = words.stream().map(own -> own.subList(1, own.size())).toList();
        }
        while (shareWord(words, own -> own.get(own.size() - 1))) {
            words = words.stream().map(own -> own.subList(0, own.size() - 1)).toList();
        }
        return words.stream().map(own -> String.join("_", own)).toList();
    }

    private static boolean shareWord(List<List<String>> words, Function<List<String>, String> word) {
        return words.size() > 1
                && words.stream().allMatch(own -> own.size() > 1)
                && words.stream().map(word).distinct().count() == 1;
    }
}
