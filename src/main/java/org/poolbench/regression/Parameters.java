package org.poolbench.regression;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Regressor;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;

/**
 * Decides which parameters of a model get a dense column and which are absorbed, and numbers them: the dense ones
 * first. Fixed effects come before the regressors, so that it is a regressor that gives way when the two are collinear.
 */
public final class Parameters {
    public static final int NONE = -1;

    private final List<double[]> dense = new ArrayList<>();
    private final Absorbed absorbed;

    private final Design design;
    private final int[] common;
    private final Map<Dimension, Integer> effectStart = new EnumMap<>(Dimension.class);
    private final Map<Dimension, Integer> specificStart = new EnumMap<>(Dimension.class);
    private final Map<Dimension, Sparse> meanEffect = new EnumMap<>(Dimension.class);

    Parameters(Design design, EffectSpec effects, Whitening whitening) {
        this.design = design;
        this.common = new int[design.common().size()];
        boolean onlyEffects =
                design.byUnit().isEmpty() && design.byPeriod().isEmpty() && !(whitening instanceof SurWhitening);
        this.absorbed = onlyEffects && effects.has(EffectKind.FIXED)
                ? absorbEffects(effects, whitening)
                : absorbBlocks(effects, whitening);
        effectStart.forEach((dimension, start) -> meanEffect.put(
                dimension, Sparse.from(start, Vectors.scaled(groups(dimension).sizes(), 1.0 / design.count()))));
    }

    public List<double[]> dense() {
        return dense;
    }

    public Absorbed absorbed() {
        return absorbed;
    }

    private Absorbed absorbEffects(EffectSpec effects, Whitening whitening) {
        addCommon(effects);
        RowWeights weights = whitening instanceof Whitening.Diagonal diagonal
                ? new RowWeights.Given(Vectors.times(diagonal.weights(), diagonal.weights()))
                : RowWeights.EQUAL;
        EffectSystem system = new EffectSystem(
                design.observations(),
                dimension -> effects.of(dimension) == EffectKind.RANDOM && whitening instanceof QuasiDemeaning random
                        ? random.components().penalty(dimension)
                        : EffectSystem.penalty(effects.of(dimension)),
                weights);
        effects.dimensions(EffectKind.FIXED)
                .forEach(dimension -> effectStart.put(dimension, dense.size() + system.start(dimension)));
        return system;
    }

    private Absorbed absorbBlocks(EffectSpec effects, Whitening whitening) {
        Dimension blocked = whitening instanceof SurWhitening sur
                ? sur.blocks()
                : width(effects, Dimension.UNIT) >= width(effects, Dimension.PERIOD)
                        ? Dimension.UNIT
                        : Dimension.PERIOD;
        Dimension other = blocked.other();
        if (effects.of(other) == EffectKind.FIXED) {
            effectStart.put(other, dense.size());
            addByLevel(other, Vectors.filled(design.count(), 1));
        }
        addCommon(effects);
        specificStart.put(other, dense.size());
        design.specific(other).forEach(regressor -> addByLevel(other, regressor.values()));

        List<double[]> terms = new ArrayList<>();
        if (effects.of(blocked) == EffectKind.FIXED) {
            effectStart.put(blocked, dense.size());
            terms.add(Vectors.filled(design.count(), 1));
        }
        specificStart.put(blocked, dense.size() + terms.size() * groups(blocked).count());
        design.specific(blocked).forEach(regressor -> terms.add(regressor.values()));
        return new LevelCoefficients(groups(blocked), terms, whitening);
    }

    private long width(EffectSpec effects, Dimension dimension) {
        return (design.specific(dimension).size() + (effects.of(dimension) == EffectKind.FIXED ? 1L : 0L))
                * groups(dimension).count();
    }

    private void addCommon(EffectSpec effects) {
        for (int j = 0; j < common.length; j++) {
            Regressor regressor = design.common().get(j);
            common[j] = regressor.isConstant() && effects.has(EffectKind.FIXED) ? NONE : dense.size();
            if (common[j] != NONE) {
                dense.add(regressor.values());
            }
        }
    }

    private void addByLevel(Dimension dimension, double[] values) {
        for (int level = 0; level < groups(dimension).count(); level++) {
            dense.add(groups(dimension).only(level, values));
        }
    }

    private Grouping groups(Dimension dimension) {
        return design.observations().by(dimension);
    }

    /** {@link #NONE} for a constant that the fixed effects stand in for. */
    public int common(int regressor) {
        return common[regressor];
    }

    public int specific(Dimension dimension, int regressor, int level) {
        return specificStart.getOrDefault(dimension, NONE)
                + regressor * groups(dimension).count()
                + level;
    }

    public int effect(Dimension dimension, int level) {
        return effectStart.getOrDefault(dimension, NONE) + level;
    }

    /** The constant under fixed effects: the mean, over observations, of the dummies' coefficients. */
    public Sparse constant() {
        return meanEffect.values().stream().reduce(Sparse.ZERO, Sparse::plus);
    }

    /** The constant plus a level's fixed effect. */
    public Sparse intercept(Dimension dimension, int level) {
        return Sparse.at(effect(dimension, level)).plus(interceptBase(dimension));
    }

    /** What makes an intercept of each of a dimension's fixed effects: the mean effect of the other dimension. */
    public Sparse interceptBase(Dimension dimension) {
        return meanEffect.getOrDefault(dimension.other(), Sparse.ZERO);
    }
}
