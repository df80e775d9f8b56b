package org.poolbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.poolbench.Run;

class ArgumentsTest {
    private static List<String> unquoted(String... arguments) {
        return List.of(Arguments.withoutSingleQuotes(arguments));
    }

    @Test
    void singleQuotesThatAShellKeptAreRemoved() {
        assertThat(unquoted("run", "-e", "'sheet'", "-e", "'ls(cx=f,", "b)", "y", "c", "x'", "--lang", "ja"))
                .containsExactly("run", "-e", "sheet", "-e", "ls(cx=f, b) y c x", "--lang", "ja");
    }

    @Test
    void aCommentStaysOne() {
        String[] arguments = {"run", "-e", "' first step", "-e", "sheet 'the students'", "-e", "'", "-e", "'note'"};
        assertThat(Arguments.withoutSingleQuotes(arguments)).isEqualTo(arguments);
    }

    @Test
    void aQuotedWordThatIsNoCommandIsNotSkippedInSilence() {
        Run run = Run.on("grunfeld", "'shet'", "'describe'");
        assertThat(run.err()).contains("'shet' was skipped");
        assertThat(run.outputs()).hasSize(2);
    }

    @Test
    void lostLettersComeBackFromTheWholeLine() {
        assertThat(Arguments.restored(
                        new String[] {"--data", "??.csv"}, List.of("java", "-jar", "p.jar", "--data", "投資.csv")))
                .containsExactly("--data", "投資.csv");
    }

    @Test
    void expandedWildcardsAreLeftAlone() {
        String[] expanded = {"--data", "a.csv", "b.csv"};
        assertThat(Arguments.restored(expanded, List.of("java", "-jar", "p.jar", "--data", "*.csv")))
                .isEqualTo(expanded);
    }
}
