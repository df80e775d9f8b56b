package org.poolbench.command.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.poolbench.command.Call;
import org.poolbench.command.ChartOptions;
import org.poolbench.command.Results;
import org.poolbench.command.clean.CheckCommand;
import org.poolbench.command.describe.DescribeCommand;
import org.poolbench.command.equation.CompareCommand;
import org.poolbench.command.equation.EffectsCommand;
import org.poolbench.command.equation.OutputCommand;
import org.poolbench.command.equation.ResidualsCommand;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Attempt;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.report.DataReports;
import org.poolbench.report.EffectsReport;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Workspace;

/** The whole workfile as one report: the data, the listed results, each equation with its tests and residuals, and the log. */
final class WholeReport {
    private static final int MOST_EFFECTS_LISTED = 60;
    private static final int MOST_ROWS_IN_A_RESULT = 500;
    private static final int MOST_LOG_LINES = 1000;

    private final Call call;
    private final Workspace workspace;
    private final List<Block> blocks = new ArrayList<>();

    WholeReport(Call call) {
        this.call = call;
        this.workspace = call.workspace();
    }

    Report build() {
        Panel panel = workspace.panel();
        blocks.add(new Block.Facts(List.of(
                Block.Facts.fact("report.panel", panel.summary()),
                Block.Facts.fact("report.sample", workspace.sample().description()))));
        List<Statement> results = new ArrayList<>(Results.trusted(workspace.results()));
        results.removeIf(new CheckCommand()::isOf);
        if (results.stream().noneMatch(result -> new DescribeCommand().isOf(result))) {
            results.add(0, new DescribeCommand().with(""));
        }
        if (workspace.equations().size() > 1
                && results.stream().noneMatch(result -> new CompareCommand().isOf(result))) {
            results.add(new CompareCommand().with(""));
        }
        results.forEach(result -> add(result, true));
        workspace.equations().stream()
                .sorted(Comparator.comparing(Equation::name))
                .forEach(this::add);
        List<String> log = workspace.log();
        blocks.add(new Block.Heading(Text.of("window.commands"), true));
        blocks.add(Block.Table.of(
                List.of(),
                log.stream()
                        .skip(Math.max(0, log.size() - MOST_LOG_LINES))
                        .map(line -> List.of(Value.literal(line)))
                        .toList()));
        return new Report(
                Text.literal(workspace.name()),
                blocks,
                List.of(),
                () -> DataReports.shape(panel).put("log", Data.Items.words(log)));
    }

    private void add(Equation equation) {
        String name = equation.name();
        add(new OutputCommand().on(name), true);
        int listed = EffectsReport.longestListing(equation.estimate());
        if (listed > 0 && listed <= MOST_EFFECTS_LISTED) {
            add(new EffectsCommand().on(name), false);
        }
        Results.trusted(equation.tests()).forEach(test -> add(test.on(name), false));
        add(
                new ResidualsCommand()
                        .with(Options.NONE.with(ResidualsCommand.GRAPH, true).with(ChartOptions.PAGE, 1), "")
                        .on(name),
                false);
    }

    /** A part that can no longer be made, or that is too long for a document, is replaced by the reason. */
    private void add(Statement statement, boolean major) {
        Attempt<Report> part = Attempt.of(() -> {
            Report report = call.as(statement).view();
            if (report.blocks().stream()
                    .anyMatch(block ->
                            block instanceof Block.Table table && table.rows().size() > MOST_ROWS_IN_A_RESULT)) {
                throw UserError.of("report.part-too-long", MOST_ROWS_IN_A_RESULT);
            }
            return report;
        });
        part.result().ifPresent(report -> {
            blocks.add(new Block.Heading(report.title(), major));
            report.body().stream()
                    .filter(block -> !(block instanceof Block.Offer))
                    .forEach(blocks::add);
        });
        part.refusal()
                .ifPresent(reason -> blocks.add(
                        Block.Paragraph.of(Note.of(Note.Code.UNRELIABLE, "report.note-of", statement.text(), reason))));
    }
}
