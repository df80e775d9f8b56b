package org.poolbench.expr;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Timeline;

/**
 * The rows in use: a range of periods, a condition, and the units of a pool.
 *
 * @param units empty for all of them
 */
public record Sample(String first, String last, Optional<Term> condition, List<String> units) {
    public static final String FIRST = "@first";
    public static final String LAST = "@last";
    public static final Sample ALL = new Sample(FIRST, LAST, Optional.empty(), List.of());

    /** Reads what follows {@code smpl}. */
    public static Sample parse(String text) {
        List<String> words = Syntax.words(text);
        int ifAt = IntStream.range(0, words.size())
                .filter(i -> words.get(i).equalsIgnoreCase("if"))
                .findFirst()
                .orElse(words.size());
        Optional<Term> condition = ifAt == words.size()
                ? Optional.empty()
                : Optional.of(Term.parse(String.join(" ", words.subList(ifAt + 1, words.size()))));
        if ((ifAt == 0 && condition.isPresent()) || (ifAt == 1 && words.get(0).equalsIgnoreCase("@all"))) {
            return new Sample(FIRST, LAST, condition, List.of());
        }
        if (ifAt != 2) {
            throw UserError.of("expr.sample-form");
        }
        return new Sample(Names.fold(words.get(0)), Names.fold(words.get(1)), condition, List.of());
    }

    /** What {@link #parse} reads. A pool's units are no part of it. */
    public String text() {
        String range = hasAllPeriods() ? "@all" : first + " " + last;
        return range + condition.map(term -> " if " + term.text()).orElse("");
    }

    public Text description() {
        return hasAllPeriods() && condition.isEmpty() ? Text.of("expr.sample-all") : Text.literal(text());
    }

    private boolean hasAllPeriods() {
        return first.equals(FIRST) && last.equals(LAST);
    }

    public Sample limitedTo(List<String> poolUnits) {
        return new Sample(first, last, condition, poolUnits);
    }

    /** For a term that reads only one unit's series, such as x_GM, the rows of that unit; it would repeat in the others. */
    public Sample narrowedFor(Panel panel, Term term) {
        List<Optional<Integer>> owners = term.seriesNames().stream()
                .map(name -> panel.findOfUnit(name).map(Panel.OfUnit::unit))
                .distinct()
                .toList();
        return owners.size() == 1
                ? owners.get(0)
                        .map(unit -> limitedTo(List.of(panel.index().units().get(unit))))
                        .orElse(this)
                : this;
    }

    public Sample renaming(String from, String to) {
        return new Sample(first, last, condition.map(term -> Term.parse(Term.renaming(term.text(), from, to))), units);
    }

    /** The rows in the sample, in order. */
    public int[] rows(Panel panel) {
        PanelIndex index = panel.index();
        int from = firstOrdinal(index.timeline(), first);
        int to = lastOrdinal(index.timeline(), last);
        IntStream rows = IntStream.range(0, index.rows());
        if (!hasAllPeriods()) {
            rows = rows.filter(row -> index.ordinalAt(row) >= from && index.ordinalAt(row) <= to);
        }
        if (!units.isEmpty()) {
            BitSet chosen = chosenUnits(index);
            rows = rows.filter(row -> chosen.get(index.unitOf(row)));
        }
        if (condition.isPresent()) {
            double[] holds =
                    new Evaluator(panel).numbers(condition.get().expr()).values();
            rows = rows.filter(row -> Math.abs(holds[row]) > 0);
        }
        int[] selected = rows.toArray();
        if (selected.length == 0) {
            throw UserError.of("expr.sample-empty", text(), panel.summary());
        }
        return selected;
    }

    private BitSet chosenUnits(PanelIndex index) {
        Map<String, Integer> positions = new HashMap<>();
        for (int unit = 0; unit < index.units().size(); unit++) {
            positions.put(Names.foldUnit(index.units().get(unit)), unit);
        }
        BitSet chosen = new BitSet();
        for (String unit : units) {
            Integer position = positions.get(Names.foldUnit(unit));
            if (position == null) {
                throw index.noSuchUnit(unit);
            }
            chosen.set(position);
        }
        return chosen;
    }

    public static int firstOrdinal(Timeline timeline, String typed) {
        return ordinal(timeline, typed, timeline.frequency().firstOf(typed));
    }

    public static int lastOrdinal(Timeline timeline, String typed) {
        return ordinal(timeline, typed, timeline.frequency().lastOf(typed));
    }

    private static int ordinal(Timeline timeline, String typed, OptionalInt parsed) {
        if (typed.equals(FIRST) || typed.equals(LAST)) {
            return timeline.ordinal(typed.equals(FIRST) ? 0 : timeline.size() - 1);
        }
        return parsed.orElseThrow(
                () -> UserError.of("expr.not-a-period", typed, timeline.name(0)).at(typed));
    }
}
