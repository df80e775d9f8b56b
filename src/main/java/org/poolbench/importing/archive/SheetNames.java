package org.poolbench.importing.archive;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.importing.value.FileNames;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.panel.Names;

/** Names sheets after files, by what tells the files apart: data_2001.csv beside data_2002.csv is 2001. */
public final class SheetNames {
    private SheetNames() {}

    /** @param files with slashes after any folders */
    public static List<String> of(List<String> files) {
        List<String> paths = files.stream()
                .map(file -> file.replaceFirst("\\.\\p{Alnum}+$", ""))
                .toList();
        List<String> stems = paths.stream()
                .map(path -> path.substring(path.lastIndexOf('/') + 1))
                .toList();
        return Stream.of(
                        beforeSharedWord(telling(stems)),
                        telling(stems),
                        stems,
                        telling(paths.stream()
                                .map(path -> path.replace('/', '_'))
                                .toList()),
                        files)
                .filter(names -> names.stream().map(Names::fold).distinct().count() == files.size())
                .findFirst()
                .orElseGet(() -> IntStream.range(0, files.size())
                        .mapToObj(i -> files.get(i) + " (" + (i + 1) + ")")
                        .toList());
    }

    /** Where names differ only in a period, the period. A file of another pattern among them keeps its name. */
    private static List<String> telling(List<String> names) {
        List<Optional<FileNames.Dated>> periods = FileNames.periods(names);
        Map<String, Long> uses = periods.stream()
                .flatMap(Optional::stream)
                .collect(Collectors.groupingBy(dated -> Names.fold(dated.rest()), Collectors.counting()));
        List<String> dated = IntStream.range(0, names.size())
                .mapToObj(i -> periods.get(i)
                        .filter(own -> uses.getOrDefault(Names.fold(own.rest()), 0L) > 1)
                        .map(SheetNames::sheetName)
                        .orElse(names.get(i)))
                .toList();
        return dated.equals(names) ? FileNames.distinctive(names) : dated;
    }

    /** In a download's name, such as SP.POP_DS2_en_17, what follows the words that all share is a serial number. */
    private static List<String> beforeSharedWord(List<String> names) {
        List<List<String>> words =
                names.stream().map(name -> List.of(name.split("_", -1))).toList();
        Set<String> shared = new HashSet<>(words.get(0));
        words.forEach(own -> shared.retainAll(Set.copyOf(own)));
        shared.removeIf(word -> word.chars().noneMatch(Character::isLetter));
        return words.stream()
                .map(own -> Stream.concat(
                                own.stream().limit(1), own.stream().skip(1).takeWhile(word -> !shared.contains(word)))
                        .collect(Collectors.joining("_")))
                .toList();
    }

    private static String sheetName(FileNames.Dated dated) {
        return PeriodText.isDated(dated.period()) ? dated.period() : "wave " + dated.period();
    }
}
