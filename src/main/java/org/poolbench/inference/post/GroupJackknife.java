package org.poolbench.inference.post;

import java.util.Arrays;
import java.util.List;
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
import org.poolbench.numeric.Draws;
import org.poolbench.numeric.Vectors;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.RowGroups;

/**
 * The joint covariance of several groups' estimates, from leaving out one cluster at a time. It holds when groups share clusters,
 * and does not shrink with few clusters as the usual sandwich does. Beyond {@link #MOST_BLOCKS} clusters they are left out in blocks.
 *
 * <p>MacKinnon, Nielsen and Webb (2023), <i>Journal of Applied Econometrics</i> 38.
 *
 * @param clusterOf for each row of the panel
 * @param name the clusters' name in the plural
 */
record GroupJackknife(int[] clusterOf, Text name) {
    private static final int MOST_BLOCKS = 100;

    private record Deletion(int group, int block) {}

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
        // Numbering the clusters group by group spreads each group's evenly over the blocks.
        int[] blockOf = new int[Arrays.stream(clusterOf).max().orElseThrow() + 1];
        Arrays.fill(blockOf, -1);
        int[] clusters = used.stream().flatMapToInt(this::clusters).distinct().toArray();
        IntStream.range(0, clusters.length).forEach(i -> blockOf[clusters[i]] = i % MOST_BLOCKS);
        List<Deletion> deletions = IntStream.range(0, used.size())
                .boxed()
                .flatMap(group -> clusters(used.get(group))
                        .map(cluster -> blockOf[cluster])
                        .distinct()
                        .mapToObj(block -> new Deletion(group, block)))
                .toList();
        double[] counts = new double[used.size()];
        deletions.forEach(deletion -> counts[deletion.group()]++);
        List<double[]> refitted = Draws.numbered(
                deletions.size(),
                refits.subject().progress(),
                i -> refits.on(Arrays.stream(samples.get(deletions.get(i).group()))
                                .filter(row -> blockOf[clusterOf[row]]
                                        != deletions.get(i).block()))
                        .coefficients(refits.subject().spec(), keys));
        double[][] deviations = new double[used.size() * keys.size()][MOST_BLOCKS];
        for (int i = 0; i < deletions.size(); i++) {
            int group = deletions.get(i).group();
            for (int j = 0; j < keys.size(); j++) {
                deviations[group * keys.size() + j][deletions.get(i).block()] =
                        Math.sqrt(1 - 1 / counts[group]) * (refitted.get(i)[j] - estimates[group][j]);
            }
        }
        return new GroupedEstimates(
                estimates,
                Vectors.dots(deviations, deviations),
                Arrays.stream(counts).map(count -> count - 1).toArray(),
                deletions.stream().mapToInt(Deletion::block).distinct().count() == deletions.size());
    }
}
