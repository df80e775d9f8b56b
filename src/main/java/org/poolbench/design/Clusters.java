package org.poolbench.design;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.model.ErrorSpec;
import org.poolbench.model.Factor;
import org.poolbench.panel.RowGroups;

/**
 * The groups within which errors may be correlated.
 *
 * @param name their name in the plural
 * @param series what they were made from, unless they are units or periods
 */
public record Clusters(Grouping groups, Text name, Optional<Factor> series) {
    private static final int FEW = 20;

    /** None for errors that treat each row alone; two for two-way clustering. There must be several of each. */
    public static List<Clusters> of(ErrorSpec errors, Observations observations, RowStructure structure) {
        List<Clusters> all = errors.clusters().isEmpty()
                ? dimensions(errors).stream()
                        .map(dimension ->
                                new Clusters(observations.by(dimension), dimension.plural(), Optional.empty()))
                        .toList()
                : IntStream.range(0, errors.clusters().size())
                        .mapToObj(j -> new Clusters(
                                structure.clusters().get(j),
                                Text.of(
                                        "estimate.rows.clusters-of",
                                        errors.clusters().get(j).label()),
                                Optional.of(errors.clusters().get(j))))
                        .toList();
        all.forEach(Clusters::requireSeveral);
        return all;
    }

    private static List<Dimension> dimensions(ErrorSpec errors) {
        return switch (errors.kind()) {
            case UNIT_CLUSTER, WHITE_PERIOD, BOOTSTRAP -> List.of(Dimension.UNIT);
            case PERIOD_CLUSTER, WHITE_CROSS_SECTION, DRISCOLL_KRAAY -> List.of(Dimension.PERIOD);
            case TWO_WAY_CLUSTER -> List.of(Dimension.UNIT, Dimension.PERIOD);
            default -> List.of();
        };
    }

    private void requireSeveral() {
        if (count() < 2) {
            throw series.map(factor -> UserError.of("estimate.rows.one-cluster", factor.label()))
                    .orElseGet(() -> UserError.of("estimate.one-cluster", name));
        }
    }

    /** For methods in which a unit is one observation, or one term of a likelihood. */
    public void requireWholeUnits(Observations observations) {
        observations.units().levelSplitBy(groups).ifPresent(unit -> {
            throw UserError.of(
                    "estimate.rows.cluster-splits-unit",
                    observations.units().name(unit),
                    series.map(Factor::label).orElse(name));
        });
    }

    public int count() {
        return groups.count();
    }

    public boolean areFew() {
        return count() < FEW;
    }

    public Optional<Note> warning() {
        return areFew()
                ? Optional.of(Note.of(Note.Code.FEW_CLUSTERS, "estimate.few-clusters", count(), name))
                : Optional.empty();
    }

    /** For refits with other errors, which would not leave out the rows that lack a cluster. */
    public static IntStream rowsThatHaveThem(ErrorSpec errors, TermColumns columns, int[] rows) {
        List<RowGroups> named = errors.clusters().stream().map(columns::groups).toList();
        return Arrays.stream(rows)
                .filter(row -> named.stream().allMatch(groups -> groups.groupOf()[row] != RowGroups.NONE));
    }
}
