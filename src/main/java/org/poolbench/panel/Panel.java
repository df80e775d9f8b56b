package org.poolbench.panel;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.poolbench.message.Attempt;
import org.poolbench.message.Spelling;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;

/** Series on a shared index. A changed panel shares the arrays of the series that did not change. */
public final class Panel {
    /** The name by which expressions read the latest residuals, unless a series has it. */
    public static final String RESIDUALS = "resid";

    private final PanelIndex index;
    private final List<Series> series;
    private final Map<String, Series> byName = new HashMap<>();

    private final boolean unitSeries;
    private final @Nullable Supplier<Attempt<Series>> residuals;

    public Panel(PanelIndex index, List<? extends Series> series) {
        this(index, series, false);
    }

    private Panel(PanelIndex index, List<? extends Series> series, boolean unitSeries) {
        this(index, series, unitSeries, null);
    }

    private Panel(
            PanelIndex index,
            List<? extends Series> series,
            boolean unitSeries,
            @Nullable Supplier<Attempt<Series>> residuals) {
        this.residuals = residuals;
        this.unitSeries = unitSeries;
        this.index = index;
        this.series = List.copyOf(series);
        series.forEach(one -> byName.put(Names.fold(one.name()), one));
    }

    public PanelIndex index() {
        return index;
    }

    public List<Series> series() {
        return series;
    }

    public Optional<Series> find(String name) {
        return Optional.ofNullable(byName.get(Names.fold(name)));
    }

    /** A name such as x_GM or xGM: a series in one unit. */
    public record OfUnit(Series series, int unit) {}

    /** The panel in which names such as x_GM have a meaning. Without a pool they are more likely mistakes. */
    public Panel withUnitSeries() {
        return new Panel(index, series, true);
    }

    /** Other rows and series, with names such as x_GM read as they are here. */
    public Panel on(PanelIndex other, List<? extends Series> theirs) {
        return new Panel(other, theirs, unitSeries);
    }

    public boolean hasUnitSeries() {
        return unitSeries;
    }

    public Optional<OfUnit> findOfUnit(String name) {
        if (!unitSeries || has(name)) {
            return Optional.empty();
        }
        String folded = Names.fold(name);
        return series.stream()
                .filter(one -> folded.startsWith(Names.fold(one.name()))
                        && folded.length() > Names.fold(one.name()).length())
                .sorted(Comparator.comparingInt(one -> -one.name().length()))
                .flatMap(one -> index
                        .findUnit(folded.substring(Names.fold(one.name()).length()))
                        .stream()
                        .mapToObj(unit -> new OfUnit(one, unit)))
                .findFirst();
    }

    /** The series that these names read, whole or as one unit's part. Any residuals become a series. Other names are passed over. */
    public Panel keeping(Set<String> names) {
        Set<String> read = names.stream()
                .flatMap(name -> find(name).or(() -> findOfUnit(name).map(OfUnit::series)).stream())
                .map(Series::name)
                .collect(Collectors.toSet());
        Optional<Series> borrowed = residuals()
                .filter(any -> names.stream().anyMatch(this::meansResiduals))
                .flatMap(latest -> latest.get().result());
        return new Panel(
                index,
                Stream.concat(series.stream().filter(one -> read.contains(one.name())), borrowed.stream())
                        .toList(),
                unitSeries);
    }

    /** The same data, in which expressions can read these residuals. They are no series of it, and are never listed or saved. */
    public Panel withResiduals(Optional<Supplier<Attempt<Series>>> latest) {
        return new Panel(index, series, unitSeries, latest.orElse(null));
    }

    public Optional<Supplier<Attempt<Series>>> residuals() {
        return Optional.ofNullable(residuals);
    }

    public boolean meansResiduals(String name) {
        return Names.fold(name).equals(RESIDUALS)
                && !has(name)
                && findOfUnit(name).isEmpty();
    }

    /** What a name in an expression stands for. */
    public Series read(String name) {
        return meansResiduals(name)
                ? residuals()
                        .orElseThrow(() -> UserError.of("panel.no-residuals").at(name))
                        .get()
                        .orThrow()
                : get(name);
    }

