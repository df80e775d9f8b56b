package org.poolbench.ui.view;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import org.poolbench.document.Alignment;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.LazyList;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.render.DelimitedRenderer;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Fonts;
import org.poolbench.ui.kit.WindowContext;

/** A table of values, of any length: aligned decimals, cells that can be selected and copied, and sorting. */
public final class ValueTable extends TableView<Integer> {
    static final double ROW_HEIGHT = 25;

    private static final double MARGIN = 8;
    private static final int MOST_COLUMNS = 200;

    private static final int ROWS_READ_FOR_FONT = 30;

    /** The style class of a cell, or nothing. */
    @FunctionalInterface
    public interface Marker {
        Marker NONE = (row, column) -> "";

        String styleOf(int row, int column);
    }

    private final Translator translator;
    private final ColumnRuler ruler;
    private Block.Table table = Block.Table.NONE;
    private Marker marker = Marker.NONE;

    public ValueTable(WindowContext context) {
        this.translator = context.translator();
        this.ruler = new ColumnRuler(translator);

        Controls.styled(this, "values");
        setFixedCellSize(ROW_HEIGHT);
        setPlaceholder(new Label());
        getSelectionModel().setCellSelectionEnabled(true);
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        setSortPolicy(view -> sortRows());
        setContextMenu(new ContextMenu(context.controls().menuItem("view.copy-cells", this::copySelection)));
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean hugeSelection = event.getCode() == KeyCode.A
                    && (long) getItems().size() * getColumns().size() > 20_000;
            if (event.isShortcutDown() && getEditingCell() == null && (event.getCode() == KeyCode.C || hugeSelection)) {
                // JavaFX makes an object of every selected cell, so selecting a million rows would freeze the window.
                copySelection();
                event.consume();
            }
        });
    }

    public ValueTable display(Block.Table shown, Marker marks) {
        boolean sameShape = shown.columns() == table.columns()
                && shown.header().stream()
                        .limit(MOST_COLUMNS)
                        .toList()
                        .equals(table.header().stream().limit(MOST_COLUMNS).toList())
                && shown.rows().size() == table.rows().size()
                && !shown.header().isEmpty();
        this.table = shown;
        this.marker = marks;
        if (sameShape && getSortOrder().isEmpty()) {
            refresh();
            return this;
        }
        Fonts fonts = new Fonts(translator.language(), firstTexts());
        ruler.use(fonts.font());
        setStyle(fonts.style());
        getSelectionModel().clearSelection();
        getColumns()
                .setAll(IntStream.range(0, Math.min(MOST_COLUMNS, shown.columns()))
                        .mapToObj(this::column)
                        .toList());
        sortRows();
        pseudoClassStateChanged(
                PseudoClass.getPseudoClass("headless"), shown.header().isEmpty());
        return this;
    }

    private Stream<String> firstTexts() {
        return Stream.concat(Stream.of(table.header()), table.rows().stream().limit(ROWS_READ_FOR_FONT))
                .flatMap(row -> row.stream().limit(MOST_COLUMNS))
                .filter(Value.Words.class::isInstance)
                .map(value -> value.shown(translator));
    }

    public boolean hidesColumns() {
        return table.columns() > MOST_COLUMNS;
    }

    /** The table's row at a position on the screen, and its column. */
    public Value valueAt(int position, int column) {
        return table.rows().get(getItems().get(position)).get(column);
    }

    double contentWidth() {
        return getColumns().stream().mapToDouble(TableColumn::getPrefWidth).sum();
    }

    private TableColumn<Integer, Integer> column(int index) {
        boolean numeric = table.alignment(index) == Alignment.RIGHT;

        String heading =
                table.header().isEmpty() ? "" : table.header().get(index).shown(translator);
        TableColumn<Integer, Integer> column = new TableColumn<>(heading);
        ColumnRuler.Measure measure = ruler.measure(table, index, heading);
        column.setPrefWidth(measure.width());
        column.setReorderable(false);
        column.setSortable(table.sortable());
        column.getStyleClass().add(numeric ? "numeric" : "textual");
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setCellFactory(
                owner -> new ValueCell(index, numeric ? Alignment.RIGHT : Alignment.LEFT, measure.fraction()));
        return column;
    }

    private boolean sortRows() {
        int rows = table.rows().size();
        List<Integer> order = LazyList.of(rows, row -> row);
        if (!getSortOrder().isEmpty()) {
            TableColumn<Integer, ?> column = getSortOrder().get(0);
            order = RowSorter.order(
                    table,
                    getColumns().indexOf(column),
                    column.getSortType() == TableColumn.SortType.ASCENDING,
                    translator);
        }
        // Setting the items clears the sort order, unless they are a sorted list already.
        rowOrder().replaceWith(order);
        return true;
    }

    private RowList rowOrder() {
        if (!(getItems() instanceof RowList)) {
            setItems(new RowList());
        }
        return (RowList) getItems();
    }

    /** The selected cells, each as its position on the screen and its column. */
    public List<int[]> selection() {
        return getSelectionModel().getSelectedCells().stream()
                .filter(cell -> cell.getRow() >= 0 && cell.getColumn() >= 0)
                .map(cell -> new int[] {cell.getRow(), cell.getColumn()})
                .toList();
    }

    public void selectBelow() {
        selection().stream()
                .findFirst()
                .filter(cell -> cell[0] + 1 < getItems().size())
                .ifPresent(cell -> getSelectionModel()
                        .clearAndSelect(cell[0] + 1, getColumns().get(cell[1])));
    }

    private void copySelection() {
        SortedMap<Integer, SortedSet<Integer>> chosen = new TreeMap<>();
        selection()
                .forEach(cell ->
                        chosen.computeIfAbsent(cell[0], row -> new TreeSet<>()).add(cell[1]));
        List<List<Value>> rows = chosen.entrySet().stream()
                .map(row -> row.getValue().stream()
                        .map(column -> valueAt(row.getKey(), column))
                        .toList())
                .toList();
        Report cells = new Report(Text.EMPTY, List.of(Block.Table.of(List.of(), rows)), List.of(), Data.Fields::new);
        Clipboard.getSystemClipboard()
                .setContent(Map.of(
                        DataFormat.PLAIN_TEXT,
                        DelimitedRenderer.tabSeparated(cells, translator).stripTrailing()));
    }

    private final class ValueCell extends TableCell<Integer, Integer> {
        private final int column;
        private final Alignment usual;
        private final double fraction;
        private String mark = "";

        ValueCell(int column, Alignment usual, double fraction) {
            this.usual = usual;
            this.column = column;
            this.fraction = fraction;
        }

        @Override
        protected void updateItem(@Nullable Integer row, boolean empty) {
            super.updateItem(row, empty);
            getStyleClass().remove(mark);
            if (empty || row == null || row >= table.rows().size() || column >= table.columns()) {
                setText(null);
                return;
            }
            Value value = table.rows().get(row).get(column);
            setText(value.shown(translator));
            setTooltip(value instanceof Value.Words && ruler.isCutShort(getText()) ? new Tooltip(getText()) : null);
            // An inline style would have each cell matched against the style sheets once more.
            setAlignment(
                    switch (value.alignment().orElse(usual)) {
                        case LEFT -> Pos.CENTER_LEFT;
                        case CENTRE -> Pos.CENTER;
                        case RIGHT -> Pos.CENTER_RIGHT;
                    });
            setPadding(new Insets(
                    0, MARGIN + ruler.trailingSpace(value, fraction), 0, value instanceof Value.Figure ? 0 : MARGIN));
            mark = table.rules().contains(row)
                    ? "ruled"
                    : value instanceof Value.Figure figure && Double.isNaN(figure.number())
                            ? "absent"
                            : marker.styleOf(row, column);
            if (!mark.isEmpty()) {
                getStyleClass().add(mark);
            }
        }
    }
}
