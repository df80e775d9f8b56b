package org.poolbench.report.post;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Predicate;
import org.poolbench.inference.post.Robustness;
import org.poolbench.inference.post.Variation;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.report.TestReport;
import org.poolbench.report.words.TermNames;

/** What the variations of an equation are called, and what they show, in words that a thesis can take as they are. */
record RobustnessWords(Robustness found, TermNames names) {
    /** At the head of a row. */
    Text title(Variation variation) {
        return worded(variation, 1);
    }

    /** Inside a sentence, as in "it is not significant with year effects". */
    private Text phrase(Variation variation) {
        return worded(variation, 2);
    }

    private Text worded(Variation variation, int form) {
        List<String> about = variation.subject();
        Text unit = names.singular(Dimension.UNIT);
        Text period = names.singular(Dimension.PERIOD);
        return switch (variation.kind()) {
            case MAIN -> Text.of("post.robust.main");
            case ERRORS ->
                Text.of(
                        switch (variation.spec().errors().kind()) {
                            case UNIT_CLUSTER -> "post.robust.clustered";
                            case TWO_WAY_CLUSTER -> "post.robust.two-way";
                            case DRISCOLL_KRAAY -> "post.robust.driscoll-kraay";
                            default -> "post.robust.white";
                        },
                        form,
                        unit,
                        period);
            case WITH_PERIOD_EFFECTS -> Text.of("post.robust.with-periods", form, period);
            case WITHOUT_PERIOD_EFFECTS -> Text.of("post.robust.without-periods", form, period);
            case FIXED_EFFECTS -> Text.of("post.robust.fixed", form, unit);
            case RANDOM_EFFECTS -> Text.of("post.robust.random", form);
            case WINSORIZED -> Text.of("post.robust.winsorized", form);
            case LAGGED -> Text.of("post.robust.lagged", form);
            case WITHOUT_CONTROL -> Text.of("post.robust.without", form, names.inProse(about.get(0)));
            case WITHOUT_UNIT -> Text.of("post.robust.without-unit", form, about.get(0), unit);
            case FIRST_HALF, SECOND_HALF -> Text.of("post.robust.half", form, about.get(0), about.get(1));
        };
    }

    Text outcome(Robustness.Refit refit) {
        return Text.of(
                switch (found.verdict(refit)) {
                    case HOLDS -> "post.robust.holds";
                    case ONLY_WIDER -> "post.robust.only-wider";
                    case NOT_SIGNIFICANT, STILL_UNCLEAR -> "post.robust.not-significant";
                    case OTHER_SIGN -> refit.sign() == 0 ? "post.robust.other-sign" : "post.robust.reversed";
                    case BECOMES_SIGNIFICANT -> "post.robust.significant";
                });
    }

    Text variable() {
        return names.inProse(found.main().variation().term().key());
    }

    List<Text> sentences() {
        Robustness.Refit main = found.main();
        int count = found.others().size();
        String level = TestReport.percent(main.confidence().level());
        List<Text> sentences = new ArrayList<>();
        if (main.sign() == 0) {
            int still = found.with(Robustness.Verdict.STILL_UNCLEAR).size();
            sentences.add(Text.of(
                    still == count ? "post.robust.never" : "post.robust.seldom", variable(), level, count, still));
            add(sentences, "post.robust.positive-in", refit -> refit.sign() > 0);
            add(sentences, "post.robust.negative-in", refit -> refit.sign() < 0);
        } else {
            int held = found.with(Robustness.Verdict.HOLDS).size();
            sentences.add(Text.of(
                    held == count ? "post.robust.always" : "post.robust.partly",
                    variable(),
                    level,
                    count,
                    Text.of(main.sign() > 0 ? "post.robust.positive" : "post.robust.negative"),
                    held));
            add(sentences, "post.robust.wider-in", refit -> found.verdict(refit) == Robustness.Verdict.ONLY_WIDER);
            add(sentences, "post.robust.lost-in", refit -> found.verdict(refit) == Robustness.Verdict.NOT_SIGNIFICANT);
            add(
                    sentences,
                    "post.robust.other-sign-in",
                    refit -> found.verdict(refit) == Robustness.Verdict.OTHER_SIGN && refit.sign() == 0);
            add(sentences, "post.robust.reversed-in", refit -> refit.sign() == -main.sign());
        }
        DoubleSummaryStatistics range = found.all().stream()
                .mapToDouble(refit -> refit.slope().estimate())
                .summaryStatistics();
        sentences.add(Text.of(
                "post.robust.range",
                PaperTables.number(range.getMin()),
                PaperTables.number(range.getMax()),
                PaperTables.number(main.slope().estimate())));
        return sentences;
    }

    private void add(List<Text> sentences, String key, Predicate<Robustness.Refit> test) {
        List<Text> phrases = found.others().stream()
                .filter(test)
                .map(refit -> phrase(refit.variation()))
                .toList();
        if (!phrases.isEmpty()) {
            sentences.add(Text.of(key, PaperTables.series(phrases)));
        }
    }
}
