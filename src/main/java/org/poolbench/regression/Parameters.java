package org.poolbench.regression;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.Design;
import org.poolbench.design.Grouping;
import org.poolbench.design.Regressor;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.EffectSpec;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;
import org.poolbench.regression.sets.EffectSets;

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
    private final List<Integer> absorbedStart = new ArrayList<>();
    private final Sparse meanAbsorbed;
    private final Map<Dimension, Sparse> meanEffect = new EnumMap<>(Dimension.class);

    Parameters(Design design, EffectSpec effects, Whitening whitening) {
        this.design = design;
        this.common = new int[design.common().size()];
        boolean onlyEffects = design.byUnit().isEmpty()
                && design.byPeriod().isEmpty()
                && !whitening.mixes(Dimension.UNIT)
                && !whitening.mixes(Dimension.PERIOD);
        List<Grouping> further = design.structure().absorbed();
        if (onlyEffects && !further.isEmpty() && !(whitening instanceof QuasiDemeaning)) {
            this.absorbed = absorbSets(effects, whitening);
        } else {
            this.absorbed = onlyEffects && effects.has(EffectKind.FIXED)
                    ? absorbEffects(effects, whitening)
                    : absorbBlocks(effects, whitening);
        }
        effectStart.forEach((dimension, start) -> meanEffect.put(dimension, mean(start, groups(dimension))));
        // Dense dummies are centred, so they add nothing to the constant.
        this.meanAbsorbed = IntStream.range(0, absorbedStart.size())
                .mapToObj(set -> mean(absorbedStart.get(set), further.get(set)))
                .reduce(Sparse.ZERO, Sparse::plus);
    }

    private Sparse mean(int start, Grouping groups) {
        return Sparse.from(start, design.structure().shares(groups));
    }

    /** Present if the design's further effects are projected out, and have no dense dummies. */
    public Optional<EffectSets> sets() {
        return absorbed instanceof AbsorbedSets projected ? Optional.of(projected.sets()) : Optional.empty();
    }

    private static Optional<double[]> rowWeights(Whitening whitening) {
        return whitening instanceof Whitening.Diagonal diagonal
                ? Optional.of(Vectors.times(diagonal.weights(), diagonal.weights()))
                : Optional.empty();
    }

    private Absorbed absorbSets(EffectSpec effects, Whitening whitening) {
        addCommon(true);
        List<Dimension> fixed = effects.dimensions(EffectKind.FIXED);
        List<Grouping> all = design.fixedSets(effects);
        EffectSets sets = new EffectSets(all, rowWeights(whitening));
        for (int set = 0; set < all.size(); set++) {
            if (set < fixed.size()) {
                effectStart.put(fixed.get(set), dense.size() + sets.start(set));
            } else {
                absorbedStart.add(dense.size() + sets.start(set));
            }
        }
        return new AbsorbedSets(sets, whitening, design.count());
    }

    public List<double[]> dense() {
        return dense;
    }

    public Absorbed absorbed() {
        return absorbed;
    }

    private Absorbed absorbEffects(EffectSpec effects, Whitening whitening) {
        dense.addAll(design.structure().dummies(design.count()));
        addCommon(true);
        RowWeights weights =
                rowWeights(whitening).<RowWeights>map(RowWeights.Given::new).orElse(RowWeights.EQUAL);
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

    /** Solves the wider dimension level by level, unless the whitening mixes its levels. The rest get dense columns. */
    private Absorbed absorbBlocks(EffectSpec effects, Whitening whitening) {
        Optional<Dimension> unmixed = Stream.of(Dimension.values())
                .filter(dimension -> !whitening.mixes(dimension))
                .max(Comparator.comparingLong(dimension -> width(effects, dimension)));
        List<Dimension> others = Stream.of(Dimension.values())
                .filter(dimension -> !unmixed.equals(Optional.of(dimension)))
                .toList();
        for (Dimension other : others) {
            if (effects.of(other) == EffectKind.FIXED) {
                effectStart.put(other, dense.size());
                addByLevel(other, Vectors.filled(design.count(), 1));
            }
        }
        dense.addAll(design.structure().dummies(design.count()));
        addCommon(effects.has(EffectKind.FIXED));
        for (Dimension other : others) {
            specificStart.put(other, dense.size());
            design.specific(other).forEach(regressor -> addByLevel(other, regressor.values()));
        }
        List<double[]> terms = new ArrayList<>();
        unmixed.ifPresent(blocked -> {
            if (effects.of(blocked) == EffectKind.FIXED) {
                effectStart.put(blocked, dense.size());
                terms.add(Vectors.filled(design.count(), 1));
            }
            specificStart.put(
                    blocked, dense.size() + terms.size() * groups(blocked).count());
            design.specific(blocked).forEach(regressor -> terms.add(regressor.values()));
        });
        return new LevelCoefficients(groups(unmixed.orElse(Dimension.UNIT)), terms, whitening);
    }

    private long width(EffectSpec effects, Dimension dimension) {
        return (design.specific(dimension).size() + (effects.of(dimension) == EffectKind.FIXED ? 1L : 0L))
                * groups(dimension).count();
    }

    private void addCommon(boolean effectsHoldConstant) {
        for (int j = 0; j < common.length; j++) {
            Regressor regressor = design.common().get(j);
            common[j] = regressor.isConstant() && effectsHoldConstant ? NONE : dense.size();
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
        return meanEffect.values().stream().reduce(meanAbsorbed, Sparse::plus);
    }

    /** The constant plus a level's fixed effect. */
    public Sparse intercept(Dimension dimension, int level) {
        return Sparse.at(effect(dimension, level)).plus(interceptBase(dimension));
    }

    /** What makes an intercept of each of a dimension's fixed effects: the mean of all the other effects. */
    public Sparse interceptBase(Dimension dimension) {
        return meanEffect.getOrDefault(dimension.other(), Sparse.ZERO).plus(meanAbsorbed);
    }
}
