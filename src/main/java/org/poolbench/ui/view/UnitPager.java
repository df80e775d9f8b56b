package org.poolbench.ui.view;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.poolbench.command.ChartOptions;
import org.poolbench.option.Options;
import org.poolbench.report.UnitChoice;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** The search box, pages and scale of a set of small charts. */
public final class UnitPager extends HBox {
    private final WindowContext context;
    private final Supplier<List<String>> names;
    private final Consumer<Options> onChange;
    private final TextField find;
    private final CheckBox shared;
    private final Label position = new Label();
    private final Button previous;
    private final Button next;
    private final HBox pages;
    private int page = 1;

    /** @param onChange is given the options that the controls now stand for */
    public UnitPager(
            WindowContext context, Supplier<List<String>> names, boolean hasScale, Consumer<Options> onChange) {
        super(8);
        this.context = context;
        this.names = names;
        this.onChange = onChange;
        Controls controls = context.controls();
        this.find = controls.textField("view.find-unit");
        this.shared = controls.checkBox("view.shared-scale", true, on -> turnTo(page));
        this.previous = controls.signButton("‹", "view.previous-page", () -> turnTo(page - 1));
        this.next = controls.signButton("›", "view.next-page", () -> turnTo(page + 1));
        this.pages = Controls.row(previous, position, next);
        find.setPrefColumnCount(11);
        find.textProperty().addListener((property, old, text) -> turnTo(1));
        shared.setMinWidth(USE_PREF_SIZE);
        position.setMinWidth(USE_PREF_SIZE);
        Controls.show(shared, hasScale);
        setAlignment(Pos.CENTER_LEFT);
        getChildren().addAll(find, shared, pages);
        options();
    }

    private void turnTo(int wanted) {
        page = wanted;
        onChange.accept(options());
    }

    /** The user's choices as a command's options. The page buttons are brought up to date on the way. */
    public Options options() {
        String sought = find.getText().strip();
        int count = UnitChoice.pages(new UnitChoice(sought, OptionalInt.empty(), false).matches(names.get()).length);
        page = Math.min(page, count);
        position.setText(context.text("view.page", page, count));
        previous.setDisable(page == 1);
        next.setDisable(page == count);
        Controls.show(pages, count > 1);
        return ChartOptions.write(
                new UnitChoice(sought, count > 1 ? OptionalInt.of(page) : OptionalInt.empty(), !shared.isSelected()));
    }
}
