package org.poolbench.importing.combine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.Run;

class SeveralFilesTest extends FilesInAFolder {
    @ParameterizedTest
    @CsvSource({
        "sales_2001.csv, sales_2002.csv, 2001, 2002",
        "2001.csv, 2002.csv, 2001, 2002",
        "FY2001 (2024-05-01).csv, FY2002 (2024-05-01).csv, 2001, 2002",
        "x2001q4.csv, x2002_Q1.csv, 2001Q4, 2002Q1",
        "x_2001-11.csv, x_2001_12.csv, 2001M11, 2001M12",
        "Jan 2010.csv, February_2010.csv, 2010M01, 2010M02",
        "x_2020-03-31.csv, x_2020-06-30.csv, 2020Q1, 2020Q2",
        "x_20200302.csv, x_20200303.csv, 2020-03-02, 2020-03-03",
        "wave1.csv, wave2.csv, 1, 2",
        "平成27年.csv, 平成28年.csv, 2015, 2016",
        "2001/data.csv, 2002/data.csv, 2001, 2002"
    })
    void aFileForEachPeriod(String first, String second, String early, String late) {
        write(first, "firm,x1,x2 / A,1,2 / B,3,4");
        write(second, "firm,x2,x1 / B,8,7 / C,6,5");
        assertThat(run("import \"" + first + "\" \"" + second + "\"").rows())
                .containsExactly(
                        "A|" + early + "|1|2", "B|" + early + "|3|4", "B|" + late + "|7|8", "C|" + late + "|5|6");
    }

    @Test
    void aFoundingYearIsNotThePeriodOfAYearlyFile() {
        write("2001.csv", "firm,founded,x / A,1990,1 / B,1991,2");
        write("2002.csv", "firm,founded,x / A,1990,3 / B,1991,4");
        assertThat(run("import \"*.csv\"").rows())
                .containsExactly("A|2001|1990|1", "A|2002|1990|3", "B|2001|1991|2", "B|2002|1991|4");
    }

    @Test
    void aFileForEachSeriesInAnyLayout() {
        write("gdp.csv", "country,2001,2002 / Japan,1,2 / France,3,4");
        write("pop.csv", "year,FRA,JPN / 2001,7,5 / 2002,8,6");
        write("debt.csv", "geo,time,value / JP,2001,9 / FR,2001,10");
        write("tax.csv", "geo,time,value / JP,2001,11 / FR,2002,12");
        Run run = run("import \"gdp.csv\" \"pop.csv\" \"debt.csv\" \"tax.csv\"");
        assertThat(series(run)).containsExactly("gdp", "pop", "debt", "tax");
        assertThat(run.rows())
                .containsExactly(
                        "Japan|2001|1|5|9|11",
                        "Japan|2002|2|6|NA|NA",
                        "France|2001|3|7|10|NA",
                        "France|2002|4|8|NA|12");
    }

    @Test
    void aFileForEachUnit() {
        write("firm_GM.csv", "year,inv,capital / 2001,1,2 / 2002,3,4");
        write("firm_IBM.csv", "year,inv,capital / 2001,5,6 / 2002,7,8");
        assertThat(run("import \"firm_*.csv\"").rows())
                .containsExactly("GM|2001|1|2", "GM|2002|3|4", "IBM|2001|5|6", "IBM|2002|7|8");
        write("Peru.csv", "indicator,2001,2002 / aa,1,2 / bb,3,4");
        write("Chile.csv", "indicator,2001,2002 / aa,5,6 / bb,7,8");
        assertThat(run("import \"Peru.csv\" \"Chile.csv\"").rows())
                .containsExactly("Peru|2001|1|3", "Peru|2002|2|4", "Chile|2001|5|7", "Chile|2002|6|8");
    }

    @Test
    void namesThatGiveBothASeriesAndAPeriodOrAUnit() {
        for (String name : List.of("gdp", "pop")) {
            int base = name.equals("gdp") ? 0 : 10;
            write("a/" + name + "_2001.csv", "firm,value / A," + (base + 1));
            write("a/" + name + "_2002.csv", "firm,value / A," + (base + 2));
            write("b/" + name + "_JPN.csv", "year," + name + " / 2001," + (base + 1) + " / 2002," + (base + 2));
            write("b/" + name + "_USA.csv", "year," + name + " / 2001," + (base + 3) + " / 2002," + (base + 4));
        }
        Run byPeriod = run("import \"a/*.csv\"");
        assertThat(series(byPeriod)).containsExactly("gdp", "pop");
        assertThat(byPeriod.rows()).containsExactly("A|2001|1|11", "A|2002|2|12");
        assertThat(run("import \"b/*.csv\"").rows())
                .containsExactly("JPN|2001|1|11", "JPN|2002|2|12", "USA|2001|3|13", "USA|2002|4|14");
    }

