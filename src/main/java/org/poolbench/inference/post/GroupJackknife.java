package org.poolbench.inference.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.design.TermColumns;
import org.poolbench.message.Text;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.ModelSpec;
import org.poolbench.model.Trait;
import org.poolbench.model.Weighting;
import org.poolbench.numeric.DisjointSets;
import org.poolbench.numeric.Draws;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.RowGroups;

/**
 * The joint covariance of several groups' estimates, from leaving out one cluster at a time. It holds when groups share clusters,
 * and does not shrink with few clusters as the usual sandwich does. Beyond {@link #MOST_BLOCKS} clusters they are left out in blocks.
 * A quantile is too rough a function of the data for that, so for it half the clusters are left out at a time.
 *
 * <p>MacKinnon, Nielsen and Webb (2023), <i>Journal of Applied Econometrics</i> 38; Shao and Wu (1989), <i>Annals of Statistics</i> 17.
 *
 * @param clusterOf for each row of the panel
 * @param name the clusters' name in the plural
 */
record GroupJackknife(int[] clusterOf, Text name) {
    private static final int MOST_BLOCKS = 100;

    private static final int HALVES = 100;

    private record Deletion(int group, int replicate) {}

    /** One for each way in which errors may be correlated within or across the groups; none if their own errors will do. */
    static List<GroupJackknife> neededFor(ModelSpec spec, Panel panel, List<int[]> groups) {
        PanelIndex index = panel.index();
        ErrorSpec errors = spec.errors();
        if (!errors.clusters().isEmpty()) {
            TermColumns columns = new TermColumns(panel);
            return errors.clusters().stream()
                    .map(factor -> new GroupJackknife(
                            columns.groups(factor).groupOf(), Text.of("estimate.rows.clusters-of", factor.label())))
                    .toList();
        }
        GroupJackknife units = new GroupJackknife(RowGroups.byUnit(index).groupOf(), Dimension.UNIT.plural());
        GroupJackknife periods = new GroupJackknife(RowGroups.byPeriod(index).groupOf(), Dimension.PERIOD.plural());
        return switch (errors.kind()) {
            case UNIT_CLUSTER, WHITE_PERIOD, PERIOD_SUR, BOOTSTRAP -> List.of(units);
            case PERIOD_CLUSTER, WHITE_CROSS_SECTION, UNIT_SUR -> List.of(periods);
            case TWO_WAY_CLUSTER -> List.of(units, periods);
            case DRISCOLL_KRAAY -> {
                int length = errors.lagFor(index.timeline().size()) + 1;
                yield List.of(new GroupJackknife(
                        Arrays.stream(periods.clusterOf)
                                .map(period -> period / length)
                                .toArray(),
                        Text.of("post.bygroup.runs-of-periods", length)));
            }
            default ->
                Stream.concat(
                                Stream.of(units).filter(any -> linksPeriods(spec)),
                                Stream.of(periods)
                                        .filter(any -> spec.effects().period() == EffectKind.RANDOM
                                                || spec.gls().weighting() == Weighting.UNIT_SUR))
                        .filter(clusters -> clusters.areShared(groups))
                        .toList();
        };
    }

    /** Whether the model itself lets a unit's errors be correlated over time. */
    private static boolean linksPeriods(ModelSpec spec) {
        return spec.effects().unit() == EffectKind.RANDOM
                || spec.gls().weighting() == Weighting.PERIOD_SUR
                || !(spec.method().is(Trait.LEAST_SQUARES) || spec.method().is(Trait.TWO_STAGE));
    }

    private IntStream clusters(int[] rows) {
        return Arrays.stream(rows).map(row -> clusterOf[row]).distinct();
    }

    private boolean areShared(List<int[]> groups) {
        return groups.stream().flatMapToInt(this::clusters).distinct().count()
                < groups.stream().flatMapToInt(this::clusters).count();
    }

