package org.poolbench.chapter;

import org.poolbench.message.Choice;

/** A section that a chapter may have. */
public enum ChapterSection implements Choice {
    DATA("data", "chapter.section-data"),
    SERIES("series", "chapter.section-series"),
    MODEL("model", "chapter.section-model"),
    BASELINE("baseline", "chapter.section-baseline"),
    CANDIDATES("candidates", "chapter.section-candidates"),
    CHOICE("choice", "chapter.section-choice"),
    ASSUMPTIONS("assumptions", "chapter.section-assumptions"),
    CHECKS("checks", "chapter.section-checks"),
    HYPOTHESES("hypotheses", "chapter.section-hypotheses"),
    RESULTS("results", "chapter.section-results"),
    TREATMENT("treatment", "chapter.section-treatment"),
    ROBUSTNESS("robustness", "chapter.section-robustness"),
    SUBGROUPS("subgroups", "chapter.section-subgroups"),
    MECHANISM("mechanism", "chapter.section-mechanism"),
    REFERENCES("references", "chapter.section-references");

    private final Wording wording;

    ChapterSection(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }
}
