package org.poolbench.importing.match;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.poolbench.message.UserError;

/** Matches the units of a file one to one with the known ones: as the user paired them, by spelling, and then by country. */
public final class UnitMatch {
    private static final int NONE = -1;
    private static final int MOST_SUGGESTED = 5_000;

    private final UnitColumn known;
    private final UnitColumn added;
    private final int[] partners;
    private final BitSet taken = new BitSet();
    private final Map<Integer, Pairing.Way> ways = new HashMap<>();

    private UnitMatch(UnitColumn known, UnitColumn added) {
        this.known = known;
        this.added = added;
        this.partners = new int[added.units().size()];
        Arrays.fill(partners, NONE);
    }

    public static UnitMatch of(UnitColumn known, UnitColumn added, UnitPairs pairs) {
        UnitMatch match = new UnitMatch(known, added);
        if (pairs.partners().isEmpty() && known.units().equals(added.units())) {
            IntStream.range(0, added.units().size()).forEach(unit -> match.join(unit, unit));
            return match;
        }
        match.byPairs(pairs);
        match.bySpelling();
        if (match.hasRestOnBothSides()) {
            match.byCountry();
            match.byNumber();
        }
        return match;
    }

    /** How many units of the one column are in the other. */
    public static int count(UnitColumn known, UnitColumn added) {
        return of(known, added, UnitPairs.NONE).matched();
    }

    private void byPairs(UnitPairs pairs) {
        pairs.partners().forEach((name, partnerName) -> {
            int unit = added.find(name);
            int partner = known.find(partnerName);
            if (unit != NONE && partnerName.isEmpty()) {
                // A unit that is spelt as an open one could not stand beside it.
                if (known.find(name) == NONE) {
                    ways.put(unit, Pairing.Way.KEPT_APART);
                }
            } else if (unit != NONE && partner != NONE) {
                int namesake = added.find(partnerName);
                if (taken.get(partner)
                        || (namesake != NONE
                                && namesake != unit
                                && !pairs.partners().containsKey(added.units().get(namesake)))) {
                    throw UserError.of("import.combine.paired-twice", partnerName);
                }
                join(unit, partner);
                ways.put(unit, Pairing.Way.PAIRED);
            }
        });
    }

    private void bySpelling() {
        for (int unit : restOfAdded()) {
            int partner = known.find(added.units().get(unit));
            if (partner != NONE && !taken.get(partner)) {
                join(unit, partner);
            }
        }
    }

    private void byCountry() {
        CountryColumn ours = CountryColumn.of(known);
        CountryColumn theirs = CountryColumn.of(added);
        if (ours.vouchesFor(theirs)) {
            joinAll(sharing(theirs::country, ours::country), Pairing.Way.COUNTRY);
        }
    }

    /** A spreadsheet turns the code 01001 into 1001. Where both sides have zeros in front, the zeros mean something. */
    private void byNumber() {
        if (hasLeadingZeros(known) != hasLeadingZeros(added)) {
            joinAll(
                    sharing(
                            unit -> number(added.units().get(unit)),
                            unit -> number(known.units().get(unit))),
                    Pairing.Way.NUMBER);
        }
    }

    private static boolean hasLeadingZeros(UnitColumn column) {
        return column.units().stream()
                .anyMatch(unit -> unit.length() > 1
                        && unit.charAt(0) == '0'
                        && number(unit).isPresent());
    }

    private static Optional<String> number(String unit) {
        int start = 0;
        while (start < unit.length() - 1 && unit.charAt(start) == '0') {
            start++;
        }
        return Optional.of(unit.substring(start))
                .filter(digits -> digits.chars().allMatch(Character::isDigit));
    }

