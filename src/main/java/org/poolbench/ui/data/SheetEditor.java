package org.poolbench.ui.data;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.control.TextField;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.poolbench.command.data.SetCommand;
import org.poolbench.document.Block;
import org.poolbench.expr.Syntax;
import org.poolbench.message.Text;
import org.poolbench.panel.Decimals;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.report.DataSheet;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;
import org.poolbench.ui.view.ValueTable;

/** A sheet whose values can be typed over, cleared and pasted. Each change is a command, so it can be undone. */
final class SheetEditor extends StackPane {
    private final WindowContext context;
    private final ValueTable table;
    private final TextField field = Controls.identified(Controls.styled(new TextField(), "cell-editor"), "cell-editor");
    private @Nullable PanelIndex index;
    private DataSheet sheet = new DataSheet(Block.Table.NONE, (row, column) -> Optional.empty());

    SheetEditor(WindowContext context) {
        this.context = context;
        this.table = Controls.identified(new ValueTable(context), "data-sheet");
        Controls controls = context.controls();
        table.getContextMenu()
                .getItems()
                .addAll(
                        controls.menuItem("data.paste", this::paste),
                        controls.menuItem("data.edit", () -> edit(Optional.empty())),
                        controls.menuItem("data.set-missing", this::clear));
        table.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2) {
                edit(Optional.empty());
            }
        });
        table.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        table.setOnKeyTyped(event -> {
            if (!event.isShortcutDown() && event.getCharacter().matches("[\\p{L}\\p{N}.-]")) {
                edit(Optional.of(event.getCharacter()));
            }
        });
        Controls.show(field, false);
        field.focusedProperty().addListener((property, was, focused) -> field.setVisible(focused));
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                table.requestFocus();
            }
        });
        table.addEventFilter(ScrollEvent.ANY, event -> table.requestFocus());
        getChildren().addAll(table, field);
    }

    void show(PanelIndex shownIndex, DataSheet shown) {
        index = shownIndex;
        sheet = shown;
        table.display(
                shown.table(), (row, column) -> shown.locator().at(row, column).isEmpty() ? "key-cell" : "");
    }

    void explain(Text reason) {
        sheet = new DataSheet(Block.Table.NONE, (row, column) -> Optional.empty());
        table.display(Block.Table.NONE, ValueTable.Marker.NONE)
                .setPlaceholder(Controls.styled(new Label(context.text(reason)), "remark"));
    }

    boolean hidesColumns() {
        return table.hidesColumns();
    }

    private void press(KeyEvent event) {
        if (event.getCode() == KeyCode.V && event.isShortcutDown() && !event.isShiftDown()) {
            paste();
        } else if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
            clear();
        } else if (event.getCode() == KeyCode.F2 || event.getCode() == KeyCode.ENTER) {
            edit(Optional.empty());
        } else {
            return;
        }
        event.consume();
    }

    /** Lays a text field over the cell, with the value at full precision. Leaving the field drops the edit. */
    private void edit(Optional<String> typed) {
        Optional<DataSheet.Place> place = table.selection().stream()
                .findFirst()
                .flatMap(cell -> sheet.locator().at(cell[0], cell[1]));
        Node cell = table.lookupAll(".table-cell").stream()
                .filter(node -> node instanceof TableCell<?, ?> shown
                        && shown.isSelected()
                        && node.getParent().isVisible())
                .findFirst()
                .orElse(null);
        if (place.isEmpty() || cell == null) {
            return;
        }
        Series series = place.get().series();
        int row = place.get().row();
        field.setText(typed.orElseGet(() -> series.isMissing(row)
                ? ""
                : series instanceof Series.Numbers numbers
                        ? Decimals.shortest(numbers.values()[row])
                        : ((Series.Words) series).values()[row]));
        Bounds bounds = sceneToLocal(cell.localToScene(cell.getLayoutBounds()));
        field.resizeRelocate(bounds.getMinX(), bounds.getMinY(), Math.max(150, bounds.getWidth()), bounds.getHeight());
        field.setOnAction(event -> {
            table.requestFocus();
            apply(List.of(
                    new SetCommand.Edit(series.name(), row, field.getText().strip())));
            table.selectBelow();
        });
        field.setVisible(true);
        field.requestFocus();
        typed.ifPresent(text -> field.positionCaret(text.length()));
    }

    private void clear() {
        apply(table.selection().stream()
                .flatMap(cell -> sheet.locator().at(cell[0], cell[1]).stream())
                .map(place -> new SetCommand.Edit(place.series().name(), place.row(), ""))
                .toList());
    }

    /** The block goes in whole or not at all, from the first selected cell. */
    private void paste() {
        List<String> lines = Objects.toString(Clipboard.getSystemClipboard().getString(), "")
                .lines()
                .toList();
        int top = table.selection().stream().mapToInt(cell -> cell[0]).min().orElse(-1);
        int left = table.selection().stream().mapToInt(cell -> cell[1]).min().orElse(-1);
        List<SetCommand.Edit> edits = new ArrayList<>();
        for (int r = 0; r < lines.size() && top >= 0; r++) {
            String[] values = lines.get(r).split("\t", -1);
            for (int c = 0; c < values.length; c++) {
                Optional<DataSheet.Place> place = top + r < sheet.table().rows().size()
                                && left + c < sheet.table().columns()
                        ? sheet.locator().at(top + r, left + c)
                        : Optional.empty();
                if (place.isEmpty()) {
                    context.alert(Text.of("data.paste-does-not-fit", lines.size(), values.length));
                    return;
                }
                edits.add(new SetCommand.Edit(
                        place.get().series().name(), place.get().row(), Syntax.unquote(values[c].strip())));
            }
        }
        apply(edits);
    }

    private void apply(List<SetCommand.Edit> edits) {
        if (index != null && !edits.isEmpty()) {
            context.perform(SetCommand.setting(index, edits));
        }
    }
}
