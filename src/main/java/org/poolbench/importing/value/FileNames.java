package org.poolbench.importing.value;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.poolbench.panel.Names;

/** What the names of several files say about their contents. */
public final class FileNames {
    private static final Pattern EXTENSIONS = Pattern.compile("(?i)(\\.(csv|tsv|txt))?\\.[^.]*$");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern EDGES = Pattern.compile("^[\\s_.\\-(]+|[\\s_.\\-]+$");
    private static final Pattern PERIOD = Pattern.compile(
            "(?i)(?<![a-z])(?:q[1-4]|jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:uary|ruary|ch|il|e|y|ust|tember|ober|ember)?[-_ ]?\\d{4}(?!\\d)"
                    + "|(?<!\\d)\\d{4}(?:[-_ ]?[qmhsw]\\d{1,2}|年\\d{1,2}月|(?:[-_.]?\\d{2}){1,2})?(?!\\d)|(?:昭和|平成|令和)(?:元|\\d{1,2})年");
    private static final Pattern WAVE =
            Pattern.compile("(?i)(?<![a-z])(?:wave|round|period|w|t)[-_ ]?(\\d{1,3})(?!\\d)");

    /** @param rest the name without the period */
    public record Dated(String period, String rest) {}

    private FileNames() {}

    public static String stem(Path file) {
        return EXTENSIONS.matcher(String.valueOf(file.getFileName())).replaceFirst("");
    }

    /** Files that share a name, as in 2001/data.csv and 2002/data.csv, go by their folders too. */
    public static List<String> stems(List<Path> files) {
        List<String> stems = files.stream().map(FileNames::stem).toList();
        return Set.copyOf(stems).size() == stems.size()
                ? stems
                : files.stream()
                        .map(file -> stem(file)
                                + Optional.ofNullable(file.getParent())
                                        .map(Path::getFileName)
                                        .map(folder -> "_" + folder)
                                        .orElse(""))
                        .toList();
    }

    /** A name for the workfile that is made of these files. */
    public static String title(List<Path> files) {
        String shared = shared(stems(files));
        return shared.isEmpty() ? stem(files.get(0)) : shared;
    }

    /** The words with which every name starts, or else ends. */
    public static String shared(List<String> names) {
        String first = names.get(0);
        String start = trimmed(first.substring(0, sharedStart(names)));
        return start.isEmpty() ? trimmed(first.substring(first.length() - sharedEnd(names))) : start;
    }

    /** Each name without the words that all of them start or end with. */
    public static List<String> distinctive(List<String> names) {
        int start = sharedStart(names);
        int end = sharedEnd(names);
        List<String> parts = names.stream()
                .map(name -> trimmed(name.substring(start, Math.max(start, name.length() - end))))
                .toList();
        return parts.contains("") ? names : parts;
    }

    private static int sharedStart(List<String> names) {
        String first = names.get(0);
        return WORD.matcher(first)
                .results()
                .mapToInt(MatchResult::start)
                .filter(at ->
                        names.size() > 1 && names.stream().allMatch(name -> name.regionMatches(true, 0, first, 0, at)))
                .max()
                .orElse(0);
    }

    private static int sharedEnd(List<String> names) {
        String first = names.get(0);
        return WORD.matcher(first)
                .results()
                .mapToInt(word -> first.length() - word.end())
                .filter(length -> names.size() > 1
                        && names.stream()
                                .allMatch(name -> name.regionMatches(
                                        true, name.length() - length, first, first.length() - length, length)))
                .max()
                .orElse(0);
    }

    private static String trimmed(String text) {
        return EDGES.matcher(text).replaceAll("");
    }

    /** The period in each name. A date that stands in all of them, such as that of the download, is passed over. */
    public static List<Optional<Dated>> periods(List<String> names) {
        List<List<Dated>> found = names.stream().map(FileNames::periodsIn).toList();
        List<List<Dated>> dated = found.stream().filter(own -> !own.isEmpty()).toList();
        Predicate<Dated> inAll = one -> names.size() > 1
                && dated.stream()
                        .allMatch(own ->
                                own.stream().anyMatch(other -> other.period().equals(one.period())));
        return found.stream()
                .map(own -> own.stream().filter(inAll.negate()).toList())
                .map(own -> own.size() == 1 ? Optional.of(own.get(0)) : Optional.<Dated>empty())
                .toList();
    }

    private static List<Dated> periodsIn(String name) {
        List<Dated> dated = PERIOD.matcher(name)
                .results()
                .flatMap(match -> Stream.of(
                                match.group(),
                                match.group().replaceAll("[_ ]", "-"),
                                match.group().replaceAll("[-_]", " "),
                                match.group().replaceAll("[-_ ]", ""))
                        .filter(text -> PeriodText.isDated(text)
                                || (text.matches("\\d{8}") && PeriodText.isDated(text.substring(0, 6))))
                        .limit(1)
                        .map(period -> new Dated(period, without(name, match))))
                .toList();
        return dated.isEmpty()
                ? WAVE.matcher(name)
                        .results()
                        .map(match -> new Dated(match.group(1), without(name, match)))
                        .toList()
                : dated;
    }

    private static String without(String name, MatchResult part) {
        return trimmed(trimmed(name.substring(0, part.start())) + " " + trimmed(name.substring(part.end())));
    }

    /** As the name of a series; empty if it has no letter or digit. */
    public static String usable(String text) {
        String joined = Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replaceAll("[^\\p{L}\\p{Mn}\\p{Mc}\\p{Nd}_]+", " ")
                .strip()
                .replace(' ', '_');
        return joined.isEmpty() || Names.isStart(joined.codePointAt(0)) ? joined : "x" + joined;
    }
}
