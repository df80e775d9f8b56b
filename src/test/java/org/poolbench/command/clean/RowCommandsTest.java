package org.poolbench.command.clean;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.expr.Sample;
import org.poolbench.workfile.Pool;
import org.poolbench.workfile.Workspace;

class RowCommandsTest {
    private static final String ROWS = """
   firm,year,x,region,note
   a,2001,1,N,p  a,2002,2,N,q  a,2003,NA,N,r  a,2004,4,N,s  a,2005,5,N,t
   b,2001,10,N,p  b,2003,30,N,p  b,2004,40,N,p
   c,2001,100,S,p  c,2002,200,S,p  c,2003,300,S,p  c,2004,400,S,p  c,2005,500,S,p
   """;

    @TempDir
    Path folder;

    private CommandRunner runner;

    @BeforeEach
    void open() throws IOException {
        runner = TypedPanels.imported(folder, ROWS);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   keep if x > 2 and x < 20              | a,2004,4 a,2005,5 b,2001,10
   drop if(x > 2)                        | a,2001,1 a,2002,2 a,2003,NA
   collapse(span=3)                      | a,2001,1.5 a,2004,4.5 b,2001,20 b,2004,40 c,2001,200 c,2004,450
   collapse(span=5, stat=median)         | a,2001,3 b,2001,30 c,2001,300
   collapse(span=5, stat=last)           | a,2001,5 b,2001,40 c,2001,500
   collapse(span=4, unit=region, stat=sum) | N,2001,87 N,2005,5 S,2001,1000 S,2005,500
   balance x                             | c,2001,100 c,2002,200 c,2003,300 c,2004,400 c,2005,500
   """)
    void gives(String command, String rows) {
        assertThat(TypedPanels.shown(runner.run(command), "x")).isEqualTo(rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   balance              | 10
   balance(min=4) x     | 10
   balance(min=3) x     | 13
   balance(fill)        | 15
   balance(min=4, fill) | 10
   """)
    void balancingLeaves(String command, int rows) {
        assertThat(runner.output(command).number("observations")).isEqualTo(rows);
    }

    @Test
    void addedRowsAreMissingButForTextThatNamesTheUnit() {
        assertThat(TypedPanels.shown(runner.run("balance(fill)"), "x region"))
                .contains("b,2001,10,N b,2002,NA,N b,2003,30,N");
        assertThat(TypedPanels.shown(runner, "note")).contains("b,2002, b,2003,p");
    }

    @Test
    void collapsingSaysWhatIsShortOrLeftOut() {
        Run output = runner.output("collapse(span=3, stat=sum)");

        assertThat(output.notes("text"))
                .anyMatch(text -> text.contains("from 2004, has only 2 of 3"))
                .anyMatch(text -> text.contains("become one: note"))
                .anyMatch(text -> text.contains("only part of their group"));
        assertThat(runner.workspace().panel().columnNames()).containsExactly("firm", "year", "x", "region");
        assertThat(TypedPanels.shown(runner, "x(-1)")).startsWith("a,2001,NA a,2004,3");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   2001Q3 2001Q4 2002Q1             | a | a,2001,1.5 a,2002,3
   2001M06 2001M07 2001M12          | s | a,2001S1,1 a,2001S2,2.5
   2001w13 2001w14 2001w15          | q | a,2001Q1,1 a,2001Q2,2.5
   2001-01-30 2001-01-31 2001-02-01 | m | a,2001M01,1.5 a,2001M02,3
   """)
    void aLowerFrequencyGoesByTheCalendar(String periods, String frequency, String rows) throws IOException {
        String[] names = periods.split(" ", -1);
        CommandRunner dated = TypedPanels.imported(
                folder,
                "firm,date,x "
                        + IntStream.range(0, 3)
                                .mapToObj(i -> "a," + names[i] + "," + (i + 1))
                                .collect(Collectors.joining(" ")));

        assertThat(dated.output("collapse(freq=" + frequency + ")").noteCodes()).contains("short-period");
        assertThat(TypedPanels.shown(dated, "x")).isEqualTo(rows);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   drop x                    | use delete
   keep if x > 9999          | no rows
   balance(min=6) x          | the most is 5
   collapse                  | span=5
   collapse(freq=q)          | not a lower frequency
   collapse(freq=a, span=2)  | cannot go together
   """)
    void refusesAndChangesNothing(String command, String reason) {
        Workspace before = runner.workspace();

        assertThat(runner.refusal(command)).contains(reason);
        assertThat(runner.workspace()).isEqualTo(before);
    }

    @Test
    void theSampleAndThePoolsFollowTheRowsThatAreLeft() {
        Run output = runner.output("pool both a c", "pool one c", "smpl @all if x >= 100", "drop if firm = \"c\"");

        assertThat(runner.workspace().pools()).containsExactly(new Pool("both", List.of("a")));
        assertThat(runner.workspace().sample()).isEqualTo(Sample.ALL);
        assertThat(output.notes("text"))
                .anyMatch(text -> text.contains("pool one"))
                .anyMatch(text -> text.contains("no longer fits"));
    }

    @Test
    void anEquationKeepsItsOwnRowsThroughAChangeAndASave() {
        CommandRunner firms = CommandRunner.on("grunfeld", folder).run("ls(cx=f) inv c value");
        String test = firms.output("fixedtest").at("tests").toString();
        firms.run("collapse(span=5)", "save work");

        for (CommandRunner after : List.of(firms, new CommandRunner(folder).run("load work"))) {
            assertThat(after.output("fixedtest").at("tests")).hasToString(test);
            assertThat(after.output("resids").noteCodes()).contains("out-of-date");
            assertThat(after.refusal("makeresids r")).contains("Re-estimate");
            assertThat(after.refusal("testadd capital")).contains("Re-estimate");
            assertThat(after.output("eq01.ls(cx=f) inv c value").number("statistics", "observations"))
                    .isEqualTo(40);
        }
    }
}