    @Test
    void namesThatCouldBeEitherAreAskedAbout() {
        write("alpha.csv", "year,pp,qq / 2001,1,2 / 2002,3,4");
        write("beta.csv", "year,pp,qq / 2001,5,6 / 2002,7,8");
        assertThat(run("import \"*.csv\"").refusal()).contains("layout=sheetperseries", "layout=sheetperunit");
        assertThat(run("import(layout=sheetperunit) \"*.csv\"").rows()).startsWith("alpha|2001|1|2");
        assertThat(run("import(layout=sheetperseries) \"*.csv\"").rows()).startsWith("pp|2001|1|5");
    }

    @Test
    void aFewFilesWithManyColumnsAreNotTakenForSeries() {
        for (String ticker : List.of("AAPL", "MSFT")) {
            write("prices/" + ticker + ".csv", "Date,Open,High,Close,Volume / 2020-03-02,1,2,3,4 / 2020-03-03,5,6,7,8");
            write("other/" + ticker + ".csv", "year,aa,bb,cc,dd / 2001,1,2,3,4 / 2002,5,6,7,8");
        }
        assertThat(run("import \"prices/*\"").rows()).startsWith("AAPL|2020-03-02|1|2|3|4");
        assertThat(run("import \"other/*\"").refusal()).contains("layout=sheetperunit");
    }

    @Test
    void oneUnnamedSeriesInSeveralStretchesStaysOne() {
        write("gdp_early.csv", "firm,2001,2002 / A,1,2");
        write("gdp_late.csv", "firm,2003,2004 / A,3,4");
        Run run = run("import \"gdp_*.csv\"");
        assertThat(series(run)).containsExactly("gdp");
        assertThat(run.rows()).containsExactly("A|2001|1", "A|2002|2", "A|2003|3", "A|2004|4");
    }

    @Test
    void indicatorsWithOneShortNameStayApart() {
        write(
                "a.csv",
                "Country Name,Indicator Name,2001,2002 / Chad,GDP (current US$),1,2 / Mali,GDP (current US$),3,4");
        write(
                "b.csv",
                "Country Name,Indicator Name,2001,2002 / Chad,GDP (constant US$),5,6 / Mali,GDP (constant US$),7,8");
        Run run = run("import \"?.csv\"");
        assertThat(run.rows()).startsWith("Chad|2001|1|5");
        assertThat(run.noteCodes()).contains("renamed");
    }

    @Test
    void filesWithOneKeyAreMergedIntoTheOthers() {
        write("panel.csv", "firm,year,x / A,2001,1 / A,2002,2 / B,2001,3");
        write("age.csv", "firm,age / A,10 / B,20");
        write("oil.csv", "year,value / 2001,50 / 2002,60");
        Run run = run("import \"*.csv\"");
        assertThat(series(run)).containsExactly("x", "age", "oil");
        assertThat(run.rows()).containsExactly("A|2001|1|10|50", "A|2002|2|10|60", "B|2001|3|20|50");
    }

    @Test
    void whatCannotBeCombinedNamesTheFile() {
        write("a.csv", "firm,year,x / A,2001,1 / A,2002,2");
        write("b.csv", "firm,year,x / A,2002,9 / A,2003,3");
        write("c.csv", "firm,quarter,y / A,2001Q1,1 / A,2001Q2,2");
        write("d.csv", "firm,year,x / A,2005,1 / A,2005,2 / A,2006,3");
        assertThat(run("import \"a.csv\" \"b.csv\"").refusal())
                .contains("x of A in 2002 is 2, but 9 in b.csv", "clash=keep");
        assertThat(run("import \"a.csv\" \"c.csv\"").refusal()).contains("a.csv (Annual) and c.csv (Quarterly)");
        assertThat(run("import \"a.csv\" \"d.csv\"").refusal()).contains("d.csv: ", "duplicates=first");
        assertThat(run("import \"z*.csv\"").refusal()).contains("No file matches “z*.csv”");
    }

    @Test
    void everyFileIsGuardedAgainstAnExportEvenAfterReopening() {
        write("s_2001.csv", "firm,x / A,1 / B,2");
        write("s_2002.csv", "firm,x / A,3 / B,4");
        assertThat(run("import \"s_*.csv\"", "save \"w.pool\"").rows()).hasSize(4);
        assertThat(run("load \"w.pool\"", "sheet", "export \"s_2002.csv\"").noteCodes())
                .contains("file-kept");
        assertThat(run("import \"s_2002-original.csv\" \"s_2001.csv\"", "sheet", "export \"s_2001.csv\"")
                        .noteCodes())
                .contains("file-kept");
        assertThat(folder.resolve("s_2001-original.csv")).content().isEqualTo("firm,x\nA,1\nB,2\n");
    }
}
