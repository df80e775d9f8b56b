package org.poolbench.ui.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Function;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poolbench.document.Block;
import org.poolbench.message.Remedy;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.data.CleanDialog;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** The blocks of a report, one under another. */
public final class ReportView extends VBox implements Block.Visitor<Node> {
    private static final int MOST_ROWS = 60;
    private static final int MOST_LISTED = 16;

    private static final double TEXT_WIDTH = 860;

    private final WindowContext context;

    private final Function<Block.Charts, Node[]> chartTools;

    public ReportView(WindowContext context, List<Block> blocks) {
        this(context, blocks, charts -> new Node[0]);
    }

    /** @param chartTools makes the buttons of a chart */
    ReportView(WindowContext context, List<Block> blocks, Function<Block.Charts, Node[]> chartTools) {
        this.context = context;
        this.chartTools = chartTools;
        Controls.styled(this, "report");
        blocks.forEach(block -> getChildren().add(block.accept(this)));
    }

    @Override
    public Node heading(Block.Heading heading) {
        return Controls.paragraph(context.text(heading.text()), "heading");
    }

    @Override
    public Node paragraph(Block.Paragraph paragraph) {
        String[] styles = switch (paragraph.tone()) {
            case PLAIN -> new String[0];
            case VERDICT -> new String[] {"notice", "verdict"};
            case NOTE -> new String[] {"remark"};
            case WARNING -> new String[] {"notice", "caution"};
        };
        String text = context.text(paragraph.text());
        Region shown = paragraph.remedies().isEmpty()
                ? Controls.paragraph(text, styles)
                : Controls.styled(new VBox(6, Controls.paragraph(text), buttons(paragraph.remedies())), styles);
        shown.setMaxWidth(TEXT_WIDTH);
        return shown;
    }

    private Node buttons(List<Remedy> remedies) {
        FlowPane buttons = new FlowPane(6, 6);
        // Otherwise a long button would push the text beside it out of a narrow pane.
        buttons.setMinWidth(0);
        for (Remedy remedy : remedies) {
            Button button = Controls.styled(new Button(context.text(remedy.label())), Styles.SMALL, "remedy");
            button.setMnemonicParsing(false);
            button.setTooltip(new Tooltip(remedy.command()));
            button.setOnAction(event -> context.perform(Statement.parse(remedy.command())));
            buttons.getChildren().add(button);
        }
        return buttons;
    }

    @Override
    public Node facts(Block.Facts facts) {
        GridPane grid = Controls.styled(new GridPane(), "facts");
        for (Block.Facts.Fact fact : facts.facts()) {
            Label name = Controls.styled(new Label(context.text(fact.label())), "fact-name");
            name.setMinWidth(USE_PREF_SIZE);
            GridPane.setValignment(name, VPos.TOP);
            grid.addRow(grid.getRowCount(), name, Controls.paragraph(context.text(fact.value())));
        }
        return grid;
    }

    /** A table is as large as its content, and scrolls only when that is long or far too wide. */
    @Override
    public Node table(Block.Table table) {
        int rows = table.rows().size();
        return new FittedTable(
                context, table, rows <= (table.sortable() ? MOST_LISTED : MOST_ROWS) ? rows : MOST_LISTED);
    }

    @Override
    public Node picture(Block.Picture picture) {
        Region shown = Pictures.of(context, picture);
        if (picture instanceof Block.Single single) {
            // Above the chart, the buttons would push its foot off a small screen.
            return new HBox(8, Controls.growing(shown), new VBox(6, chartTools.apply(single)));
        }
        return picture instanceof Block.Multiples grid
                ? new VBox(6, Controls.row(chartTools.apply(grid)), shown)
                : shown;
    }

    @Override
    public Node offer(Block.Offer offer) {
        Button button =
                Controls.identified(Controls.styled(new Button(context.text(offer.label())), Styles.ACCENT), "offer");
        button.setOnAction(event -> CleanDialog.offer(context, Statement.parse(offer.command())));
        return button;
    }
}
