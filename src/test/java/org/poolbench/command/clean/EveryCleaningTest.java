package org.poolbench.command.clean;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.poolbench.command.Cleaning;
import org.poolbench.command.Commands;
import org.poolbench.document.Block;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.workfile.Workspace;

class EveryCleaningTest {
    static Stream<Cleaning> commands() {
        return Commands.ALL.stream().filter(Cleaning.class::isInstance).map(Cleaning.class::cast);
    }

    /** Anything but a result or a refusal fails, and the text of the command must say all that the dialog chose. */
    @ParameterizedTest
    @MethodSource("commands")
    void everyChoiceInItsDialogMakesACommandThatRuns(Cleaning command) {
        Workspace start = CommandRunner.on("grunfeld", Run.REFERENCE)
                .run("genr big = value > 500")
                .workspace();
        List<List<String>> ticked = List.of(List.of("inv", "capital"), List.of("big"));
        Set<String> made = new HashSet<>();

        for (Option<?> field : command.fields(start.panel(), Options.NONE)) {
            for (Options chosen : choices(field)) {
                String text = command.statement(start.panel(), new Cleaning.Chosen(chosen, ticked))
                        .text();
                CommandRunner runner = new CommandRunner(Run.REFERENCE, start);
                if (text.equals("edittext(to=replace) inv capital")) {
                    assertThat(runner.refusal(text)).contains("text to find");
                } else {
                    assertThat(runner.report(text).body().get(0)).isInstanceOf(Block.Paragraph.class);
                }
                assertThat(made.add(text) || chosen.tidied(List.of(field)).equals(Options.NONE))
                        .as(text)
                        .isTrue();
            }
        }

        assertThat(made).isNotEmpty();
    }

    private static <T> List<Options> choices(Option<T> field) {
        return field.offer().values().stream()
                .map(value -> Options.NONE.with(field, value))
                .toList();
    }
}
