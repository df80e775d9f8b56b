package org.poolbench.inference.residual;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.poolbench.inference.Finding;
import org.poolbench.inference.Subject;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.Resampling;
import org.poolbench.numeric.Draws;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.TestStatistic;

/**
 * A seeded bootstrap under a test's null hypothesis. It gives the p-value, and measures how often the textbook p-value
 * rejects on data like the user's.
 *
 * <p>Davidson and MacKinnon (2004), <i>Econometric Theory and Methods</i>, section 4.6.
 *
 * @param count empty for a number that suits the size of the sample
 */
public record NullDraws(Optional<Integer> count, int seed) {
    public static final NullDraws DEFAULT = new NullDraws(Optional.empty(), 1);

    private static final Option<Integer> COUNT =
            Option.whole("reps", 100, 100_000).offering(List.of(199, 999, 9999)).labelled("model.draws");
    public static final List<Option<?>> OPTIONS = List.of(COUNT, Resampling.SEED);

    private static final long FIRST_SEED = 20_000;
    private static final int LARGE_SAMPLE = 20_000;
    private static final double NOMINAL = 0.05;
    private static final double TOLERATED = 0.1;

    public static NullDraws read(Options options) {
        return new NullDraws(options.get(COUNT), options.value(Resampling.SEED));
    }

    public <T> List<T> run(Subject subject, Function<SplittableRandom, T> draw) {
        long first = FIRST_SEED + ((seed - 1L) << Integer.SIZE);
        return Draws.numbered(
                count.orElse(subject.observations().count() > LARGE_SAMPLE ? 199 : 999),
                subject.progress(),
                number -> draw.apply(new SplittableRandom(first + number)));
    }

    /** Judges a finding by where its first row lies among the same statistic of each draw. */
    public static Finding judge(Finding finding, List<TestStatistic> drawn, Finding.SafeAdvice safeAdvice) {
        Diagnostic textbook = finding.rows().get(0);
        TestStatistic ranked = TestStatistic.ranked(
                textbook.statistic().value(),
                drawn.stream().mapToDouble(TestStatistic::value).toArray());
        return judge(finding, textbook.bootstrapped(ranked, drawn.size()), drawn, safeAdvice);
    }

    /** @param drawn the textbook statistic, which is the finding's first row, in each draw */
    static Finding judge(
            Finding finding, Diagnostic bootstrap, List<TestStatistic> drawn, Finding.SafeAdvice safeAdvice) {
        double size =
                drawn.stream().filter(statistic -> statistic.rejectsAt(NOMINAL)).count() / (double) drawn.size();
        return finding.decidedBy(bootstrap)
                .against(new Finding.Rival(
                        Text.of("test.bootstrap.textbook"),
                        finding.rows().get(0).statistic(),
                        safeAdvice))
                .with(List.of(
                        size > TOLERATED
                                ? Note.of(Note.Code.UNRELIABLE, "test.bootstrap.untrusted", Math.round(100 * size))
                                : Note.information("test.bootstrap.trusted", Math.round(100 * size))));
    }
}
