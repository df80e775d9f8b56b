package org.poolbench.importing.value;

import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Knows a country by its ISO code or its usual English name. */
public final class CountryCodes {
    /** Eurostat has codes of its own for Greece, the United Kingdom and Kosovo. */
    private static final Set<String> CODES = Stream.of(
                    Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA2),
                    Locale.getISOCountries(Locale.IsoCountryCode.PART1_ALPHA3),
                    Set.of("EL", "UK", "XK", "XKX"))
            .flatMap(Set::stream)
            .collect(Collectors.toSet());

    private CountryCodes() {}

    public static boolean isCountry(String unit) {
        return unit.length() <= 3 ? CODES.contains(unit) : English.NAMES.contains(Vocabulary.plain(unit));
    }

    private static final class English {
        static final Set<String> NAMES = Arrays.stream(Locale.getISOCountries())
                .map(code -> Vocabulary.plain(
                        new Locale.Builder().setRegion(code).build().getDisplayCountry(Locale.ENGLISH)))
                .collect(Collectors.toSet());
    }
}
