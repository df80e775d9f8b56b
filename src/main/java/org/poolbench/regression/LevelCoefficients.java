package org.poolbench.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Sparse;
import org.poolbench.numeric.Vectors;

/**
 * Terms Z with their own coefficient in each level of one dimension, solved level by level as (Zᵢ′Zᵢ)⁻Zᵢ′xᵢ after the
 * whitening, which must not mix levels. Parameters run through the levels of the first term, then those of the second.
 */
final class LevelCoefficients implements Absorbed {
    /** @param kept the terms that are not collinear in this level */
    private record Block(int[] members, Basis basis, int[] kept) {}

    private final Grouping groups;
    private final List<double[]> terms;
    private final Whitening whitening;
    private final List<Block> blocks = new ArrayList<>();

    LevelCoefficients(Grouping groups, List<double[]> terms, Whitening whitening) {
        this.groups = groups;
        this.terms = terms;
        this.whitening = whitening;
        List<double[]> whitened = terms.stream().map(whitening::apply).toList();
        for (int level = 0; level < groups.count() && !terms.isEmpty(); level++) {
            int[] members = groups.members(level);
            Basis basis = new Basis();
            IntStream.Builder kept = IntStream.builder();
            for (int term = 0; term < terms.size(); term++) {
                double[] column = Vectors.pick(whitened.get(term), members);
                if (basis.offer(column, Vectors.norm(column))) {
                    kept.add(term);
                }
            }
            blocks.add(new Block(members, basis, kept.build().toArray()));
        }
    }

    @Override
    public int size() {
        return terms.size() * groups.count();
    }

    @Override
    public int rank() {
        return blocks.stream().mapToInt(block -> block.kept().length).sum();
    }

    @Override
    public boolean isIdentified(int parameter) {
        return Arrays.binarySearch(blocks.get(parameter % groups.count()).kept(), parameter / groups.count()) >= 0;
    }

    @Override
    public double[] solve(double[] x) {
        double[] parameters = new double[size()];
        double[] whitened = terms.isEmpty() ? x : whitening.apply(x);
        for (int level = 0; level < blocks.size(); level++) {
            Block block = blocks.get(level);
            store(parameters, level, block.basis().coordinates(Vectors.pick(whitened, block.members())));
        }
        return parameters;
    }

    private void store(double[] parameters, int level, double[] coordinates) {
        Block block = blocks.get(level);
        double[] solved = block.basis().unwhiten(coordinates);
        for (int j = 0; j < solved.length; j++) {
            parameters[block.kept()[j] * groups.count() + level] = solved[j];
        }
    }

    @Override
    public double[] subtract(double[] x, double[] parameters) {
        double[] rest = terms.isEmpty() ? x : x.clone();
        for (int term = 0; term < terms.size(); term++) {
            double[] values = terms.get(term);
            for (int i = 0; i < rest.length; i++) {
                rest[i] -= values[i] * parameters[term * groups.count() + groups.levelOf(i)];
            }
        }
        return rest;
    }

    @Override
    public double[] inverseTimes(Sparse f) {
        double[] parameters = new double[size()];
        rootsByLevel(f).forEach((level, root) -> store(parameters, level, root));
        return parameters;
    }

    @Override
    public Sparse root(Sparse f) {
        IntStream.Builder positions = IntStream.builder();
        DoubleStream.Builder values = DoubleStream.builder();
        rootsByLevel(f).forEach((level, root) -> {
            for (int j = 0; j < root.length; j++) {
                positions.add(level * terms.size() + j);
                values.add(root[j]);
            }
        });
        return new Sparse(positions.build().toArray(), values.build().toArray());
    }

    private SortedMap<Integer, double[]> rootsByLevel(Sparse f) {
        SortedMap<Integer, double[]> byLevel = new TreeMap<>();
        for (int e = 0; e < f.positions().length; e++) {
            int position = f.positions()[e];
            byLevel.computeIfAbsent(position % groups.count(), level -> new double[terms.size()])[
                            position / groups.count()] =
                    f.values()[e];
        }
        byLevel.replaceAll((level, weights) -> blocks.get(level)
                .basis()
                .whiten(Vectors.pick(weights, blocks.get(level).kept())));
        return byLevel;
    }
}
