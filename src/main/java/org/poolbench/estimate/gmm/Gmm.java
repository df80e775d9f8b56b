package org.poolbench.estimate.gmm;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.poolbench.design.Observations;
import org.poolbench.design.TermColumns;
import org.poolbench.estimate.Account;
import org.poolbench.estimate.Estimator;
import org.poolbench.estimate.Job;
import org.poolbench.estimate.Shorthands;
import org.poolbench.estimate.form.Form;
import org.poolbench.expr.Term;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.model.Allowed;
import org.poolbench.model.CovarianceKind;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.Marker;
import org.poolbench.model.ModelOptions;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.result.Estimate;

/**
 * Dynamic panel GMM: b = (X′ZAZ′X)⁻¹X′ZAZ′y on the differenced equation, with earlier levels as instruments. The system
 * estimator adds the equation in levels, with earlier differences as instruments.
 *
 * <p>Arellano and Bond (1991), <i>Review of Economic Studies</i> 58; Blundell and Bond (1998), <i>Journal of
 * Econometrics</i> 87.
 */
public enum Gmm implements Estimator {
    DIFFERENCE,
    SYSTEM;

    static final Option<Integer> STEPS =
            Option.whole("steps", 1, 2).byDefault(1).offering(List.of(2)).labelled("estimate.gmm.form-two-steps");
    static final Option<Transform> TRANSFORM = Option.choice("transform", Transform.values())
            .byDefault(Transform.DIFFERENCES)
            .labelled("estimate.gmm.form-transform")
            .explained("estimate.gmm.form-transform-help");
    static final Option<Boolean> COLLAPSE = Option.flag("collapse").labelled("estimate.gmm.form-collapse");

    @Override
    public String verb() {
        return "gmm";
    }

    @Override
    public Optional<Option<Boolean>> variant() {
        return this == SYSTEM ? Optional.of(Option.flag("system")) : Optional.empty();
    }

    @Override
    public List<Option<?>> options() {
        return List.of(STEPS, TRANSFORM, COLLAPSE);
    }

    @Override
    public List<Marker> markers() {
        return List.of(Marker.INSTRUMENTS);
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.DIFFERENCED, Trait.IMPLIES_UNIT_EFFECTS);
    }

    @Override
    public Allowed allowed() {
        return Allowed.NOTHING
                .withEffects("estimate.gmm.effects", EffectSpec.NONE, EffectSpec.PERIOD_FIXED)
                .withCovariances(
                        "estimate.sandwich.choices",
                        CovarianceKind.ORDINARY,
                        CovarianceKind.UNIT_CLUSTER,
                        CovarianceKind.SERIES_CLUSTER,
                        CovarianceKind.BOOTSTRAP)
                .withoutAbsorbing("estimate.gmm.no-absorb")
                .withoutRowWeights("estimate.gmm.no-weights");
    }

    @Override
    public Optional<Text> objection(ModelSpec spec) {
        if (spec.gls().mundlak()) {
            return Optional.of(Text.of("estimate.gmm.no-mundlak"));
        }
        return spec.errors().clusters().size() > 1
                ? Optional.of(Text.of("estimate.gmm.two-clusters"))
                : Optional.empty();
    }

    @Override
    public CovarianceKind defaultCovariance() {
        return CovarianceKind.UNIT_CLUSTER;
    }

    @Override
    public Estimate estimate(Job job) {
        return new GmmFit(job).estimate(steps(job.spec()));
    }

    private static int steps(ModelSpec spec) {
        return spec.own().options().value(STEPS);
    }

    @Override
    public Observations usableRows(Panel panel, ModelSpec spec) {
        return new GmmRows(panel, spec, new TermColumns(panel)).reported;
    }

    @Override
    public Form form() {
        return new GmmForm();
    }

    @Override
    public Shorthands shorthands() {
        return new Shorthands() {
            /** GMM always removes the units' effects, so cx=f adds nothing. */
            @Override
            public Options read(Options typed) {
                return typed.value(ModelOptions.UNIT_EFFECT) == EffectKind.FIXED
                        ? typed.without(ModelOptions.UNIT_EFFECT)
                        : typed;
            }

            /** Programs differ on the default number of steps, so it is always stated. */
            @Override
            public Options write(Options shared, Options own, ModelSpec spec) {
                return shared.with(STEPS, steps(spec)).plus(own);
            }
        };
    }

    @Override
    public Question question() {
        return Question.DYNAMICS;
    }

    @Override
    public Text label() {
        return Text.of(this == SYSTEM ? "estimate.gmm.label-system-gmm" : "estimate.gmm.label-difference-gmm");
    }

    @Override
    public List<Text> details(ModelSpec spec) {
        List<Text> details = new ArrayList<>(
                List.of(Text.of(steps(spec) == 1 ? "estimate.gmm.one-step" : "estimate.gmm.two-steps")));
        if (Transform.of(spec) == Transform.ORTHOGONAL_DEVIATIONS) {
            details.add(Text.of("estimate.gmm.in-deviations"));
        }
        if (spec.own().options().has(COLLAPSE)) {
            details.add(Text.of("estimate.gmm.collapsed"));
        }
        return details;
    }

    @Override
    public List<Text> corrections(ModelSpec spec) {
        return spec.errors().isRobust() && !spec.errors().isBootstrap() && steps(spec) == 2
                ? List.of(Text.of("estimate.gmm.windmeijer"))
                : List.of();
    }

    @Override
    public List<String> comparedTests() {
        return List.of("hansen", "ar2");
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("estimate.gmm.help");
    }

    @Override
    public Text instrumentInWords(Term instrument, Function<Term, Text> named) {
        if (!LagBlock.isOne(instrument)) {
            return named.apply(instrument);
        }
        LagBlock block = LagBlock.parse(instrument);
        return block.farthest().isPresent()
                ? Text.of(
                        "estimate.gmm.told-lags",
                        named.apply(block.series()),
                        block.nearest(),
                        block.farthest().getAsInt())
                : Text.of("estimate.gmm.told-all-lags", named.apply(block.series()), block.nearest());
    }

    @Override
    public Optional<Account> account(ModelSpec spec) {
        return Optional.of(Account.of(
                this == SYSTEM ? "estimate.gmm.account-system" : "estimate.gmm.account-difference",
                steps(spec) == 2 && spec.errors().isRobust()
                        ? sources()
                        : sources().subList(0, 1),
                Account.Check.byLevel(
                        Overidentification.HANSEN,
                        "estimate.gmm.told-hansen-rejected",
                        "estimate.gmm.told-hansen-kept"),
                Account.Check.byLevel("ar2", "estimate.gmm.told-ar-rejected", "estimate.gmm.told-ar-kept")));
    }

    @Override
    public List<Citation> sources() {
        return List.of(
                this == SYSTEM ? new Citation("Blundell & Bond", 1998) : new Citation("Arellano & Bond", 1991),
                new Citation("Windmeijer", 2005));
    }
}
