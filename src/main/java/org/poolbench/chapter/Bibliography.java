package org.poolbench.chapter;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.document.paper.Reference;
import org.poolbench.message.Citation;
import org.poolbench.message.Resources;
import org.poolbench.message.Translator;
import org.poolbench.message.Version;

/** The full references of the sources that methods cite. Each is a line of {@code references.txt}. */
final class Bibliography {
    private static final Map<Citation, Reference> KNOWN = read();

    private Bibliography() {}

    /** The fields are the cited authors, the year, the authors in full, the article if it is one, the journal or book, and the rest. */
    private static Map<Citation, Reference> read() {
        return new String(Resources.bytes("references.txt"), StandardCharsets.UTF_8)
                .lines()
                .map(line -> line.split("\\|", -1))
                .collect(Collectors.toMap(
                        fields -> new Citation(fields[0], Integer.parseInt(fields[1])),
                        fields -> new Reference(
                                fields[2] + " (" + fields[1] + "). " + (fields[3].isEmpty() ? "" : fields[3] + " "),
                                fields[4],
                                fields[5])));
    }

    static boolean knows(Citation source) {
        return KNOWN.containsKey(source);
    }

    /** In alphabetical order, with Poolbench itself. */
    static List<Reference> of(Set<Citation> cited, Translator translator) {
        Reference software = new Reference("", "Poolbench", translator.text("chapter.software", Version.current()));
        return Stream.concat(
                        cited.stream()
                                .map(source -> KNOWN.getOrDefault(
                                        source, new Reference(translator.text(source.text()) + ".", "", ""))),
                        Stream.of(software))
                .sorted(Comparator.comparing(reference -> reference.text().toLowerCase(Locale.ROOT)))
                .toList();
    }
}
