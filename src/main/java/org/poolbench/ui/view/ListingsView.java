package org.poolbench.ui.view;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.IntegerProperty;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.WindowContext;

/** A report of long listings, each with its chart. One part is shown at a time and fills the view, so the page itself never scrolls. */
final class ListingsView extends VBox {
    private static final int FEWEST_ROWS = 3;

    private final WindowContext context;
    private final Function<Block.Charts, Node[]> chartTools;
    private final HBox columns = new HBox(16);
    private final VBox remarks = new VBox(4);

    /** @param part the position of the one that is shown, which outlives this view */
    ListingsView(
            WindowContext context, Report report, IntegerProperty part, Function<Block.Charts, Node[]> chartTools) {
        this.context = context;
        this.chartTools = chartTools;
        List<List<Block>> parts = parts(report.blocks());
        Function<Integer, String> name =
                position -> context.text(((Block.Heading) parts.get(position).get(0)).text());
        List<Block> notes =
                report.notes().stream().<Block>map(Block.Paragraph::of).toList();
        Picker<Integer> picker = new Picker<>(name, picked -> {
            part.set(picked);
            show(parts.get(picked), notes);
        });
        int first = Math.min(part.get(), parts.size() - 1);
        picker.offer(IntStream.range(0, parts.size()).boxed().toList(), first);
        columns.setMinHeight(0);
        columns.setPrefHeight(0);
        Controls.styled(this, "listings")
                .getChildren()
                .addAll(
                        parts.size() > 1
                                ? context.controls().inline("equation.show", picker)
                                : Controls.paragraph(name.apply(0), "heading"),
                        Controls.growing(columns),
                        remarks);
        show(parts.get(first), notes);
    }

    /** Each starts with its heading. */
    private static List<List<Block>> parts(List<Block> blocks) {
        List<List<Block>> parts = new ArrayList<>();
        for (Block block : blocks) {
            if (block instanceof Block.Heading) {
                parts.add(new ArrayList<>());
            }
            parts.get(parts.size() - 1).add(block);
        }
        return parts;
    }

    private void show(List<Block> part, List<Block> notes) {
        columns.getChildren().clear();
        remarks.getChildren().clear();
        for (Block block : Stream.concat(part.stream(), notes.stream()).toList()) {
            if (block instanceof Block.Table table) {
                columns.getChildren()
                        .add(new FittedTable(
                                context,
                                table,
                                Math.min(FEWEST_ROWS, table.rows().size())));
            } else if (block instanceof Block.Charts charts) {
                ScrollPane chart = Controls.scrolling(Pictures.of(context, charts));
                chart.setPrefSize(100, 100);
                columns.getChildren()
                        .add(Controls.growing(
                                new VBox(2, Controls.row(chartTools.apply(charts)), Controls.growing(chart))));
            } else if (block instanceof Block.Paragraph paragraph) {
                remarks.getChildren().add(Controls.paragraph(context.text(paragraph.text()), "reason"));
            }
        }
    }
}
