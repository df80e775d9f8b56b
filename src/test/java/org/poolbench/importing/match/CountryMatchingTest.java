package org.poolbench.importing.match;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.message.Language;
import org.poolbench.message.Resources;

class CountryMatchingTest {
    private static UnitColumn column(String text) {
        List<String> parts = List.of(text.split("/", -1));
        return new UnitColumn(parts.get(0), parts.subList(1, parts.size()));
    }

    /** Each column is its heading and its units, between slashes. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "Country Name/Korea, Rep./Korea, Dem. People's Rep./Congo, Rep./Congo, Dem. Rep.; x/South Korea/North Korea/Congo/DR Congo",
                "Area/Bolivia (Plurinational State of)/United Republic of Tanzania/China, Hong Kong SAR/Viet Nam; code/BOL/TZA/HKG/VNM",
                "x/Armenia, Rep. of/Bahrain, Kingdom of/China, P.R.: Mainland/Netherlands, The/Türkiye, Rep of; iso2/AM/BH/CN/NL/TR",
                "x/Korea/China (People's Republic of)/Slovak Republic/Chinese Taipei; 国名/韓国/中国/スロバキア/台湾",
                "geo/EL/UK/NA/DE; x/Greece/U.K./Namibia/Germany (until 1990 former territory of the FRG)",
                "x/D.R. of the Congo/Lao People's DR/U.R. of Tanzania: Mainland/St. Vincent and the Grenadines; countrycode/ZAR/LAO/TZA/VCT",
                "x/Niger/Nigeria/Guinea/Guinea-Bissau/Dominica/Dominican Republic; code/562/566/324/624/212/214",
                "country/Afghanistan/Albania/Algeria; country/4/008/12",
                "Member state/Côte d’Ivoire/Cabo Verde/Eswatini/Georgia; x/Ivory Coast/Cape Verde/Swaziland/GEO",
                "x/U.S.A./United Kingdom/Japan; x/アメリカ合衆国/英国/日本"
            })
    void countriesMatchInOrder(String open, String file) {
        UnitColumn added = column(file);
        assertThat(UnitMatch.of(column(open), added, UnitPairs.NONE).partners())
                .containsExactly(IntStream.range(0, added.units().size()).toArray());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "country/Niger/Austria/Sudan/Congo; country/Nigeria/Australia/South Sudan/Democratic Republic of the Congo",
                "country/Afghanistan/Albania/Algeria; firm/4/8/12",
                "country/Afghanistan/Albania/Algeria; id/4/8/12",
                "x/4/8/12; x/AFG/ALB/DZA",
                "state/GA/IN/AL; country/Gabon/India/Albania",
                "x/GA/IN/AL; x/Gabon/India/Albania",
                "x/Georgia/Indiana/Texas; country/GEO/IND/USA",
                "state/Georgia; country/GEO",
                "x/GM/US/GE/CH/AR/IB/UO/WH/GY/DM; country/Gambia/Georgia/Switzerland",
                "country/111/112/132/134/156/158; country/Belarus/China/Cabo Verde",
                "ccode/740/710/732; country/Suriname/South Africa/Japan/China/Korea/Peru",
                "country/Turkey; country/TUR/Türkiye"
            })
    void lookalikesDoNot(String open, String file) {
        assertThat(UnitMatch.count(column(open), column(file))).isZero();
    }

    @Test
    void twoCountriesAreNeverSuggestedAndADoubtfulCodeIs() {
        assertThat(UnitMatch.of(column("x/Niger/Austria/Iran"), column("x/Nigeria/Australia/Iraq"), UnitPairs.NONE)
                        .pairing()
                        .by(Pairing.Way.SUGGESTED))
                .isEmpty();
        assertThat(UnitMatch.of(column("x/Gabon/India"), column("x/GA/IN"), UnitPairs.NONE)
                        .pairing()
                        .by(Pairing.Way.SUGGESTED))
                .hasSize(2);
    }

    @Test
    void theUserCanUndoAMatch() {
        assertThat(UnitMatch.of(column("x/Congo/Peru"), column("x/COG/PER"), UnitPairs.NONE.with("COG", ""))
                        .partners())
                .containsExactly(-1, 1);
    }

    @Test
    void everyNameInTheListAndInJavaLeadsToItsOwnCountry() {
        new String(Resources.bytes("countries/countries.txt"), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("#"))
                .forEach(line -> {
                    List<String> fields = List.of(line.split("\\|", -1));
                    fields.subList(4, fields.size())
                            .forEach(name ->
                                    assertThat(Countries.named(name)).as(name).contains(fields.get(0)));
                });
        for (String code : Locale.getISOCountries()) {
            Locale region = new Locale.Builder().setRegion(code).build();
            assertThat(Countries.withCode(code)).contains(region.getISO3Country());
            for (Language language : List.of(Language.ENGLISH, Language.JAPANESE)) {
                assertThat(Countries.named(region.getDisplayCountry(language.locale())))
                        .as(code)
                        .contains(region.getISO3Country());
            }
        }
    }
}
