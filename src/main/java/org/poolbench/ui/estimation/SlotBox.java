package org.poolbench.ui.estimation;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.geometry.Insets;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Menu;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.poolbench.estimate.form.TermBox;
import org.poolbench.expr.Dummies;
import org.poolbench.expr.Term;
import org.poolbench.message.Text;
import org.poolbench.model.Terms;
import org.poolbench.panel.Names;
import org.poolbench.panel.Series;
import org.poolbench.ui.kit.Cells;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.WindowContext;

/** One box of terms, with the button that moves series into it. Each term has a menu and can be removed. */
final class SlotBox extends HBox {
    private final WindowContext context;
    private final EstimateModel model;
    private final TermBox slot;

    /** @param add puts the terms in a list, as typed, into this box */
    SlotBox(WindowContext context, EstimateModel model, TermBox slot, Supplier<String> selected, Consumer<String> add) {
        super(8);
        this.context = context;
        this.model = model;
        this.slot = slot;
        ListView<Term> list =
                Controls.identified(Controls.styled(new ListView<Term>(), "names", "slot"), "dialog-" + slot.id());
        list.setCellFactory(view -> Cells.fitting(this::row));
        list.setPlaceholder(context.controls()
                .label(
                        slot.equals(TermBox.DEPENDENT)
                                ? "dialog.drop-dependent"
                                : slot.equals(TermBox.TREATMENT) ? "policy.dates.drop" : "dialog.drop-here",
                        "remark"));
        list.setPrefHeight(
                slot.holdsOne() ? 32 : slot.equals(TermBox.COMMON) || slot.equals(TermBox.EXOGENOUS) ? 110 : 58);
        list.setMinHeight(slot.holdsOne() ? 32 : 40);
        list.setOnKeyPressed(event -> Optional.ofNullable(
                        list.getSelectionModel().getSelectedItem())
                .ifPresent(term -> {
                    if (event.getCode() == KeyCode.DELETE || event.getCode() == KeyCode.BACK_SPACE) {
                        model.remove(slot, term);
                    } else if (event.getCode() == KeyCode.SPACE) {
                        menu(term).show(list, Side.RIGHT, 0, 0);
                    }
                }));
        list.setOnDragOver(event -> event.acceptTransferModes(
                event.getDragboard().hasString() ? TransferMode.COPY_OR_MOVE : TransferMode.NONE));
        list.setOnDragDropped(event -> {
            add.accept(event.getDragboard().getString());
            event.setDropCompleted(true);
        });
        Button arrow = Controls.identified(
                context.controls().signButton("→", "dialog.add-selected", () -> add.accept(selected.get())),
                "add-" + slot.id());
        arrow.setAccessibleText(context.text("dialog.add-to", Text.of(slot.labelKey())));
        HBox.setMargin(arrow, new Insets(21, 0, 0, 0));
        VBox field = context.controls().field(slot.labelKey(), Controls.growing(list));
        if (slot.equals(TermBox.TREATMENT)) {
            field.getChildren()
                    .add(context.controls()
                            .button(
                                    "policy.dates.open",
                                    () -> new TreatmentDialog(context)
                                            .show(made -> model.addNew(
                                                    context.workspace().panel(), slot, made)),
                                    Styles.SMALL));
        }
        getChildren().addAll(arrow, Controls.growing(field));
        VBox.setVgrow(this, slot.holdsOne() ? Priority.NEVER : Priority.ALWAYS);
        model.follow(() ->
                list.getItems().setAll(Drafts.boxes(model.spec()).contains(slot) ? model.terms(slot) : List.of()));
    }

    private Node row(Term term) {
        Button change = context.controls().signButton("ƒ ▾", "dialog.change-term", () -> {});
        change.setOnAction(event -> menu(term).show(change, Side.BOTTOM, 0, 0));
        change.setVisible(!term.isConstant() && !Dummies.isExpand(term));
        Button remove = context.controls().signButton("×", "dialog.remove-term", () -> model.remove(slot, term));
        Stream.of(change, remove)
                .forEach(button -> Controls.styled(button, "in-row").setFocusTraversable(false));
        HBox row = Controls.row(
                new Label(term.isConstant() ? context.text("dialog.constant-term") : term.text()),
                Controls.spacer(),
                change,
                remove);
        row.setSpacing(2);
        row.setOnContextMenuRequested(event -> menu(term).show(row, event.getScreenX(), event.getScreenY()));
        row.setOnDragDetected(event ->
                row.startDragAndDrop(TransferMode.MOVE).setContent(Map.of(DataFormat.PLAIN_TEXT, term.word())));
        return row;
    }

    private ContextMenu menu(Term term) {
        Controls controls = context.controls();
        Consumer<Term> replace = replacement -> model.replace(slot, term, replacement);
        ContextMenu menu = new ContextMenu();
        if (!term.isConstant() && !Dummies.isExpand(term)) {
            menu.getItems()
                    .addAll(
                            controls.menuItem("data.log", () -> replace.accept(term.inside("log"))),
                            controls.menuItem("data.lag", () -> replace.accept(term.lagged())),
                            controls.menuItem("data.difference", () -> replace.accept(term.inside("d"))));
            TermBox regressors = !slot.holdsOne()
                    ? slot
                    : Drafts.form(model.spec())
                            .boxForLagOfDependent(model.spec().method());
            menu.getItems()
                    .add(controls.menuItem("dialog.add-lag", () -> model.add(regressors, List.of(term.lagged()))));
            if (!slot.holdsOne()) {
                menu.getItems()
                        .addAll(
                                controls.menuItem("dialog.add-square", () -> model.add(slot, List.of(term.squared()))),
                                products(term),
                                controls.menuItem(
                                        "dialog.as-dummies", () -> replace.accept(EstimateModel.dummies(term))));
            }
        }
        menu.getItems().add(controls.menuItem("dialog.remove-term", () -> model.remove(slot, term)));
        return menu;
    }

    /** The other regressors come first, and then the series that are not in the model. */
    private Menu products(Term term) {
        List<Term> regressors = model.spec().terms().regressors().toList();
        Term dependent = model.spec().terms().dependent();
        Stream<Term> series = context.workspace().panel().series().stream()
                .filter(Series.Numbers.class::isInstance)
                .map(Series::name)
                .filter(name -> !dependent.seriesNames().contains(Names.fold(name)))
                .map(Term::parse)
                .filter(other -> regressors.stream().noneMatch(other::isSameAs));
        Menu menu = new Menu(context.text("dialog.add-product"));
        menu.setId("dialog-add-product-item");
        Stream.concat(regressors.stream(), series)
                .filter(other -> !other.isSameAs(term)
                        && !other.isConstant()
                        && !other.isSameAs(Terms.AR)
                        && !Dummies.isExpand(other))
                .forEach(other ->
                        menu.getItems().add(Controls.item(other.text(), () -> model.addProduct(slot, term, other))));
        menu.setDisable(menu.getItems().isEmpty());
        return menu;
    }
}
