package org.poolbench.chapter;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.poolbench.message.Citation;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.report.words.TermNames;

/** What the sections of one chapter share while it is being written. */
final class Draft {
    /** What several sections could say, and only the first does. */
    enum Once {
        READINGS,
        CHOICE,
        DIAGNOSTICS
    }

    private final Study study;
    private final List<ChapterSection> sections;
    private final Translator translator;
    private final TermNames names;
    private final Set<Citation> cited = new HashSet<>();
    private final Set<Once> said = EnumSet.noneOf(Once.class);
    private final Set<Note> notes = new LinkedHashSet<>();

    Draft(Study study, List<ChapterSection> sections, Translator translator) {
        this.study = study;
        this.sections = sections;
        this.translator = translator;
        this.names = new TermNames(study.data());
    }

    Study study() {
        return study;
    }

    boolean has(ChapterSection section) {
        return sections.contains(section);
    }

    Translator translator() {
        return translator;
    }

    TermNames names() {
        return names;
    }

    boolean isFirstToSay(Once topic) {
        return said.add(topic);
    }

    /** The sources in brackets, which are then among the references. */
    Text cite(List<Citation> sources) {
        cited.addAll(sources);
        return sources.isEmpty()
                ? Text.EMPTY
                : Text.of(
                        "chapter.cited",
                        new Text.Joined(
                                sources.stream()
                                        .distinct()
                                        .sorted(Comparator.comparingInt(Citation::year))
                                        .map(Draft::inText)
                                        .toList(),
                                Text.of("chapter.citation-separator")));
    }

    Text cite(String authors, int year) {
        return cite(List.of(new Citation(authors, year)));
    }

    /** As the object of a sentence: "Sobel (1982) and Baron & Kenny (1986)". */
    Text citeInText(List<Citation> sources) {
        cited.addAll(sources);
        return listed(sources.stream()
                .map(source -> Text.of(
                        "chapter.cited-in-text",
                        source.authors().contains(",")
                                ? authors(source)
                                : listed(Stream.of(source.authors().split(" & ", -1))
                                        .map(Text::literal)
                                        .toList()),
                        Integer.toString(source.year())))
                .toList());
    }

    private static Text inText(Citation source) {
        return Text.of("chapter.cited-one", authors(source), Integer.toString(source.year()));
    }

    /** Three or more are cited by the first. */
    private static Text authors(Citation source) {
        int comma = source.authors().indexOf(',');
        return comma < 0
                ? Text.literal(source.authors())
                : Text.of("chapter.et-al", source.authors().substring(0, comma));
    }

    Set<Citation> cited() {
        return cited;
    }

    void tell(Note note) {
        notes.add(note);
    }

    List<Note> notes() {
        return List.copyOf(notes);
    }

    Text capitalised(Text text) {
        String words = translator.text(text);
        return Text.literal(
                words.isEmpty() ? words : words.substring(0, 1).toUpperCase(Locale.ROOT) + words.substring(1));
    }

    /** "a, b and c". */
    static Text listed(List<Text> items) {
        return items.size() < 2
                ? Text.list(items)
                : Text.of("chapter.and", Text.list(items.subList(0, items.size() - 1)), items.get(items.size() - 1));
    }
}
