package org.poolbench.chapter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.message.Attempt;
import org.poolbench.message.Citation;
import org.poolbench.message.Note;

/** The analyses of the main equation, each in its own words. Robustness takes those whose own section the chapter lacks. */
record AnalysisSections(Draft draft) {
    static boolean holdsAnalyses(ChapterSection section) {
        return section == ChapterSection.SUBGROUPS || section == ChapterSection.MECHANISM;
    }

    List<Part> parts(ChapterSection section) {
        return parts(draft.study().analyses().stream()
                .filter(one -> (draft.has(one.section()) ? one.section() : ChapterSection.ROBUSTNESS) == section)
                .toList());
    }

    List<Part> parts(List<Study.Analysed> analyses) {
        Map<Study.Analysed, List<Part>> written = new LinkedHashMap<>();
        analyses.forEach(one -> Attempt.of(one.parts())
                .ifDoneOrElse(
                        parts -> written.put(one, parts),
                        reason -> draft.tell(Note.information("chapter.part-refused", one.title(), reason))));
        written.values().removeIf(List::isEmpty);
        List<Part> all = new ArrayList<>();
        written.forEach((analysis, parts) -> {
            if (written.size() > 1) {
                all.add(new Part.Heading(analysis.title(), 2));
            }
            all.addAll(cited(parts, analysis.sources()));
        });
        return all;
    }

    /** The sources join the first paragraph. */
    private List<Part> cited(List<Part> parts, List<Citation> sources) {
        if (sources.isEmpty() || !(parts.get(0) instanceof Part.Prose first)) {
            return parts;
        }
        Sentence source = Sentence.of("chapter.follows", draft.citeInText(sources));
        return Stream.concat(
                        Stream.of(new Part.Prose(Stream.concat(first.sentences().stream(), Stream.of(source))
                                .toList())),
                        parts.stream().skip(1))
                .toList();
    }
}
