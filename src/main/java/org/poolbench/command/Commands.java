package org.poolbench.command;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.command.clean.BalanceCommand;
import org.poolbench.command.clean.CheckCommand;
import org.poolbench.command.clean.CollapseCommand;
import org.poolbench.command.clean.FillCommand;
import org.poolbench.command.clean.GroupStatisticCommand;
import org.poolbench.command.clean.MakeIndexCommand;
import org.poolbench.command.clean.RescaleCommand;
import org.poolbench.command.clean.RowFilterCommand;
import org.poolbench.command.clean.TextCommand;
import org.poolbench.command.clean.TransformCommand;
import org.poolbench.command.clean.WinsorizeCommand;
import org.poolbench.command.data.DeleteCommand;
import org.poolbench.command.data.GenerateCommand;
import org.poolbench.command.data.GroupCommand;
import org.poolbench.command.data.LabelCommand;
import org.poolbench.command.data.RenameCommand;
import org.poolbench.command.data.SampleCommand;
import org.poolbench.command.data.SetCommand;
import org.poolbench.command.data.SheetCommand;
import org.poolbench.command.describe.BoxPlotCommand;
import org.poolbench.command.describe.CorrelationCommand;
import org.poolbench.command.describe.DescribeCommand;
import org.poolbench.command.describe.HistogramCommand;
import org.poolbench.command.describe.LineCommand;
import org.poolbench.command.describe.MissingCommand;
import org.poolbench.command.describe.ScatterCommand;
import org.poolbench.command.equation.ChooseCommand;
import org.poolbench.command.equation.CompareCommand;
import org.poolbench.command.equation.DiagnoseCommand;
import org.poolbench.command.equation.EffectsCommand;
import org.poolbench.command.equation.EstimateCommand;
import org.poolbench.command.equation.EstimatorsCommand;
import org.poolbench.command.equation.HausmanCommand;
import org.poolbench.command.equation.MakeResidualsCommand;
import org.poolbench.command.equation.OutputCommand;
import org.poolbench.command.equation.ResidualMatrixCommand;
import org.poolbench.command.equation.ResidualsCommand;
import org.poolbench.command.equation.ReviseCommand;
import org.poolbench.command.equation.TestCommand;
import org.poolbench.command.file.ExportCommand;
import org.poolbench.command.file.ImportCommand;
import org.poolbench.command.file.LoadCommand;
import org.poolbench.command.file.OpenCommand;
import org.poolbench.command.file.ReportCommand;
import org.poolbench.command.file.SaveCommand;
import org.poolbench.command.file.SaveDataCommand;
import org.poolbench.command.file.WriteUpCommand;
import org.poolbench.command.longrun.CausalityCommand;
import org.poolbench.command.longrun.CointegrationCommand;
import org.poolbench.command.longrun.UnitRootCommand;
import org.poolbench.command.pool.PoolCommand;
import org.poolbench.command.pool.ReadCommand;
import org.poolbench.command.pool.WorkfileCommand;
import org.poolbench.command.post.Analyses;
import org.poolbench.command.post.Explain;
import org.poolbench.command.script.ShowCommand;
import org.poolbench.command.script.StatusLineCommand;
import org.poolbench.command.script.VariableCommand;
import org.poolbench.syntax.Statement;

/** The list of commands, in the order in which menus and completion offer them. */
public final class Commands {
    public static final List<Command> ALL = Stream.<Stream<? extends Command>>of(
                    Stream.of(
                            new ImportCommand(),
                            new ExportCommand(),
                            new SaveCommand(),
                            new LoadCommand(),
                            new OpenCommand(),
                            new SaveDataCommand(),
                            new ReportCommand(),
                            new WriteUpCommand()),
                    Stream.of(new WorkfileCommand(), new PoolCommand(), new ReadCommand()),
                    Stream.of(
                            new GenerateCommand(),
                            new SampleCommand(),
                            new SetCommand(),
                            new RenameCommand(),
                            new LabelCommand(),
                            new DeleteCommand(),
                            new GroupCommand(),
                            new SheetCommand()),
                    Stream.of(
                            new CheckCommand(),
                            new FillCommand(),
                            new WinsorizeCommand(),
                            new TransformCommand(),
                            new GroupStatisticCommand(),
                            new MakeIndexCommand(),
                            new TextCommand(),
                            new RescaleCommand()),
                    Stream.of(
                            RowFilterCommand.KEEP, RowFilterCommand.DROP, new BalanceCommand(), new CollapseCommand()),
                    Stream.of(
                            new DescribeCommand(),
                            new CorrelationCommand(),
                            new MissingCommand(),
                            new LineCommand(),
                            new BoxPlotCommand(),
                            new HistogramCommand(),
                            new ScatterCommand(),
                            new ChartCommand()),
                    Stream.of(
                            UnitRootCommand.INDEPENDENT,
                            UnitRootCommand.DEPENDENT,
                            new CointegrationCommand(),
                            new CausalityCommand()),
                    EstimateCommand.all(),
                    Stream.of(
                            new OutputCommand(),
                            new Explain(),
                            new EffectsCommand(),
                            new ResidualsCommand(),
                            ResidualMatrixCommand.COVARIANCES,
                            ResidualMatrixCommand.CORRELATIONS,
                            new EstimatorsCommand()),
                    TestCommand.all(),
                    Analyses.ALL.stream(),
                    Stream.of(
                            new MakeResidualsCommand(),
                            new ReviseCommand(),
                            new CompareCommand(),
                            new DiagnoseCommand(),
                            new HausmanCommand(),
                            new ChooseCommand()),
                    Stream.of(VariableCommand.values()),
                    Stream.of(new ShowCommand(), new StatusLineCommand()))
            .<Command>flatMap(group -> group)
            .toList();

    private static final Map<String, Command> BY_WORD = byWord();

    private Commands() {}

    private static Map<String, Command> byWord() {
        Map<String, Command> byWord = new HashMap<>();
        for (Command command : ALL) {
            byWord.put(command.verb(), command);
            for (String synonym : command.synonyms()) {
                byWord.put(synonym, command);
            }
        }
        return byWord;
    }

    public static List<String> verbs() {
        return ALL.stream().map(Command::verb).toList();
    }

    public static Optional<Command> find(String word) {
        return Optional.ofNullable(BY_WORD.get(word.toLowerCase(Locale.ROOT)));
    }

    public static Command of(Statement statement) {
        return find(statement.verb()).orElseThrow(() -> Unsupported.explain(statement.verb()));
    }
}
