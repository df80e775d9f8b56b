package org.poolbench.command.describe;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.SeriesLists;
import org.poolbench.inference.series.Correlations;
import org.poolbench.option.Option;
import org.poolbench.report.CorrelationReport;

/** The correlations of series, on the rows that have them all or on those of each pair. */
public record CorrelationCommand() implements Command {
    private static final Option<Boolean> SPEARMAN = Option.flag("spearman")
            .labelled("describe.correlation.spearman")
            .explained("describe.correlation.spearman-help");
    private static final Option<Boolean> PAIRWISE = Option.flag("pairwise")
            .labelled("describe.correlation.pairwise")
            .explained("describe.correlation.pairwise-rows");

    @Override
    public List<Option<?>> options() {
        return List.of(SPEARMAN, PAIRWISE);
    }

    @Override
    public String verb() {
        return "cor";
    }

    @Override
    public Kind kind() {
        return Kind.RESULT;
    }

    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(
                MenuEntry.ofSeries(MenuEntry.Place.STATISTICS, "window.correlations", 2, "window.pick-series"));
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("describe.correlations").withFields(SPEARMAN, PAIRWISE);
    }

    @Override
    public Outcome run(Call call) {
        boolean pairwise = call.options().has(PAIRWISE);
        Correlations correlations = new Correlations(
                pairwise ? SeriesLists.each(call) : SeriesLists.together(call),
                call.options().has(SPEARMAN),
                call.environment().progress());
        return call.showing(CorrelationReport.of(correlations, pairwise));
    }
}