    /** The series that another panel lacks, or has with other values or in other rows. */
    public List<Series> changedIn(Panel other) {
        return index.hasSameRowsAs(other.index)
                ? series.stream()
                        .filter(old -> other.find(old.name())
                                .filter(old::hasSameValuesAs)
                                .isEmpty())
                        .toList()
                : series;
    }

    public Panel without(String name) {
        Series removed = get(name);
        return new Panel(
                index, series.stream().filter(one -> !one.equals(removed)).toList(), unitSeries);
    }

    public Panel renaming(String from, String to) {
        Series old = get(from);
        return new Panel(
                index,
                series.stream()
                        .map(one -> one.equals(old) ? old.named(to, old.label()) : one)
                        .toList(),
                unitSeries);
    }

    public Series get(String name) {
        return find(name).orElseThrow(() -> noSuchSeries(name));
    }

    public UserError noSuchSeries(String name) {
        if (isUnitColumn(name) || isPeriodColumn(name)) {
            return UserError.of("panel.key-not-series", name).at(name);
        }
        return UserError.of("panel.no-such-series", name, Spelling.suggestion(name, columnNames()))
                .at(name);
    }

    public boolean isUnitColumn(String name) {
        return Names.fold(name).equals(Names.fold(index.unitName()));
    }

    public boolean isPeriodColumn(String name) {
        return Names.fold(name).equals(Names.fold(index.periodName()));
    }

    /** Whether the name is that of a series or of a key column. */
    public boolean has(String name) {
        return find(name).isPresent() || isUnitColumn(name) || isPeriodColumn(name);
    }

    /** The unit column, the period column and every series. */
    public List<String> columnNames() {
        List<String> names = new ArrayList<>(List.of(index.unitName(), index.periodName()));
        series.forEach(one -> names.add(one.name()));
        return names;
    }

    /** Adds the series, or puts it in the place of the one with its name. */
    public Panel with(Series added) {
        requireSeriesName(added.name());
        List<Series> changed = new ArrayList<>(series);
        find(added.name()).ifPresentOrElse(old -> changed.set(series.indexOf(old), added), () -> changed.add(added));
        return new Panel(index, changed, unitSeries, residuals);
    }

    public void requireSeriesName(String name) {
        if (isUnitColumn(name) || isPeriodColumn(name)) {
            throw UserError.of("panel.name-is-key", name).at(name);
        }
        if (Names.isReserved(name)) {
            throw UserError.of("panel.name-is-reserved", name).at(name);
        }
        if (!Names.isUsable(name)) {
            throw UserError.of("panel.name-unusable", name).at(name);
        }
    }

    /** Such as "10 cross-sections × 20 periods (1935–1954), balanced". */
    public Text summary() {
        Timeline timeline = index.timeline();
        return Text.of(
                "panel.summary",
                index.units().size(),
                timeline.size(),
                timeline.name(0),
                timeline.name(timeline.size() - 1),
                index.isBalanced() ? Text.of("panel.balanced") : Text.of("panel.unbalanced-rows", index.rows()));
    }

    /** The panel in the rows of an earlier index, if it has only gained rows since and a lag still means the same. */
    public Optional<Panel> inRowsOf(PanelIndex earlier) {
        if (earlier.hasSameRowsAs(index)) {
            return Optional.of(this);
        }
        int[] rows = earlier.rowsIn(index);
        return earlier.timeline().step() != index.timeline().step()
                        || Arrays.stream(rows).anyMatch(row -> row < 0)
                ? Optional.empty()
                : Optional.of(new Panel(
                        earlier, series.stream().map(one -> one.pick(rows)).toList(), unitSeries));
    }

    /** Two panels are equal while they share the same arrays, whatever residuals they can read. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Panel panel
                && index.equals(panel.index)
                && series.equals(panel.series)
                && unitSeries == panel.unitSeries;
    }

    @Override
    public int hashCode() {
        return Objects.hash(index, series, unitSeries);
    }
}
