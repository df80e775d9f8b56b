package org.poolbench.importing.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.panel.Names;

/** A set of labels under a heading, which may name either units or series. */
record Labels(String heading, List<String> values) {
    private static final int JUDGED = 40;

    /** Positive if they look like units, negative if like series, and near zero if nothing tells. */
    double unitLikeness() {
        double byHeading = Vocabulary.SERIES.match(heading) > 0 ? -5 : Vocabulary.UNIT.match(heading) > 0 ? 5 : 0;
        return byHeading
                + 4
                        * values.stream()
                                .limit(JUDGED)
                                .mapToInt(Labels::unitLikeness)
                                .average()
                                .orElse(0);
    }

    private static int unitLikeness(String label) {
        if (Vocabulary.QUANTITY.match(label) == 2) {
            return -1;
        }
        if (label.matches("\\d+")
                || Vocabulary.PLACE_OR_FIRM.match(label.replaceAll("\\d", "")) > 0
                || Countries.NAMES.contains(Vocabulary.plain(label))) {
            return 1;
        }
        return -Vocabulary.QUANTITY.match(label);
    }

    /** Whether these are the units and the others the series. Without other signs, units are the more numerous. */
    Optional<Boolean> areUnitsBeside(Labels other) {
        double lead = unitLikeness() - other.unitLikeness();
        if (Math.abs(lead) >= 1.5) {
            return Optional.of(lead > 0);
        }
        double ratio = (double) values.size() / other.values.size();
        return ratio >= 1.5 || ratio <= 1 / 1.5 ? Optional.of(ratio > 1) : Optional.empty();
    }

    /** The share of the smaller set that the larger also has. */
    double overlap(Labels other) {
        Set<String> mine = values.stream().map(Names::foldUnit).collect(Collectors.toSet());
        long shared = other.values.stream()
                .map(Names::foldUnit)
                .distinct()
                .filter(mine::contains)
                .count();
        return (double) shared / Math.max(1, Math.min(mine.size(), other.values.size()));
    }

    private static final class Countries {
        static final Set<String> NAMES = Arrays.stream(Locale.getISOCountries())
                .map(code -> new Locale.Builder().setRegion(code).build())
                .flatMap(country -> Stream.of(country.getISO3Country(), country.getDisplayCountry(Locale.ENGLISH)))
                .map(Vocabulary::plain)
                .collect(Collectors.toSet());
    }
}
