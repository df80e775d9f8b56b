package org.poolbench.estimate.longrun;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.poolbench.estimate.Account;
import org.poolbench.estimate.Job;
import org.poolbench.message.Choice;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.model.ModelSpec;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.result.Estimate;
import org.poolbench.result.Section;

/**
 * A panel ARDL in error-correction form: Δy = φᵢ(y(−1) − θ′x) + Σλᵢ Δy(−j) + Σδᵢ′Δx(−j) + μᵢ + ε. The series may be
 * stationary, or have unit roots and be cointegrated.
 *
 * <p>Pesaran and Smith (1995), <i>Journal of Econometrics</i> 68; Pesaran, Shin and Smith (1999), <i>Journal of the
 * American Statistical Association</i> 94; Blackburne and Frank (2007), <i>Stata Journal</i> 7.
 */
public record Ardl() implements LongRunMethod {
    public enum Type implements Choice {
        POOLED_MEAN_GROUP("pmg", "estimate.ardl.pmg"),
        MEAN_GROUP("mg", "estimate.ardl.mg"),
        FIXED_EFFECTS("dfe", "estimate.ardl.dfe");
        private final Wording wording;

        Type(String word, String key) {
            this.wording = new Wording(word, key);
        }

        @Override
        public Wording wording() {
            return wording;
        }
    }

    /** The key of the test that the units share their long-run slopes. */
    public static final String POOLABLE = "poolable";

    public static final Option<Type> TYPE = Option.choice("type", Type.values())
            .byDefault(Type.POOLED_MEAN_GROUP)
            .labelled("estimate.ardl.type");
    static final String LONG_RUN = "longRun";
    private static final Option<Integer> OWN_LAGS =
            Option.whole("deplags", 1, 12).labelled("estimate.ardl.own-lags").explained("estimate.ardl.lags-tip");
    private static final Option<Integer> REGRESSOR_LAGS = Option.whole("reglags", 0, 12)
            .labelled("estimate.ardl.regressor-lags")
            .explained("estimate.ardl.lags-tip");

    /** Whether a gap to the long run shrinks. */
    public static boolean isStable(double adjustment) {
        return adjustment > -2 && adjustment < 0;
    }

    public static Type typeOf(ModelSpec spec) {
        return spec.own().options().value(TYPE);
    }

    @Override
    public boolean averages(ModelSpec spec) {
        return typeOf(spec) == Type.MEAN_GROUP;
    }

    @Override
    public String verb() {
        return "ardl";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(TYPE, OWN_LAGS, REGRESSOR_LAGS);
    }

    @Override
    public Estimate estimate(Job job) {
        Options own = job.spec().own().options();
        ArdlLags lags = ArdlLags.chosen(job, own.get(OWN_LAGS), own.get(REGRESSOR_LAGS));
        if (!own.has(OWN_LAGS) || !own.has(REGRESSOR_LAGS)) {
            job.notes().add(Note.information("estimate.ardl.lags-chosen", lags.own(), lags.regressors()));
        }
        ArdlFit fit = new ArdlFit(job, lags);
        return switch (typeOf(job.spec())) {
            case POOLED_MEAN_GROUP -> fit.pooledMeanGroup();
            case MEAN_GROUP -> fit.meanGroup();
            case FIXED_EFFECTS -> fit.fixedEffects();
        };
    }

    /** Each sample may choose other lags, so the short run stays clustered. */
    @Override
    public boolean bootstraps(Section section) {
        return section.key().equals(LONG_RUN);
    }

    @Override
    public Text label() {
        return Text.of("estimate.ardl.label");
    }

    @Override
    public Text title(ModelSpec spec) {
        return Text.of("estimate.ardl.title", typeOf(spec).label());
    }

    @Override
    public Text brief(ModelSpec spec) {
        return Text.literal(typeOf(spec).word().toUpperCase(Locale.ROOT));
    }

    @Override
    public List<Text> errors(ModelSpec spec) {
        return List.of(
                spec.errors().isRobust() || typeOf(spec) == Type.FIXED_EFFECTS
                        ? spec.errors().label()
                        : Text.of(averages(spec) ? "estimate.mean-group.errors" : "estimate.ardl.errors"));
    }

    @Override
    public List<String> comparedTests() {
        return List.of(POOLABLE);
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("estimate.ardl.help");
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        return Optional.of(
                switch (typeOf(spec)) {
                    case POOLED_MEAN_GROUP ->
                        Account.of(
                                "estimate.ardl.account-pmg",
                                sources(),
                                Account.Check.byLevel(
                                        POOLABLE, "estimate.ardl.not-poolable", "estimate.ardl.is-poolable"));
                    case MEAN_GROUP ->
                        Account.of("estimate.ardl.account-mg", List.of(new Citation("Pesaran & Smith", 1995)));
                    case FIXED_EFFECTS -> Account.of("estimate.ardl.account-dfe", sources());
                });
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Pesaran, Shin & Smith", 1999));
    }
}
