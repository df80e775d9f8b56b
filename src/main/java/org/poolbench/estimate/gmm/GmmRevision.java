package org.poolbench.estimate.gmm;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.poolbench.expr.Term;
import org.poolbench.model.CommonRevision;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.model.Marker;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Revision;

/** The changes that lead to GMM, or alter its instruments. */
public enum GmmRevision implements Revision {
    DIFFERENCE("gmm", "revise.gmm"),
    SYSTEM("system", "revise.system"),
    COLLAPSE("collapse", "revise.collapse"),
    TWO_LAGS("twolags", "revise.twolags"),
    DEEPER_LAGS("deeper", "revise.deeper"),
    ANOTHER_LAG("lag", "revise.lag");

    private final Wording wording;

    GmmRevision(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }

    @Override
    public ModelSpec applyTo(ModelSpec spec, List<Term> named) {
        return switch (this) {
            case DIFFERENCE -> by(Gmm.DIFFERENCE, spec);
            case SYSTEM -> by(Gmm.SYSTEM, spec);
            case COLLAPSE -> spec.method() instanceof Gmm ? spec.with(Gmm.COLLAPSE, Optional.of(true)) : spec;
            case TWO_LAGS ->
                withBlocks(
                        spec,
                        block -> new LagBlock(
                                block.series(),
                                block.nearest(),
                                OptionalInt.of(Math.min(
                                        block.nearest() + 1, block.farthest().orElse(Integer.MAX_VALUE)))));
            case DEEPER_LAGS ->
                withBlocks(
                        spec,
                        block -> new LagBlock(
                                block.series(),
                                block.nearest() + 1,
                                block.farthest().stream()
                                        .map(farthest -> farthest + 1)
                                        .findFirst()));
            case ANOTHER_LAG ->
                CommonRevision.ADD.applyTo(
                        spec,
                        Stream.iterate(spec.terms().dependent().lagged(), Term::lagged)
                                .filter(lag -> spec.terms().regressors().noneMatch(lag::isSameAs))
                                .limit(1)
                                .toList());
        };
    }

    /** Period effects carry over, as dummies. */
    private static ModelSpec by(Gmm method, ModelSpec spec) {
        return spec.method().equals(method)
                ? spec
                : method.form()
                        .adopt(spec, method)
                        .with(spec.effects().period() == EffectKind.NONE ? EffectSpec.NONE : EffectSpec.PERIOD_FIXED);
    }

    private static ModelSpec withBlocks(ModelSpec spec, UnaryOperator<LagBlock> change) {
        return spec.with(
                Marker.INSTRUMENTS,
                spec.after(Marker.INSTRUMENTS).stream()
                        .map(term -> {
                            if (!LagBlock.isOne(term)) {
                                return term;
                            }
                            LagBlock block = LagBlock.parse(term);
                            return change.apply(block).equals(block)
                                    ? term
                                    : change.apply(block).term();
                        })
                        .toList());
    }
}
