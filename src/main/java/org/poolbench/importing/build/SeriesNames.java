package org.poolbench.importing.build;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.panel.Names;

/** Makes usable, distinct names from headers. */
final class SeriesNames {
    private static final Pattern REMARK = Pattern.compile("\\s*(\\([^()]*\\)|\\[[^\\[\\]]*\\]|【.*】)\\s*$");

    private final Set<String> taken = new HashSet<>();
    private final Map<String, Long> shortForms;
    private final List<String> renamed = new ArrayList<>();

    SeriesNames(List<String> headers) {
        this.shortForms = headers.stream()
                .collect(Collectors.groupingBy(
                        header -> Names.fold(usable(withoutRemark(header))), Collectors.counting()));
    }

    /** A remark in brackets is left out where the rest tells the series apart. */
    String next(String header, String fallback) {
        String brief = usable(withoutRemark(header));
        String wanted =
                !brief.isEmpty() && shortForms.getOrDefault(Names.fold(brief), 0L) == 1 ? brief : usable(header);
        String name = Names.unused(
                wanted.isEmpty() ? fallback : wanted,
                candidate -> taken.contains(Names.fold(candidate))
                        || (!candidate.equals(wanted) && shortForms.containsKey(Names.fold(candidate))));
        if (!wanted.isEmpty() && !name.equals(wanted)) {
            renamed.add(header + " → " + name);
        }
        taken.add(Names.fold(name));
        return name;
    }

    Optional<Note> note() {
        return renamed.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.of(Note.Code.RENAMED, "import.renamed", Text.some(renamed)));
    }

    private static String withoutRemark(String header) {
        return REMARK.matcher(Normalizer.normalize(header, Normalizer.Form.NFKC))
                .replaceFirst("");
    }

    private static String usable(String header) {
        StringBuilder name = new StringBuilder();
        Normalizer.normalize(header, Normalizer.Form.NFKC)
                .replace("%", " pct ")
                .codePoints()
                .forEach(c -> name.appendCodePoint(Names.isPart(c) ? c : ' '));
        String joined = name.toString().strip().replaceAll(" +", "_");
        return joined.isEmpty() || Names.isStart(joined.codePointAt(0)) ? joined : "x" + joined;
    }
}
