package org.poolbench.model;

import java.util.List;
import org.poolbench.option.Option;
import org.poolbench.option.Options;

/** How many samples a bootstrap draws, and the seed that makes them the same each time. */
public record Resampling(int draws, int seed) {
    public static final Resampling DEFAULT = new Resampling(500, 1);

    public static final Option<Integer> DRAWS = Option.whole("reps", 20, 100_000)
            .offering(List.of(100, 200, 500, 1000, 2000, 5000))
            .byDefault(DEFAULT.draws)
            .labelled("model.draws");

    public static final Option<Integer> SEED =
            Option.whole("seed", 0, 999_999_999).byDefault(DEFAULT.seed);

    public static Resampling read(Options options) {
        return new Resampling(options.value(DRAWS), options.value(SEED));
    }

    public Options write() {
        return Options.NONE.set(DRAWS, draws).set(SEED, seed);
    }
}
