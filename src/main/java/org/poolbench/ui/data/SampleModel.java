package org.poolbench.ui.data;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.expr.Sample;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.message.UserError;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Timeline;

/** The state of the Sample dialog: a range of periods, ticked units and a condition. */
public final class SampleModel {
    private final Panel panel;
    private final BitSet ticked = new BitSet();
    private String first;
    private String last;
    private String condition;

    public SampleModel(Panel panel, Sample sample) {
        this.panel = panel;
        this.first = sample.first();
        this.last = sample.last();
        this.condition = sample.condition().map(Term::text).orElse("");
        ticked.set(0, panel.index().units().size());
        takeUnitsFromCondition();
    }

    /** Finds the list of units that {@link #sample()} wrote, so that the dialog reopens as it was. */
    private void takeUnitsFromCondition() {
        String start = "@inlist(" + panel.index().unitName() + ", ";
        boolean negated = condition.startsWith("not " + start);
        if (!negated && !condition.startsWith(start)) {
            return;
        }
        int close = Syntax.closingBracket(condition, condition.indexOf('('));
        String rest = condition.substring(close + 1);
        if (!rest.isEmpty()
                && !(rest.startsWith(" and (")
                        && Syntax.closingBracket(rest, rest.indexOf('(')) == rest.length() - 1)) {
            return;
        }
        Set<String> listed = Syntax.items(condition.substring(condition.indexOf(',') + 1, close)).stream()
                .map(Syntax::unquote)
                .map(Names::foldUnit)
                .collect(Collectors.toSet());
        List<String> units = panel.index().units();
        IntStream.range(0, units.size())
                .forEach(unit -> ticked.set(unit, listed.contains(Names.foldUnit(units.get(unit))) != negated));
        condition = rest.isEmpty() ? "" : rest.substring(" and (".length(), rest.length() - 1);
    }

    public boolean isTicked(int unit) {
        return ticked.get(unit);
    }

    public void tick(int unit, boolean on) {
        ticked.set(unit, on);
    }

    public int firstPeriod() {
        Timeline timeline = panel.index().timeline();
        int found = timeline.find(Sample.firstOrdinal(timeline, first));
        return Math.min(timeline.size() - 1, found < 0 ? -found - 1 : found);
    }

    public int lastPeriod() {
        Timeline timeline = panel.index().timeline();
        int found = timeline.find(Sample.lastOrdinal(timeline, last));
        return Math.max(0, found < 0 ? -found - 2 : found);
    }

    public void setRange(int firstPeriod, int lastPeriod) {
        Timeline timeline = panel.index().timeline();
        first = firstPeriod == 0 ? Sample.FIRST : timeline.name(firstPeriod);
        last = lastPeriod == timeline.size() - 1 ? Sample.LAST : timeline.name(lastPeriod);
    }

    public String condition() {
        return condition;
    }

    public void setCondition(String typed) {
        condition = typed.strip();
    }

    /** The shorter of the ticked and the unticked units is the one listed. */
    public Sample sample() {
        List<String> units = panel.index().units();
        if (ticked.isEmpty()) {
            throw UserError.of("data.no-unit-ticked");
        }
        boolean listTicked = 2 * ticked.cardinality() <= units.size();
        String listed = IntStream.range(0, units.size())
                .filter(unit -> ticked.get(unit) == listTicked)
                .mapToObj(unit -> Syntax.quote(units.get(unit)))
                .collect(Collectors.joining(", "));
        String ofUnits = listed.isEmpty()
                ? ""
                : (listTicked ? "" : "not ") + "@inlist(" + panel.index().unitName() + ", " + listed + ")";
        Optional<Term> typed =
                Optional.of(condition).filter(text -> !text.isEmpty()).map(Term::parse);
        Optional<Term> whole = ofUnits.isEmpty()
                ? typed
                : Optional.of(Term.parse(ofUnits
                        + typed.map(term -> " and (" + term.text() + ")").orElse("")));
        return new Sample(first, last, whole, List.of());
    }

    /** The same rows as one condition, with the range of periods in it. */
    public String asCondition() {
        Sample sample = sample();
        String period = panel.index().periodName();
        List<String> parts = new ArrayList<>();
        if (!first.equals(Sample.FIRST)) {
            parts.add(period + " >= " + Syntax.quote(first));
        }
        if (!last.equals(Sample.LAST)) {
            parts.add(period + " <= " + Syntax.quote(last));
        }
        sample.condition().ifPresent(term -> parts.add(parts.isEmpty() ? term.text() : "(" + term.text() + ")"));
        if (parts.isEmpty()) {
            throw UserError.of("clean.filter.choose");
        }
        return String.join(" and ", parts);
    }
}
