package org.poolbench.command.clean;

import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.Cleaning;
import org.poolbench.command.Outcome;
import org.poolbench.option.Option;
import org.poolbench.panel.Series;
import org.poolbench.prepare.ScaleJumps;

/** Takes thousandfold jumps out of series. */
public record RescaleCommand() implements Cleaning {
    @Override
    public String verb() {
        return "rescale";
    }

    @Override
    public String key() {
        return "clean.rescale.label";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(SeriesEdits.REPLACE);
    }

    @Override
    public Outcome run(Call call) {
        return SeriesEdits.run(
                call,
                call.arguments(),
                "rescaled",
                series -> new Series.Numbers(
                        series.name(),
                        verb() + " " + series.name(),
                        ScaleJumps.removed(call.panel().index(), SeriesEdits.numbers(call, series))));
    }
}
