package org.poolbench.importing.combine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.poolbench.Run;

class AppendTest extends FilesInAFolder {
    private Run append(String options, String name, String lines) {
        write("open.csv", "firm,year,x,y / 2,2001,1,2 / 2,2002,3, / 7,2001,5,6");
        write(name, lines);
        return run("import \"open.csv\"", "import(append" + options + ") \"" + name + "\"");
    }

    @Test
    void unitsPeriodsAndSeriesAreAdded() {
        Run run = append("", "new.csv", "id,t,X,z / 2,2000,7,8 / 5,2002,9,10");
        assertThat(run.rows())
                .containsExactly("2|2000|7|NA|8", "2|2001|1|2|NA", "2|2002|3|NA|NA", "5|2002|9|NA|10", "7|2001|5|6|NA");
        assertThat(run.notes("text")).contains("2 rows were added, with one new cross-section and one new period.");
    }

    @Test
    void equalValuesAndFilledGapsAreNoClash() {
        assertThat(append("", "new.csv", "firm,year,x,y / 2,2001,1, / 2,2002,3,4")
                        .rows())
                .containsExactly("2|2001|1|2", "2|2002|3|4", "7|2001|5|6");
    }

    @Test
    void aClashIsAskedAboutAndNoted() {
        String lines = "firm,year,x / 2,2002,30 / 2,2003,40";
        assertThat(append("", "new.csv", lines).refusal()).contains("x of 2 in 2002 is 3, but 30 in new.csv");
        assertThat(append(", clash=keep", "new.csv", lines).rows()).contains("2|2002|3|NA", "2|2003|40|NA");
        assertThat(append(", clash=separate", "new.csv", lines).rows()).contains("2|2002|3|NA|30");
        Run replaced = append(", clash=replace", "new.csv", lines);
        assertThat(replaced.rows()).contains("2|2002|30|NA");
        assertThat(replaced.noteCodes()).contains("duplicates");
    }

    @Test
    void theNameOfTheFileSuppliesWhatItLacks() {
        assertThat(append("", "survey 2003.csv", "firm,x,y / 2,7.5,8 / 7,9.5,10")
                        .rows())
                .contains("2|2003|7.5|8", "7|2003|9.5|10");
        assertThat(append("", "9.csv", "year,x,y / 2001,7,8 / 2002,9,10").rows())
                .endsWith("9|2001|7|8", "9|2002|9|10");
        assertThat(append("", "y_new.csv", "firm,2003,2004 / 2,7,8 / 7,9,10").rows())
                .contains("2|2004|NA|8");
        assertThat(append("", "ages.csv", "firm,age / 2,7.5 / 7,9.5").refusal()).contains("Merge it");
    }

    @Test
    void optionsThatDoNotApplyAreRefused() {
        assertThat(append(", merge", "new.csv", "firm,year,x / 2,2003,1").refusal())
                .contains("either merges or appends");
        assertThat(append(", key=x", "new.csv", "firm,year,x / 2,2003,1").refusal())
                .contains("belongs to a merge");
    }
}
