package org.poolbench.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.Run;

/** Periods and numbers as people write them. */
class ValueSpellingsTest extends SmallFileTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "FY2015; FY2016; 2015 2016",
                "2015年度; 2016年; 2015 2016",
                "平成元年; 平成２年度; 1989 1990",
                "H27; H28; 2015 2016",
                "2015/16; 2016/17; 2015 2016",
                "2001Q4; Q1 2002; 2001Q4 2002Q1",
                "2001:4; 2002:1; 2001Q4 2002Q1",
                "2001 TW IV; Quý 1/2002; 2001Q4 2002Q1",
                "2010-01; 2010-02; 2010M01 2010M02",
                "2010M12; 2011m1; 2010M12 2011M01",
                "201012; 201101; 2010M12 2011M01",
                "Des 2010; jan/11; 2010M12 2011M01",
                "2010年12月; 01/2011; 2010M12 2011M01",
                "2010-12-31; 2011-12-31; 2010 2011",
                "31/03/2010; 30/06/2010; 2010Q1 2010Q2",
                "1/31/2010; 2/28/2010; 2010M01 2010M02",
                "31jan2010; 30-Jan-2010; 2010-01-30 2010-01-31",
                "7; 8; 7 8",
            })
    void periodsAreReadInEverySpelling(String first, String second, String expected) throws IOException {
        List<String> rows = read("firm\tperiod\tx / A\t" + first + "\t1 / A\t" + second + "\t2 / B\t" + first + "\t3")
                .rows();
        assertThat(rows.stream().limit(2).map(row -> row.split("\\|", -1)[1]).collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "1,234.5; 1234.5",
                "1.234,5; 1234.5",
                "1 234 567; 1234567",
                "12. 5; 12.5",
                "1'234; 1234",
                "12%; 0.12",
                "$1,200.50; 1200.5",
                "Rp 1.200.000; 1200000",
                "12 €; 12",
                "(12); -12",
                "▲12; -12",
                "−12; -12",
                "１２．５; 12.5",
                "1.2k; 1200",
                "3.4M; 3400000",
                "12.3 p; 12.3",
                "12.3*; 12.3",
                "12²; 12",
                "1.5E-3; 0.0015",
                ".5; 0.5",
                "+5; 5",
                "NA; NA",
                "n/a; NA",
                "NaN; NA",
                ".; NA",
                "..; NA",
                ":; NA",
                "-; NA",
                "…; NA",
                "***; NA",
                "#N/A; NA",
                "#DIV/0!; NA",
            })
    void numbersAreReadInEverySpelling(String spelling, String expected) throws IOException {
        Run run = read("firm\tyear\tx / NA\t2001\t" + spelling + " / NA\t2002\t7");
        assertThat(run.rows()).containsExactly("NA|2001|" + expected, "NA|2002|7");
        assertThat(run.noteCodes()).doesNotContain("unreadable-cells");
    }

    @Test
    void strayTextIsMissingAndListedByAddress() throws IOException {
        Run run = read("firm,year,x / A,2001,1 / A,2002,12d / A,2003,3");
        assertThat(run.rows()).contains("A|2002|NA");
        assertThat(run.notes("text")).anyMatch(text -> text.contains("C3 (12d)"));
    }

    @Test
    void theColumnThenTheFileThenTheUserSettleAMark() throws IOException {
        assertThat(read("firm;year;x / A;2001;1,234 / A;2002;2,5").rows()).contains("A|2001|1.234");
        assertThat(read("firm;year;x;y / A;2001;1,234;0.5 / A;2002;2,345;0.7").rows())
                .contains("A|2001|1234|0.5");
        Run besideWholes = read("firm;year;x / A;2001;1.234 / A;2002;567");
        assertThat(besideWholes.rows()).contains("A|2001|1234");
        assertThat(besideWholes.notes("text")).anyMatch(text -> text.contains("thousands separator"));
        assertThat(read("firm,year,x / A,2001,1.234 / A,2002,2.345").rows()).contains("A|2001|1.234");
        String open = "firm;year;x / A;2001;1,234 / A;2002;2,345";
        assertThat(read(open).refusal()).contains("1,234", "C2", "decimal=comma");
        assertThat(read(open, "decimal=comma").rows()).contains("A|2001|1.234");
    }

    @Test
    void ambiguousDatesAreAskedAbout() throws IOException {
        String file = "firm,date,x / A,01/02/2020,1 / A,01/03/2020,2";
        assertThat(read(file).refusal()).contains("01/02/2020", "dates=dmy");
        assertThat(read(file, "dates=dmy").rows()).containsExactly("A|2020M02|1", "A|2020M03|2");
        assertThat(read("firm,date,filed,x / A,01/02/2020,25/02/2020,1 / A,01/03/2020,25/02/2020,2")
                        .rows()
                        .get(0))
                .startsWith("A|2020M02");
    }

    @Test
    void aYearAndAMonthMakeOnePeriod() throws IOException {
        assertThat(read("Kode,Tahun,Bulan,x / A,2001,Januari,1 / ,,Februari,2 / ,,Maret,3 / ,2002,Januari,4")
                        .rows())
                .containsExactly("A|2001M01|1", "A|2001M02|2", "A|2001M03|3", "A|2002M01|4");
    }
}