    /** The units left over that have a meaning in common, where no other unit left over has it too. */
    private Map<Integer, Integer> sharing(
            IntFunction<Optional<String>> ofAdded, IntFunction<Optional<String>> ofKnown) {
        Map<String, Integer> ours = unambiguous(restOfKnown(), ofKnown);
        Map<Integer, Integer> shared = new HashMap<>();
        unambiguous(restOfAdded(), ofAdded)
                .forEach((meaning, unit) ->
                        Optional.ofNullable(ours.get(meaning)).ifPresent(partner -> shared.put(unit, partner)));
        return shared;
    }

    private static Map<String, Integer> unambiguous(int[] units, IntFunction<Optional<String>> meaning) {
        Map<String, Integer> found = new HashMap<>();
        for (int unit : units) {
            meaning.apply(unit).ifPresent(key -> found.merge(key, unit, (first, second) -> NONE));
        }
        found.values().removeIf(unit -> unit == NONE);
        return found;
    }

    private void joinAll(Map<Integer, Integer> pairs, Pairing.Way way) {
        pairs.forEach((unit, partner) -> {
            join(unit, partner);
            ways.put(unit, way);
        });
    }

    private void join(int unit, int partner) {
        partners[unit] = partner;
        taken.set(partner);
    }

    private boolean hasRestOnBothSides() {
        return matched() < Math.min(partners.length, known.units().size());
    }

    private int[] restOfAdded() {
        return IntStream.range(0, partners.length)
                .filter(unit -> partners[unit] == NONE && !ways.containsKey(unit))
                .toArray();
    }

    private int[] restOfKnown() {
        return IntStream.range(0, known.units().size())
                .filter(unit -> !taken.get(unit))
                .toArray();
    }

    /** For each unit of the file, the position of the known unit that it is, or a negative number. */
    public int[] partners() {
        return partners;
    }

    public int matched() {
        return taken.cardinality();
    }

    public Pairing pairing() {
        Map<Integer, Integer> suggested = hasRestOnBothSides() ? suggestions() : Map.of();
        List<Pairing.Entry> entries = new ArrayList<>();
        for (int unit = 0; unit < partners.length; unit++) {
            if (partners[unit] == NONE || (!ways.isEmpty() && ways.containsKey(unit))) {
                int partner = suggested.getOrDefault(unit, partners[unit]);
                entries.add(new Pairing.Entry(
                        added.units().get(unit),
                        ways.getOrDefault(unit, partner == NONE ? Pairing.Way.UNMATCHED : Pairing.Way.SUGGESTED),
                        partner == NONE ? "" : known.units().get(partner)));
            }
        }
        return new Pairing(matched(), partners.length, entries, names(known, restOfKnown()));
    }

    /** Countries that were too doubtful to join, and names that are alike unless they are two countries. */
    private Map<Integer, Integer> suggestions() {
        CountryColumn ours = CountryColumn.of(known);
        CountryColumn theirs = CountryColumn.of(added);
        Map<Integer, Integer> suggested = sharing(theirs::country, ours::country);
        Set<Integer> used = Set.copyOf(suggested.values());
        int[] units = Arrays.stream(restOfAdded())
                .filter(unit -> !suggested.containsKey(unit) && hasLetters(added, unit))
                .limit(MOST_SUGGESTED)
                .toArray();
        int[] free = Arrays.stream(restOfKnown())
                .filter(unit -> !used.contains(unit) && hasLetters(known, unit))
                .limit(MOST_SUGGESTED)
                .toArray();
        NearNames.between(names(added, units), names(known, free)).forEach((unit, partner) -> {
            if (theirs.country(units[unit]).isEmpty()
                    || ours.country(free[partner]).isEmpty()) {
                suggested.put(units[unit], free[partner]);
            }
        });
        return suggested;
    }

    private static boolean hasLetters(UnitColumn column, int unit) {
        return column.units().get(unit).chars().anyMatch(Character::isLetter);
    }

    private static List<String> names(UnitColumn column, int[] units) {
        return Arrays.stream(units).mapToObj(column.units()::get).toList();
    }
}
