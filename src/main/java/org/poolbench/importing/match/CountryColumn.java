package org.poolbench.importing.match;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.poolbench.importing.value.Vocabulary;

/**
 * A column of units judged as a whole, since 4, GA and Georgia are countries in one column and a firm or a state in another.
 *
 * @param countries the country of each unit that has one, by the unit's position
 */
record CountryColumn(Map<Integer, String> countries, Certainty certainty) {
    enum Certainty {
        NONE,
        /** Enough to make a suggestion. */
        DOUBTFUL,
        /** Enough if the other file has much the same countries. */
        LIKELY,
        SURE
    }

    private enum Form {
        NAME,
        ALPHA_2,
        ALPHA_3,
        NUMBER;

        static Form of(String unit) {
            if (unit.matches("\\d{1,3}")) {
                return NUMBER;
            }
            return unit.matches("[A-Za-z]{2}")
                    ? ALPHA_2
                    : unit.matches("[A-Za-z]{3}") && Countries.named(unit).isEmpty() ? ALPHA_3 : NAME;
        }
    }

    private static final CountryColumn NONE = new CountryColumn(Map.of(), Certainty.NONE);
    private static final int MOST_UNITS = 3000;

    /** Other systems of codes agree with ISO's in about half their codes, and often mean another country by them. */
    private static final double VALID_SHARE = 0.8;

    /** So many valid codes are no accident. */
    private static final int MANY_CODES = 10;

    private static final Pattern COUNTRY_HEADING = Pattern.compile(
            "countr|cntry|ctry|nation|econom|(?<![a-z])(iso|geo|m49|pais|pays)(?![a-z])|iso[23]|isocode|ref.?area|negara|quoc.?gia|(?<!全)国");
    private static final Pattern ISO_HEADING = Pattern.compile("iso|m49");
    private static final Pattern OTHER_HEADING = Pattern.compile(
            "firm|compan|corp|bank|ticker|symbol|state|estado|provin|county|canton|city|district|prefect|school|person|household|industr|sector|fips|empresa|perusahaan|emiten|^uf$|企業|会社|銘柄|県|州");

    private static final Set<String> US_STATES = words(
            "AL AK AZ AR CA CO CT DE DC FL GA HI ID IL IN IA KS KY LA ME MD MA MI MN MS MO MT NE NV NH NJ NM NY NC ND OH OK OR PA PR RI SC SD TN TX UT VT VA WA WV WI WY");

    /** The World Bank's and Eurostat's groups, which stand among countries and say nothing against them. */
    private static final Set<String> GROUPS = words("""
            AFE AFW ARB CEB CSS EAP EAR EAS ECA ECS EMU EUU FCS HIC HPC IBD IBT IDA IDB IDX INX LAC LCN LDC LIC LMC LMY LTE \
            MEA MIC MNA NAC NOC OEC OED OSS PRE PSS PST SAS SSA SSF SST TEA TEC TLA TMN TSA TSS UMC WLD EA EU""");

    private static Set<String> words(String text) {
        return Set.of(text.split(" ", -1));
    }

    static CountryColumn of(UnitColumn column) {
        List<String> units = column.units();
        if (units.size() > MOST_UNITS) {
            return NONE;
        }
        String heading = Vocabulary.plain(column.heading());
        boolean headed = COUNTRY_HEADING.matcher(heading).find();
        Map<Form, List<Integer>> byForm = IntStream.range(0, units.size())
                .filter(unit -> !GROUPS.contains(units.get(unit)))
                .boxed()
                .collect(Collectors.groupingBy(unit -> Form.of(units.get(unit))));
        Map<Integer, String> countries = new HashMap<>();
        byForm.forEach((form, members) -> countries.putAll(recognised(form, members, units)));
        int judged = byForm.values().stream().mapToInt(List::size).sum();
        if (countries.isEmpty() || (!headed && 2 * countries.size() <= judged)) {
            return NONE;
        }
        List<String> spellings = countries.keySet().stream().map(units::get).toList();
        Certainty certainty = certainty(spellings, heading, headed);
        return certainty == Certainty.NONE ? NONE : new CountryColumn(countries, certainty);
    }

    private static Map<Integer, String> recognised(Form form, List<Integer> members, List<String> units) {
        Map<Integer, String> found = new HashMap<>();
        for (int unit : members) {
            (form == Form.NAME ? Countries.named(units.get(unit)) : Countries.withCode(units.get(unit)))
                    .ifPresent(country -> found.put(unit, country));
        }
        return form == Form.NAME || found.size() >= VALID_SHARE * members.size() ? found : Map.of();
    }

    private static Certainty certainty(List<String> spellings, String heading, boolean headed) {
        long names = spellings.stream()
                .filter(unit -> Form.of(unit) == Form.NAME && !unit.equalsIgnoreCase("Georgia"))
                .count();
        if (!headed && OTHER_HEADING.matcher(heading).find()) {
            // As under "Member state".
            return names >= 3 ? Certainty.SURE : Certainty.NONE;
        }
        if (spellings.stream().allMatch(unit -> Form.of(unit) == Form.NUMBER)) {
            return ofNumbers(spellings, heading, headed);
        }
        long longCodes =
                spellings.stream().filter(unit -> Form.of(unit) == Form.ALPHA_3).count();
        if (headed || names > 0 || longCodes >= 2) {
            return Certainty.SURE;
        }
        if (spellings.stream()
                .allMatch(unit ->
                        unit.equalsIgnoreCase("Georgia") || US_STATES.contains(unit.toUpperCase(Locale.ROOT)))) {
            return Certainty.DOUBTFUL;
        }
        return spellings.size() >= MANY_CODES ? Certainty.SURE : Certainty.LIKELY;
    }

    /** The first ISO numbers are 4, 8, 12 and so on, just as ids may be. A few numbers may also be of another system. */
    private static Certainty ofNumbers(List<String> numbers, String heading, boolean headed) {
        if (headed && ISO_HEADING.matcher(heading).find()) {
            return Certainty.SURE;
        }
        if (!headed && numbers.stream().allMatch(number -> Integer.parseInt(number) <= 100)) {
            return Certainty.DOUBTFUL;
        }
        return numbers.size() >= MANY_CODES ? Certainty.SURE : Certainty.LIKELY;
    }

    /** Whether a unit of this column and one of the other may be joined unasked when they give one country. */
    boolean vouchesFor(CountryColumn other) {
        if (certainty == Certainty.SURE && other.certainty == Certainty.SURE) {
            return true;
        }
        Set<String> theirs = Set.copyOf(other.countries.values());
        long shared =
                countries.values().stream().distinct().filter(theirs::contains).count();
        return EnumSet.of(certainty, other.certainty).equals(EnumSet.of(Certainty.LIKELY, Certainty.SURE))
                && shared >= 2
                && 2 * shared > Math.max(countries.size(), other.countries.size());
    }

    Optional<String> country(int unit) {
        return Optional.ofNullable(countries.get(unit));
    }
}
