package org.poolbench.command.pool;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.expr.Syntax;
import org.poolbench.importing.Limits;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Timeline;

/** {@code workfile [name] frequency start end} starts an empty workfile. An undated one may give only its length. */
public record WorkfileCommand() implements Command {
    private static final int MOST_PERIODS = 200_000;

    @Override
    public String verb() {
        return "workfile";
    }

    @Override
    public List<String> synonyms() {
        return List.of("create", "wfcreate");
    }

    @Override
    public Kind kind() {
        return Kind.EDITS;
    }

    @Override
    public Outcome run(Call call) {
        List<String> words = new ArrayList<>(Syntax.names(call.arguments()));
        Option<Frequency> frequencies = Option.choice("", Frequency.values());
        String name = words.size() > 1 && frequencies.tryRead(words.get(1)).isPresent() ? words.remove(0) : "untitled";
        Optional<Frequency> given = words.stream().findFirst().flatMap(frequencies::tryRead);
        if (given.equals(Optional.of(Frequency.UNDATED)) && words.size() == 2) {
            words.add(1, "1");
        }
        if (given.isEmpty() || words.size() != 3) {
            throw UserError.of("command.workfile-form");
        }
        Frequency frequency = given.get();
        int first = frequency
                .firstOf(words.get(1))
                .orElseThrow(() -> UserError.of("command.workfile-form").at(words.get(1)));
        int last = frequency
                .lastOf(words.get(2))
                .orElseThrow(() -> UserError.of("command.workfile-form").at(words.get(2)));
        if (last < first || last - first >= MOST_PERIODS) {
            throw UserError.of("command.workfile-range", words.get(1), words.get(2), MOST_PERIODS);
        }
        call.environment().overseer().beforeReplacingWork(call.workspace());
        return Outcome.of(call.workspace()
                        .startingOver(
                                name,
                                balanced(
                                        List.of(),
                                        new Timeline(
                                                frequency,
                                                IntStream.rangeClosed(first, last)
                                                        .toArray()))))
                .safeIn(Optional.empty());
    }

    static Panel balanced(List<String> units, Timeline timeline) {
        Limits.checkCells((long) units.size() * timeline.size());
        int rows = units.size() * timeline.size();
        return new Panel(
                new PanelIndex(
                        "crossid",
                        "dateid",
                        units,
                        timeline,
                        IntStream.range(0, rows)
                                .map(row -> row / timeline.size())
                                .toArray(),
                        IntStream.range(0, rows)
                                .map(row -> row % timeline.size())
                                .toArray()),
                List.of());
    }
}
