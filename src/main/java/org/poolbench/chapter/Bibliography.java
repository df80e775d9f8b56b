package org.poolbench.chapter;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.document.paper.Reference;
import org.poolbench.message.Citation;
import org.poolbench.message.Resources;
import org.poolbench.message.Translator;
import org.poolbench.message.Version;

/** The full references of the sources that methods cite. Each is an item of the manual's bibliography. */
final class Bibliography {
    /** The authors, the year, any article, the journal or book between stars, and the rest. */
    private static final Pattern ITEM = Pattern.compile("- (.+?) \\((\\d{4})\\)\\. (.*)\\*(.+)\\*(.*)");

    private static final Pattern INITIALS = Pattern.compile(", (\\p{Lu}\\.[ -]?)+(,(?= &))?");

    private static final Map<Citation, Reference> KNOWN = read();

    private Bibliography() {}

    /** A citation names the authors without their initials. */
    private static Map<Citation, Reference> read() {
        return new String(Resources.bytes("docs/bibliography.md"), StandardCharsets.UTF_8)
                .lines()
                .map(ITEM::matcher)
                .filter(Matcher::matches)
                .collect(Collectors.toMap(
                        item -> new Citation(
                                INITIALS.matcher(item.group(1)).replaceAll(""), Integer.parseInt(item.group(2))),
                        item -> new Reference(
                                item.group(1) + " (" + item.group(2) + "). " + item.group(3),
                                item.group(4),
                                item.group(5))));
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
