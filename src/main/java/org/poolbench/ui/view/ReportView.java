package org.poolbench.ui.view;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.css.PseudoClass;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.poolbench.document.Block;
import org.poolbench.message.Remedy;
import org.poolbench.render.Drawings;
import org.poolbench.syntax.Statement;
import org.poolbench.ui.data.CleanDialog;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** The blocks of a report, one under another. */
public final class ReportView extends VBox implements Block.Visitor<Node> {
    private static final int MOST_ROWS = 60;
    private static final int MOST_LISTED = 16;
    private static final double HEADER_HEIGHT = 30;
    private static final double SCROLL_BAR = 12;
    private static final double TEXT_WIDTH = 860;

    private final WindowContext context;

    public ReportView(WindowContext context, List<Block> blocks) {
        this.context = context;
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

    /** A table is as large as its content, and scrolls only when that is long or too wide. */
    @Override
    public Node table(Block.Table table) {
        ValueTable view =
                Controls.styled(new ValueTable(context), "ruled-table").display(table, ValueTable.Marker.NONE);
        int rows = table.rows().size();
        int shown = rows <= (table.sortable() ? MOST_LISTED : MOST_ROWS) ? rows : MOST_LISTED;
        double width = view.contentWidth() + (shown < rows ? SCROLL_BAR : 0) + 4;
        double height = shown * ValueTable.ROW_HEIGHT + (table.header().isEmpty() ? 0 : HEADER_HEIGHT) + 4;
        view.pseudoClassStateChanged(PseudoClass.getPseudoClass("whole"), shown == rows);
        view.setMaxWidth(width);
        view.setPrefWidth(width);
        view.prefHeightProperty()
                .bind(Bindings.when(view.widthProperty().lessThan(width - 1))
                        .then(height + SCROLL_BAR + 4)
                        .otherwise(height));
        view.setMinHeight(USE_PREF_SIZE);
        return view;
    }

    @Override
    public Node picture(Block.Picture picture) {
        if (picture instanceof Block.Multiples multiples) {
            return new MultiplesView(context, multiples);
        }
        ChartView view =
                new ChartView(context, (width, height) -> Drawings.single(picture, width, context.translator()));
        int height = picture instanceof Block.Single single
                ? single.height()
                : ((Block.Diagram) picture).flowchart().height();
        view.setMinHeight(height + 2);
        view.setPrefHeight(height + 2);
        view.setMaxWidth(picture instanceof Block.Single ? TEXT_WIDTH : Drawings.WIDTH + 2);
        return view;
    }

    @Override
    public Node offer(Block.Offer offer) {
        Button button =
                Controls.identified(Controls.styled(new Button(context.text(offer.label())), Styles.ACCENT), "offer");
        button.setOnAction(event -> CleanDialog.offer(context, Statement.parse(offer.command())));
        return button;
    }
}
