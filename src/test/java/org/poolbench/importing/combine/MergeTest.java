package org.poolbench.importing.combine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.Run;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.match.UnitPairs;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;

class MergeTest extends FilesInAFolder {
    private static final String OPEN = "firm,year,industry,size / 1,2001,2,S / 1,2002,1,S / 2,2001,2,L / 3,2001,,L";

    private Run merge(String options, String lines) {
        write("open.csv", OPEN);
        write("new.csv", lines);
        return run("import \"open.csv\"", "import(merge" + options + ") \"new.csv\"");
    }

    /** Each row's keys and what the merge added to it. */
    private List<String> added(String options, String lines) {
        return merge(options, lines).rows().stream()
                .map(row -> row.replaceFirst("^([^|]*\\|[^|]*)\\|[^|]*\\|[^|]*", "$1"))
                .toList();
    }

    @Test
    void aFileWithOnlyUnitsIsRepeated() {
        assertThat(added("", "firm,founded,staff / 1,1990,5 / 2,1991,6"))
                .containsExactly("1|2001|1990|5", "1|2002|1990|5", "2|2001|1991|6", "3|2001|NA|NA");
        assertThat(added("", "name,id,x1,x2 / Acme,1,5,6 / Beta,3,7,8"))
                .startsWith("1|2001|Acme|5|6", "1|2002|Acme|5|6");
        assertThat(added("", "firm,treatment_year / 1,2002 / 2,2001"))
                .startsWith("1|2001|2002", "1|2002|2002", "2|2001|2001");
        assertThat(merge("", "firm,staff / 1,5.5 / 1,6.5 / 2,7.5").refusal())
                .contains("“1” more than once", "duplicates=mean");
    }

