package org.poolbench.chapter;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.poolbench.document.paper.Paper;
import org.poolbench.document.paper.Part;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;

/**
 * A results chapter.
 *
 * @param notes for its author, and no part of the text
 */
public record Chapter(Paper paper, List<Note> notes) {
    /** A section with nothing to say is left out. The references are those of all the others, wherever they stand. */
    public static Chapter of(Study study, List<ChapterSection> sections, Text title, Translator translator) {
        Draft draft = new Draft(study, sections, translator);
        Map<ChapterSection, List<Part>> written = new EnumMap<>(ChapterSection.class);
        List<ChapterSection> inTurn = sections.stream()
                .sorted(Comparator.comparing(section -> section == ChapterSection.REFERENCES))
                .toList();
        for (ChapterSection section : inTurn) {
            study.progress().reached((double) written.size() / sections.size());
            List<Part> parts = write(section, draft);
            if (parts.isEmpty()) {
                draft.tell(Note.information(
                        AnalysisSections.holdsAnalyses(section)
                                ? "chapter.section-needs-analysis"
                                : "chapter.section-empty",
                        section.label()));
            }
            written.put(
                    section,
                    parts.isEmpty()
                            ? parts
                            : Stream.concat(Stream.of(new Part.Heading(section.label(), 1)), parts.stream())
                                    .toList());
        }
        return new Chapter(
                new Paper(
                        title,
                        sections.stream()
                                .flatMap(section -> written.getOrDefault(section, List.of()).stream())
                                .toList()),
                draft.notes());
    }

    private static List<Part> write(ChapterSection section, Draft draft) {
        return switch (section) {
            case DATA -> new DataSection(draft).parts();
            case SERIES ->
                new AnalysisSections(draft).parts(draft.study().seriesTests().get());
            case MODEL -> new ModelSection(draft).parts();
            case BASELINE -> new ResultSections(draft).baseline();
            case CANDIDATES -> new StepwiseSections(draft).candidates();
            case CHOICE -> new TestSections(draft).choice();
            case ASSUMPTIONS -> new TestSections(draft).assumptions();
            case CHECKS -> new TestSections(draft).checks();
            case HYPOTHESES -> new StepwiseSections(draft).hypotheses();
            case RESULTS -> new ResultSections(draft).results();
            case TREATMENT, ROBUSTNESS, SUBGROUPS, MECHANISM -> new AnalysisSections(draft).parts(section);
            case REFERENCES -> List.of(new Part.References(Bibliography.of(draft.cited(), draft.translator())));
        };
    }
}
