package org.poolbench.ui.search;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.Pane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.poolbench.ui.kit.Cells;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Fonts;
import org.poolbench.ui.kit.WindowContext;

/** A field and its matches, laid over the window. Enter or a click runs one; Escape or a click outside closes it. */
public final class SearchBox extends StackPane {
    private static final int ROW_HEIGHT = 50;
    private static final int ROWS_SHOWN = 8;

    private final WindowContext context;
    private final SearchIndex index;
    private final Pane over;
    private final Optional<Node> focusBefore;
    private final TextField field;
    private final ListView<Hit> hits = Controls.identified(new ListView<Hit>(), "search-hits");
    private final Label remark = Controls.identified(Controls.paragraph("", "remark"), "search-remark");

    private SearchBox(WindowContext context, Pane over, List<Findable> actions) {
        this.context = context;
        this.index = new SearchIndex(actions);
        this.over = over;
        this.focusBefore = Optional.ofNullable(over.getScene().getFocusOwner());
        this.field = context.controls().textField("search.prompt");
        field.textProperty().subscribe(this::find);
        hits.setCellFactory(list -> cell());
        hits.setFixedCellSize(ROW_HEIGHT);
        hits.setFocusTraversable(false);
        hits.setAccessibleText(context.text("window.search"));
        hits.getSelectionModel().selectedItemProperty().subscribe(this::explain);

        VBox card = Controls.styled(new VBox(8, field, Controls.styled(hits, "names"), remark), "search-card");
        card.setMaxHeight(USE_PREF_SIZE);
        Controls.styled(this, "search-layer").getChildren().add(card);
        setOnMousePressed(event -> {
            if (equals(event.getTarget())) {
                close();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, this::press);
    }

    /** Opens it on top of a pane's children, unless it is there already. */
    public static void show(WindowContext context, StackPane over, Supplier<List<Findable>> actions) {
        if (over.getChildren().stream().noneMatch(SearchBox.class::isInstance)) {
            SearchBox box = new SearchBox(context, over, actions.get());
            over.getChildren().add(box);
            // Keys typed at once would be lost on a field that has no skin yet.
            box.applyCss();
            box.field.requestFocus();
        }
    }

    private void find(String typed) {
        field.setStyle(fontFor(typed));
        hits.getItems().setAll(index.find(typed));
        hits.setPrefHeight(Math.min(hits.getItems().size(), ROWS_SHOWN) * ROW_HEIGHT + 2);
        Controls.show(hits, !hits.getItems().isEmpty());
        hits.getSelectionModel().selectFirst();
        hits.scrollTo(0);
        explain();
    }

    /** A row has room for only the start of a long reason. */
    private void explain() {
        remark.setText(chosen().map(action -> action.objection().orElse(context.text("search.keys")))
                .orElse(field.getText().isBlank() ? context.text("search.examples") : context.text("search.nothing")));
    }

    private Optional<Findable> chosen() {
        return Optional.ofNullable(hits.getSelectionModel().getSelectedItem()).map(Hit::action);
    }

    private void press(KeyEvent event) {
        switch (event.getCode()) {
            case ESCAPE -> close();
            case ENTER -> runChosen();
            case DOWN -> move(1);
            case UP -> move(-1);
            case TAB -> move(event.isShiftDown() ? -1 : 1);
            default -> {
                return;
            }
        }
        event.consume();
    }

    private void move(int rows) {
        if (!hits.getItems().isEmpty()) {
            int row = Math.floorMod(
                    hits.getSelectionModel().getSelectedIndex() + rows,
                    hits.getItems().size());
            hits.getSelectionModel().select(row);
            hits.scrollTo(Math.max(0, row - ROWS_SHOWN + 2));
        }
    }

    private void runChosen() {
        field.requestFocus();
        chosen().filter(action -> action.objection().isEmpty()).ifPresent(action -> {
            close();
            action.run().run();
        });
    }

    private void close() {
        over.getChildren().remove(this);
        focusBefore.ifPresent(Node::requestFocus);
    }

    private ListCell<Hit> cell() {
        ListCell<Hit> cell = Cells.fitting(this::row);
        cell.setOnMouseClicked(event -> runChosen());
        return cell;
    }

    private Node row(Hit hit) {
        Findable action = hit.action();
        Node title = Cells.remarked(action.label(), hit.name());
        VBox row = new VBox(title, Controls.styled(new Label(action.objection().orElse(action.place())), "reason"));
        row.setStyle(fontFor(action.label() + hit.name()));
        row.setAlignment(Pos.CENTER_LEFT);
        return action.objection().isPresent() ? Controls.styled(row, "unavailable") : row;
    }

    private String fontFor(String text) {
        return new Fonts(context.translator().language(), Stream.of(text)).style();
    }
}