    /** @param samples each group's rows, of which its estimate has used some */
    GroupedEstimates of(Refits refits, List<int[]> samples, List<int[]> used, double[][] estimates, List<String> keys) {
        int[] blockOf = blocks(used);
        List<Set<Integer>> own = used.stream()
                .<Set<Integer>>map(rows -> clusters(rows)
                        .mapToObj(cluster -> blockOf[cluster])
                        .collect(Collectors.toCollection(TreeSet::new)))
                .toList();
        List<Integer> blocks = own.stream().flatMap(Set::stream).distinct().toList();
        List<Set<Integer>> leftOut = refits.subject().spec().method().is(Trait.QUANTILE)
                ? halves(own)
                : blocks.stream().map(Set::of).toList();
        ToLongFunction<Deletion> lost = deletion -> leftOut.get(deletion.replicate()).stream()
                .filter(own.get(deletion.group())::contains)
                .count();
        List<Deletion> deletions = IntStream.range(0, used.size() * leftOut.size())
                .mapToObj(i -> new Deletion(i / leftOut.size(), i % leftOut.size()))
                .filter(deletion -> lost.applyAsLong(deletion) > 0)
                .toList();
        double[] replicates = new double[used.size()];
        deletions.forEach(deletion -> replicates[deletion.group()]++);
        List<double[]> refitted = Draws.numbered(
                deletions.size(),
                refits.subject().progress(),
                i -> refits.on(Arrays.stream(samples.get(deletions.get(i).group()))
                                .filter(row -> !leftOut.get(deletions.get(i).replicate())
                                        .contains(blockOf[clusterOf[row]])))
                        .coefficients(refits.subject().spec(), keys));
        double[][] deviations = new double[used.size() * keys.size()][leftOut.size()];
        for (int i = 0; i < deletions.size(); i++) {
            Deletion deletion = deletions.get(i);
            int group = deletion.group();
            double factor =
                    Math.sqrt(((double) own.get(group).size() / lost.applyAsLong(deletion) - 1) / replicates[group]);
            for (int j = 0; j < keys.size(); j++) {
                deviations[group * keys.size() + j][deletion.replicate()] =
                        factor * (refitted.get(i)[j] - estimates[group][j]);
            }
        }
        return new GroupedEstimates(
                estimates,
                Vectors.dots(deviations, deviations),
                own.stream().mapToDouble(set -> set.size() - 1).toArray(),
                parts(own, blocks));
    }

    private static int[] parts(List<Set<Integer>> groups, List<Integer> blocks) {
        DisjointSets linked = new DisjointSets(groups.size());
        blocks.forEach(block -> linked.join(IntStream.range(0, groups.size())
                .filter(group -> groups.get(group).contains(block))
                .toArray()));
        return IntStream.range(0, groups.size()).map(linked::find).toArray();
    }

    /** Numbering the clusters group by group spreads each group's evenly over the blocks. One that was not used is in none. */
    private int[] blocks(List<int[]> used) {
        int[] blockOf = new int[Arrays.stream(clusterOf).max().orElseThrow() + 1];
        Arrays.fill(blockOf, -1);
        int[] clusters = used.stream().flatMapToInt(this::clusters).distinct().toArray();
        IntStream.range(0, clusters.length).forEach(i -> blockOf[clusters[i]] = i % MOST_BLOCKS);
        return blockOf;
    }

    /** Seeded halves of the blocks, taken alike from those that belong to the same groups. */
    private static List<Set<Integer>> halves(List<Set<Integer>> groups) {
        Collection<List<Integer>> strata = groups.stream()
                .flatMap(Set::stream)
                .distinct()
                .collect(Collectors.groupingBy(
                        block -> groups.stream().map(own -> own.contains(block)).toList(),
                        LinkedHashMap::new,
                        Collectors.<Integer>toList()))
                .values();
        Random random = new Random(1);
        return Stream.<Set<Integer>>generate(() -> {
                    Set<Integer> half = new HashSet<>();
                    for (List<Integer> stratum : strata) {
                        List<Integer> shuffled = new ArrayList<>(stratum);
                        Collections.shuffle(shuffled, random);
                        half.addAll(shuffled.subList(0, (shuffled.size() + random.nextInt(2)) / 2));
                    }
                    return half;
                })
                .limit(HALVES)
                .toList();
    }
}
