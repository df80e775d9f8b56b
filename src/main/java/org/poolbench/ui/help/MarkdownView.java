package org.poolbench.ui.help;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableHead;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.ListBlock;
import org.commonmark.node.OrderedList;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.renderer.text.TextContentRenderer;
import org.poolbench.ui.kit.Controls;

/** Draws the Markdown that the manual uses: headings, paragraphs, lists, tables, code, pictures and links. */
final class MarkdownView extends VBox {
    private static final int WIDEST_PICTURE = 800;

    private final Consumer<String> follow;
    private final Map<String, Node> anchors = new HashMap<>();

    /** @param follow is given the destination of a link that is clicked */
    MarkdownView(ManualPage page, Consumer<String> follow) {
        super(10);
        this.follow = follow;
        Controls.styled(this, "manual");
        children(page.parsed()).map(this::block).forEach(getChildren()::add);
    }

    Optional<Node> heading(String anchor) {
        return Optional.ofNullable(anchors.get(anchor));
    }

    private static Stream<org.commonmark.node.Node> children(org.commonmark.node.Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, org.commonmark.node.Node::getNext);
    }

    private static String plain(org.commonmark.node.Node source) {
        return TextContentRenderer.builder().build().render(source).strip();
    }

    private Node block(org.commonmark.node.Node source) {
        if (source instanceof Heading heading) {
            Label title = Controls.paragraph(plain(heading), "heading", "level-" + heading.getLevel());
            anchors.put(ManualPage.anchorOf(title.getText()), title);
            return title;
        }
        if (source instanceof FencedCodeBlock code) {
            return Controls.paragraph(code.getLiteral().stripTrailing(), "listing");
        }
        if (source instanceof ListBlock list) {
            return list(list);
        }
        if (source instanceof TableBlock table) {
            return table(table);
        }
        return source.getFirstChild() instanceof org.commonmark.node.Image image
                ? picture(image)
                : flow(source, List.of());
    }

    private Node list(ListBlock list) {
        GridPane items = new GridPane(8, 5);
        int first = list instanceof OrderedList numbered ? numbered.getMarkerStartNumber() : 0;
        children(list).forEach(item -> {
            int row = items.getRowCount();
            Label mark = new Label(list instanceof OrderedList ? (first + row) + "." : "•");
            mark.setMinWidth(USE_PREF_SIZE);
            GridPane.setValignment(mark, VPos.TOP);
            items.addRow(row, mark, new VBox(5, children(item).map(this::block).toArray(Node[]::new)));
        });
        return items;
    }

    /** A column's width grows with the root of its text's length, so that short ones are not squeezed. */
    private Node table(TableBlock table) {
        GridPane grid = Controls.styled(new GridPane(), "manual-table");
        List<Integer> longest = new ArrayList<>();
        children(table).flatMap(MarkdownView::children).forEach(line -> {
            List<org.commonmark.node.Node> cells = children(line).toList();
            for (int column = 0; column < cells.size(); column++) {
                if (column == longest.size()) {
                    longest.add(1);
                }
                longest.set(
                        column,
                        Math.max(
                                longest.get(column),
                                children(cells.get(column))
                                        .mapToInt(part -> plain(part).length())
                                        .sum()));
            }
            grid.addRow(
                    grid.getRowCount(),
                    cells.stream()
                            .map(cell -> Controls.styled(
                                    flow(cell, line.getParent() instanceof TableHead ? List.of("strong") : List.of()),
                                    "manual-cell"))
                            .toArray(Node[]::new));
        });
        double total = longest.stream().mapToDouble(Math::sqrt).sum();
        for (int length : longest) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(100 * Math.sqrt(length) / total);
            grid.getColumnConstraints().add(column);
        }
        return grid;
    }

    private Node picture(org.commonmark.node.Image source) {
        Image image = new Image(new ByteArrayInputStream(ManualPage.bytes(source.getDestination())));
        ImageView view = new ImageView(image);
        view.setPreserveRatio(true);
        view.setFitWidth(Math.min(WIDEST_PICTURE, image.getWidth()));
        view.setAccessibleText(plain(source.getFirstChild()));
        return view;
    }

    private TextFlow flow(org.commonmark.node.Node parent, List<String> styles) {
        return new TextFlow(runs(parent, styles).toArray(Node[]::new));
    }

    private Stream<Node> runs(org.commonmark.node.Node parent, List<String> styles) {
        return children(parent).flatMap(part -> {
            if (part instanceof Link link) {
                return link(link);
            }
            if (part instanceof StrongEmphasis || part instanceof Emphasis) {
                return runs(part, List.of(part instanceof Emphasis ? "emphasis" : "strong"));
            }
            Text run = new Text(
                    part instanceof org.commonmark.node.Text words
                            ? words.getLiteral()
                            : part instanceof Code code ? code.getLiteral() : part instanceof SoftLineBreak ? " " : "");
            run.getStyleClass().add("run");
            run.getStyleClass().addAll(part instanceof Code ? List.of("code") : styles);
            return Stream.of(run);
        });
    }

    /** One that leads out of the manual is plain text. */
    private Stream<Node> link(Link link) {
        if (!link.getDestination().matches("([\\w-]+\\.md)?(#.*)?")) {
            return runs(link, List.of());
        }
        return runs(link, List.of()).map(run -> {
            run.setOnMouseClicked(event -> follow.accept(link.getDestination()));
            return Controls.styled(run, "link");
        });
    }
}
