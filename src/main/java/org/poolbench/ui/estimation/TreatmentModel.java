package org.poolbench.ui.estimation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Text;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.panel.Timeline;

/** The choices of the dialog that makes a treatment from units and dates, and the formula that they give. */
final class TreatmentModel {
    /** How the treated units are known. */
    sealed interface Source {}

    record Ticked() implements Source {}

    /** A series that is 1 for the treated units. */
    record Marked(String series) implements Source {}

    /** A series that holds each unit's first year of treatment, and 0 or nothing for the others. */
    record Dated(String series) implements Source {}

    private static final int UNTREATED = -1;

    private final Panel panel;
    private final PanelIndex index;

    /** The first period of each group of units. */
    private final List<Integer> starts = new ArrayList<>();

    private final int[] groupOf;
    private Source source = new Ticked();
    private int group;

    TreatmentModel(Panel panel) {
        this.panel = panel;
        this.index = panel.index();
        this.groupOf = new int[index.units().size()];
        Arrays.fill(groupOf, UNTREATED);
        starts.add(index.timeline().size() / 2);
    }

    List<Source> sources() {
        return Stream.concat(
                        Stream.of(new Ticked()),
                        panel.series().stream()
                                .filter(Series.Numbers.class::isInstance)
                                .map(Series.Numbers.class::cast)
                                .flatMap(series -> sourceIn(series).stream()))
                .toList();
    }

    private Optional<Source> sourceIn(Series.Numbers series) {
        double[] values = series.values();
        boolean constant = IntStream.range(1, values.length)
                .noneMatch(row ->
                        index.unitOf(row) == index.unitOf(row - 1) && Math.abs(values[row] - values[row - 1]) > 0);
        double[] others = constant
                ? Arrays.stream(values)
                        .filter(value -> value != 0 && !Double.isNaN(value))
                        .distinct()
                        .toArray()
                : new double[0];
        if (others.length == 1 && others[0] == 1) {
            return Optional.of(new Marked(series.name()));
        }
        Timeline timeline = index.timeline();
        long inRange = Arrays.stream(others)
                .filter(value -> timeline.frequency().inYears(timeline.ordinal(0)) < value
                        && value <= timeline.frequency().inYears(timeline.ordinal(timeline.size() - 1)))
                .count();
        return 2 * inRange >= others.length
                        && inRange > 0
                        && Arrays.stream(others).allMatch(value -> value == Math.rint(value))
                ? Optional.of(new Dated(series.name()))
                : Optional.empty();
    }

    Source source() {
        return source;
    }

    void choose(Source chosen) {
        source = chosen;
    }

    int groups() {
        return starts.size();
    }

    int group() {
        return group;
    }

    /** One past the last makes a new group, a period after the one before it. */
    void edit(int chosen) {
        if (chosen == starts.size()) {
            starts.add(Math.min(index.timeline().size() - 1, starts.get(chosen - 1) + 1));
        }
        group = chosen;
    }

    int start() {
        return starts.get(group);
    }

    void startAt(int period) {
        starts.set(group, period);
    }

    boolean isTicked(int unit) {
        return groupOf[unit] == group;
    }

    /** A unit of another group moves to this one. */
    void tick(int unit, boolean on) {
        groupOf[unit] = on ? group : groupOf[unit] == group ? UNTREATED : groupOf[unit];
    }

    /** With its date, if another group has it. */
    Text nameOf(int unit) {
        Text name = Text.literal(index.units().get(unit));
        return groupOf[unit] == UNTREATED || isTicked(unit)
                ? name
                : Text.of("policy.dates.taken", name, index.timeline().name(starts.get(groupOf[unit])));
    }

    private List<String> unitsOf(int wanted) {
        return IntStream.range(0, groupOf.length)
                .filter(unit -> groupOf[unit] == wanted)
                .mapToObj(index.units()::get)
                .toList();
    }

    private IntStream filled() {
        return IntStream.range(0, starts.size()).filter(one -> !unitsOf(one).isEmpty());
    }

    private String from(int one) {
        return index.periodName() + ">=" + Syntax.quote(index.timeline().name(starts.get(one)));
    }

    /** Empty until a unit is ticked. */
    Optional<String> formula() {
        if (source instanceof Marked marked) {
            return Optional.of(marked.series() + "=1 and " + from(group));
        }
        if (source instanceof Dated dated) {
            return Optional.of("@nan(%1$s,0)>0 and %2$s>=@nan(%1$s,0)".formatted(dated.series(), index.periodName()));
        }
        return Optional.of(filled().mapToObj(one -> "(@inlist(" + index.unitName() + ", "
                                + unitsOf(one).stream().map(Syntax::quote).collect(Collectors.joining(", ")) + ") and "
                                + from(one) + ")")
                        .collect(Collectors.joining(" or ")))
                .filter(text -> !text.isEmpty());
    }

    Text summary() {
        if (source instanceof Ticked) {
            return formula().isEmpty()
                    ? Text.of("policy.dates.none-ticked")
                    : Text.sentences(filled().mapToObj(one -> Text.of(
                                    "policy.dates.summary",
                                    index.timeline().name(starts.get(one)),
                                    Text.some(unitsOf(one))))
                            .toList());
        }
        return source instanceof Dated dated
                ? Text.of("policy.dates.summary-dated", dated.series())
                : Text.of(
                        "policy.dates.summary-marked",
                        ((Marked) source).series(),
                        index.timeline().name(start()));
    }
}
