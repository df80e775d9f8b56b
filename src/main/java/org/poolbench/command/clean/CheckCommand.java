package org.poolbench.command.clean;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.poolbench.command.Call;
import org.poolbench.command.Command;
import org.poolbench.command.MenuEntry;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.data.DeleteCommand;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.prepare.DataCheck;
import org.poolbench.prepare.Trouble;
import org.poolbench.report.cleaning.CheckReport;
import org.poolbench.syntax.Statement;

/** Lists what in the data is likely to cause trouble, with the commands that mend it. */
public record CheckCommand() implements Command {

    @Override
    public String verb() {
        return "datacheck";
    }

    @Override
    public Kind kind() {
        return Kind.RESULT;
    }

    /** It is about the data as it is now, and no result to preserve. */
    @Override
    public boolean isKept() {
        return false;
    }

    @Override
    public Optional<MenuEntry> menu() {
        return Optional.of(new MenuEntry(MenuEntry.Place.CHECK, "check.title", new MenuEntry.Nothing()));
    }

    @Override
    public ResultTab tab() {
        return ResultTab.named("check.title");
    }

    @Override
    public Outcome run(Call call) {
        Panel panel = call.panel();
        return call.showing(CheckReport.of(
                DataCheck.of(
                        panel,
                        call.arguments().isBlank() ? panel.series() : SeriesEdits.listed(call, call.arguments())),
                new Mends()));
    }

    private record Mends() implements CheckReport.Mends {
        @Override
        public String gaps() {
            return new BalanceCommand()
                    .with(Options.NONE.with(BalanceCommand.FILL, true), "")
                    .text();
        }

        @Override
        public Optional<String> of(Trouble trouble, List<DataCheck.Case> cases) {
            String names = cases.stream().map(found -> found.series().name()).collect(Collectors.joining(" "));
            Options replacing = Options.NONE.with(SeriesEdits.REPLACE, true);
            return Optional.of(trouble)
                    .flatMap(kind -> switch (kind) {
                        case MISSING_RUNS ->
                            Optional.of(new FillCommand()
                                    .with(
                                            anyDummy(cases)
                                                    ? replacing.with(FillCommand.WAY, FillCommand.Way.LAST)
                                                    : replacing,
                                            names));
                        case EMPTY_UNITS ->
                            Optional.of(new BalanceCommand().with(Options.NONE.with(BalanceCommand.FEWEST, 1), names));
                        case OUTLIERS ->
                            Optional.of(new WinsorizeCommand()
                                    .with(replacing.set(WinsorizeCommand.PER_CENT, perCentToReach(cases)), names));
                        case JUMPS -> Optional.of(new RescaleCommand().with(replacing, names));
                        case ZEROS ->
                            Optional.of(new TransformCommand()
                                    .with(Options.NONE.with(TransformCommand.TO, TransformCommand.To.ASINH), names));
                        case CONSTANT -> Optional.of(new DeleteCommand().with(names));
                        case TIME_INVARIANT -> Optional.<Statement>empty();
                    })
                    .map(Statement::text);
        }

        /** A line would put fractions between 0 and 1. */
        private static boolean anyDummy(List<DataCheck.Case> cases) {
            return cases.stream()
                    .anyMatch(found -> Arrays.stream(found.series().values())
                            .allMatch(value -> value == 0 || value == 1 || Double.isNaN(value)));
        }

        /** The least of the usual shares that takes in every outlier, even if all lie at one end; at most 5. */
        private static double perCentToReach(List<DataCheck.Case> cases) {
            double most = cases.stream()
                    .mapToDouble(found -> 100.0
                            * found.count()
                            / (double) Arrays.stream(found.series().values())
                                    .filter(value -> !Double.isNaN(value))
                                    .count())
                    .max()
                    .orElseThrow();
            return DoubleStream.of(1, 2, 2.5)
                    .filter(share -> share > most)
                    .findFirst()
                    .orElse(5);
        }
    }
}