    @Test
    void aYearThatMayOrMayNotBeThePeriodIsAskedAbout() {
        String lines = "firm,listing year,staff / 1,2002,5 / 2,2001,6";
        assertThat(merge("", lines).refusal()).contains("period=none");
        assertThat(added(", period=none", lines)).startsWith("1|2001|2002|5");
        assertThat(added(", period=B", lines)).startsWith("1|2001|NA", "1|2002|5");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "'';year,oil,cpi / 2001,5,6 / 2002,7,8",
                "'';date,gdp_growth,gdp_deflator / 2001-12-31,5,6 / 2002-12-31,7,8",
                "'';indicator,2001,2002 / oil,5,7 / cpi,6,8",
                ", key=year;year,oil,cpi / 2001,5,6 / 2002,7,8",
                ", unit=none;country,series,2001,2002 / World,oil,5,7 / World,cpi,6,8"
            })
    void aFileWithOnlyPeriodsIsRepeated(String options, String lines) {
        assertThat(added(options, lines)).containsExactly("1|2001|5|6", "1|2002|7|8", "2|2001|5|6", "3|2001|5|6");
    }

    @Test
    void anotherUnitsValuesAreNotRepeated() {
        assertThat(merge("", "firm,year,x / 9,2001,5 / 9,2002,6").refusal()).contains("No row of the file matches");
        assertThat(merge("", "year,JPN,USA / 2001,5,6 / 2002,7,8").refusal()).contains("No row of the file matches");
        assertThat(merge("", "firm,year,x / 1,2005,5 / 1,2006,6").refusal()).contains("covers 2001–2002", "append");
    }

    @Test
    void aKeyMatchesOnAnotherSeries() {
        assertThat(added(", key=industry", "industry,tariff / 1,0.1 / 2,0.2"))
                .containsExactly("1|2001|0.2", "1|2002|0.1", "2|2001|0.2", "3|2001|NA");
        assertThat(added(", key=industry", "sic,2001,2002 / 01,1,2 / 02,3,4"))
                .containsExactly("1|2001|3", "1|2002|2", "2|2001|3", "3|2001|NA");
        assertThat(added(", key=\"industry year\"", "year,industry,t / 2001,2,3 / 2002,1,2 / 2002,2,4"))
                .startsWith("1|2001|3", "1|2002|2");
        assertThat(added(", key=\"industry size\"", "size,industry,rate / s,1,5 / s,2,6 / l,2,7"))
                .containsExactly("1|2001|6", "1|2002|5", "2|2001|7", "3|2001|NA");
        assertThat(merge(", key=sector", "sector,t / 1,2").refusal()).contains("sector");
        assertThat(merge(", key=industry, rows=all", "industry,t / 1,2").refusal())
                .contains("Leave out rows=all");
    }

    @Test
    void keysAreNotRunTogether() {
        write("open.csv", "id,year,state,county / 1,2001,1,11 / 1,2002,1,11 / 2,2001,11,1 / 2,2002,11,1");
        write("new.csv", "state,county,z / 1,11,5 / 11,1,6");
        assertThat(run("import(unit=id) \"open.csv\"", "import(merge, key=\"state county\") \"new.csv\"")
                        .rows())
                .contains("1|2001|1|11|5", "2|2001|11|1|6");
    }

    @Test
    void industriesAreNotTakenForFirmsWithTheSameNumbers() {
        assertThat(merge("", "industry,tariff / 1,0.1 / 2,0.2").refusal()).contains("key=industry", "key=firm");
        assertThat(merge("", "industry,year,tariff / 1,2001,0.1 / 1,2002,0.3 / 2,2001,0.2")
                        .refusal())
                .contains("key=industry");
    }

    @Test
    void theColumnThatNamesTheUnitsAlikeIsUsed() {
        assertThat(added("", "company,firm,year,x / Acme,1,2001,5 / Acme,1,2002,6 / Beta,2,2001,7"))
                .startsWith("1|2001|Acme|5");
    }

    @Test
    void codesStandInForCountryNamesInAnotherLanguage() {
        write("open.csv", "country,year,x / Chile,2001,1 / Peru,2001,2 / Germany,2001,3");
        write("new.csv", "pais,codigo,ano,y / Chile,CHL,2001,4 / Perú,PER,2001,5 / Alemania,DEU,2001,6");
        Run run = run("import \"open.csv\"", "import(merge) \"new.csv\"");
        assertThat(run.rows()).endsWith("Germany|2001|3|Alemania|6");
        assertThat(run.noteCodes()).contains("units-matched");
    }

    @Test
    void aQuestionAboutTheFileIsStillAsked() {
        assertThat(merge("", "firm;share / 1;1,234 / 2;2,500").refusal()).contains("decimal=");
    }

    @Test
    void allRowsAreAddedOnRequest() {
        assertThat(added(", rows=all", "firm,year,x / 1,2002,5 / 1,2003,6 / 4,2001,7"))
                .containsExactly("1|2001|NA", "1|2002|5", "1|2003|6", "2|2001|NA", "3|2001|NA", "4|2001|7");
        assertThat(added(", rows=all", "firm,x / 2,5.5 / 4,7.5"))
                .endsWith("2|2001|5.5", "3|2001|NA", "4|2001|7.5", "4|2002|7.5");
        assertThat(added(", rows=all", "year,x / 2002,5 / 2003,7"))
                .contains("1|2002|5", "1|2003|7", "2|2003|7", "3|2003|7")
                .hasSize(7);
    }

    @Test
    void nearNamesAreOfferedAndJoinedOnlyWhenPaired() {
        write("open.csv", "firm,year,x / Acme,2001,1 / A=B; C,2001,2 / Gamma,2001,3");
        write("new.csv", "firm,year,y / Acme Corp.,2001,4 / ABC (new),2001,5 / Gamma,2001,6");
        Run offered = run("import \"open.csv\"", "import(merge) \"new.csv\"");
        assertThat(offered.rows()).startsWith("Acme|2001|1|NA");
        assertThat(offered.notes("text")).anyMatch(text -> text.contains("pairs=\"Acme Corp.=Acme\""));
        Options pairs = Options.NONE
                .with(ImportOptions.MERGE, true)
                .with(
                        ImportOptions.PAIRS,
                        UnitPairs.NONE.with("Acme Corp.", "Acme").with("ABC (new)", "A=B; C"));
        assertThat(run(
                                "import \"open.csv\"",
                                Statement.of("import", pairs, "new.csv").text())
                        .rows())
                .containsExactly("Acme|2001|1|4", "A=B; C|2001|2|5", "Gamma|2001|3|6");
        assertThat(run("import \"open.csv\"", "import(merge, pairs=\"Acme=Acme Corp.\") \"new.csv\"")
                        .refusal())
                .contains("does not apply");
        assertThat(run("import \"open.csv\"", "import(merge, pairs=\"Acme Corp.=Gamma\") \"new.csv\"")
                        .refusal())
                .contains("both become “Gamma”");
    }
}
