package org.poolbench.chapter;

import java.util.List;
import java.util.stream.Stream;
import org.poolbench.message.Choice;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;

/** The orders in which theses of different traditions present their results. */
public enum ChapterOutline implements Choice {
    JOURNAL("journal", "chapter.outline-journal"),
    STEPWISE("stepwise", "chapter.outline-stepwise"),
    BASELINE("baseline", "chapter.outline-baseline");

    private final Wording wording;

    ChapterOutline(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }

    /**
     * @param several whether there are other equations than the main one, which need a table of their own
     * @param testsSeries whether unit roots, cointegration or causality are part of the study
     */
    public List<ChapterSection> sections(ModelSpec main, boolean several, boolean testsSeries) {
        boolean policy = main.method().is(Trait.TREATMENT);
        List<ChapterSection> middle = switch (this) {
            case JOURNAL ->
                List.of(
                        ChapterSection.CHECKS,
                        ChapterSection.RESULTS,
                        ChapterSection.TREATMENT,
                        ChapterSection.ROBUSTNESS);
            case STEPWISE ->
                List.of(
                        ChapterSection.CANDIDATES,
                        ChapterSection.CHOICE,
                        ChapterSection.ASSUMPTIONS,
                        ChapterSection.HYPOTHESES,
                        ChapterSection.RESULTS,
                        ChapterSection.TREATMENT);
            case BASELINE ->
                List.of(
                        ChapterSection.BASELINE,
                        ChapterSection.RESULTS,
                        ChapterSection.TREATMENT,
                        ChapterSection.ROBUSTNESS,
                        ChapterSection.SUBGROUPS,
                        ChapterSection.MECHANISM);
        };
        return Stream.of(
                        List.of(ChapterSection.DATA, ChapterSection.SERIES, ChapterSection.MODEL),
                        middle,
                        List.of(ChapterSection.REFERENCES))
                .flatMap(List::stream)
                .filter(section -> section != ChapterSection.SERIES || testsSeries)
                .filter(section -> section != ChapterSection.RESULTS || several || this == JOURNAL)
                // A policy study checks its trends, and has no choice of effects to test.
                .filter(section -> section != (policy ? ChapterSection.CHECKS : ChapterSection.TREATMENT))
                .toList();
    }
}
