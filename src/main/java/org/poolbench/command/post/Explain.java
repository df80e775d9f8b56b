package org.poolbench.command.post;

import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.Outcome;
import org.poolbench.command.Significance;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.report.words.Reading;
import org.poolbench.report.words.Readings;
import org.poolbench.workfile.Equation;

/** An equation's coefficients, read aloud. */
public record Explain() implements Command {
    @Override
    public String verb() {
        return "explain";
    }

    @Override
    public Kind kind() {
        return Kind.SHOWS_EQUATION;
    }

    @Override
    public List<Option<?>> options() {
        return List.of(Significance.LEVEL);
    }

    @Override
    public Outcome run(Call call) {
        Equation equation = call.bareEquation();
        List<Reading> readings = Readings.of(
                Request.subjectOf(equation, call.panel()), call.options().value(Significance.LEVEL));
        return call.showing(new Report(
                Text.of("words.reading.title", equation.name()),
                readings.isEmpty()
                        ? List.of(Block.Paragraph.note("words.reading.none"))
                        : readings.stream()
                                .<Block>map(reading -> Block.Paragraph.of(reading.text()))
                                .toList(),
                equation.estimate().notes().stream()
                        .filter(note -> note.code() == Note.Code.FEW_CLUSTERS
                                || note.code() == Note.Code.UNRELIABLE
                                || note.code() == Note.Code.ROUGH_TESTS
                                || note.code() == Note.Code.WEAK_INSTRUMENTS
                                || note.code() == Note.Code.NOT_CONVERGED)
                        .toList(),
                () -> new Data.Fields()
                        .put("equation", equation.name())
                        .put(
                                "readings",
                                new Data.Items(readings.stream()
                                        .map(reading -> new Data.Fields()
                                                .put("keys", Data.Items.words(reading.keys()))
                                                .put("text", new Data.Sentence(reading.text())))
                                        .toList()))));
    }
}
