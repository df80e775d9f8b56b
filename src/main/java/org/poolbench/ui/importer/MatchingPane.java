package org.poolbench.ui.importer;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.poolbench.importing.Clash;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.MergedRows;
import org.poolbench.importing.match.Pairing;
import org.poolbench.importing.match.UnitPairs;
import org.poolbench.message.Text;
import org.poolbench.option.Options;
import org.poolbench.ui.kit.Cells;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.WindowContext;

/** What the files are matched on, how many units match, and a way to pair those that do not. */
final class MatchingPane extends VBox {
    private static final int MOST_OFFERED = 2000;

    private final WindowContext context;
    private final ImportModel model;
    private final Picker<String> firstKey;
    private final Picker<String> secondKey;
    private final Node firstKeyField;
    private final Node secondKeyField;
    private final CheckBox allRows;
    private final Picker<Clash> clash;
    private final Node clashField;
    private final Label count = Controls.identified(Controls.paragraph("", "heading"), "importer-matched");
    private final Label onlyOpen = Controls.paragraph("", "remark");
    private final Button acceptAll;
    private final ListView<Pairing.Entry> entries =
            Controls.styled(Controls.identified(new ListView<Pairing.Entry>(), "importer-pairs"), "pairs");

    MatchingPane(WindowContext context, ImportModel model) {
        super(9);
        Controls.styled(this, "matching");
        this.context = context;
        this.model = model;
        Controls controls = context.controls();
        this.firstKey = new Picker<>(
                name -> name.isEmpty() ? context.text("importer.key-automatic") : name, name -> chooseKeys(name, ""));
        this.secondKey = new Picker<>(
                name -> name.isEmpty() ? context.text("importer.key-nothing-else") : name,
                name -> chooseKeys(firstKey.getValue(), name));
        this.firstKeyField = controls.field("importer.key", firstKey);
        this.secondKeyField = controls.field("importer.second-key", secondKey);
        this.allRows = controls.checkBox(
                "importer.all-rows",
                false,
                on -> model.choose(ImportOptions.ROWS, Optional.of(on ? MergedRows.ALL : MergedRows.OPEN)));
        allRows.setMinHeight(USE_PREF_SIZE);
        this.clash =
                controls.picker(Clash.values(), Clash.KEEP, way -> model.choose(ImportOptions.CLASH, Optional.of(way)));
        this.clashField = controls.field("importer.clash", clash);
        this.acceptAll = controls.button("importer.accept-all", () -> accept(entries.getItems()));
        entries.setCellFactory(view -> Cells.fitting(this::row));
        entries.setPrefHeight(100);
        entries.setAccessibleText(context.text("importer.pairs"));
        getChildren()
                .addAll(
                        firstKeyField,
                        secondKeyField,
                        allRows,
                        clashField,
                        count,
                        acceptAll,
                        Controls.growing(entries),
                        onlyOpen);
        model.onChange(this::update);
        update();
    }

    private void chooseKeys(String first, String second) {
        model.choose(
                ImportOptions.KEY,
                Optional.of(Stream.of(first, second)
                                .filter(name -> !name.isEmpty())
                                .toList())
                        .filter(keys -> !keys.isEmpty()));
    }

    private void accept(List<Pairing.Entry> suggestions) {
        List<Pairing.Entry> accepted = suggestions.stream()
                .filter(entry -> entry.way() == Pairing.Way.SUGGESTED)
                .toList();
        model.changePairs(pairs -> {
            Map<String, String> partners = new LinkedHashMap<>(pairs.partners());
            accepted.forEach(entry -> partners.put(entry.unit(), entry.partner()));
            return new UnitPairs(partners);
        });
    }

    private void update() {
        Options options = model.options();
        boolean merging = model.mode() == ImportMode.MERGE;
        List<String> keys = options.get(ImportOptions.KEY).orElse(List.of());
        String first = keys.isEmpty() ? "" : keys.get(0);
        List<String> columns = Stream.concat(
                        Stream.of(""), model.open().stream().flatMap(panel -> panel.columnNames().stream()))
                .limit(MOST_OFFERED)
                .toList();
        boolean bySeries = model.open()
                .filter(panel -> keys.stream().anyMatch(key -> panel.find(key).isPresent()))
                .isPresent();
        firstKey.offer(columns, first);
        secondKey.offer(
                columns.stream()
                        .filter(name -> name.isEmpty() || !name.equals(first))
                        .toList(),
                keys.size() > 1 ? keys.get(1) : "");
        allRows.setSelected(options.value(ImportOptions.ROWS) == MergedRows.ALL);
        options.get(ImportOptions.CLASH).ifPresent(way -> clash.offer(List.of(Clash.values()), way));
        Controls.show(firstKeyField, merging);
        Controls.show(secondKeyField, merging && !keys.isEmpty());
        Controls.show(allRows, merging && !bySeries);
        Controls.show(clashField, options.has(ImportOptions.CLASH));
        Optional<Pairing> pairing = model.preview().pairing();
        showPairing(pairing, bySeries);
        boolean hasPairs = entries.getItems().stream().anyMatch(entry -> entry.way() != Pairing.Way.UNMATCHED);
        Controls.show(this, model.mode() != ImportMode.REPLACE || hasPairs || options.has(ImportOptions.CLASH));
    }

    private void showPairing(Optional<Pairing> pairing, boolean bySeries) {
        boolean oneFile = model.paths().size() == 1;
        List<Pairing.Entry> listed = pairing.stream()
                .flatMap(found -> found.entries().stream())
                .sorted(Comparator.comparing(Pairing.Entry::way))
                .toList();
        if (!listed.equals(entries.getItems())) {
            entries.getItems().setAll(listed);
        }
        entries.refresh();
        Controls.show(entries, !listed.isEmpty());
        Controls.show(
                acceptAll,
                listed.stream()
                                .filter(entry -> entry.way() == Pairing.Way.SUGGESTED)
                                .count()
                        > 1);
        Controls.show(count, pairing.isPresent());
        pairing.ifPresent(found -> count.setText(context.text(
                oneFile
                        ? Text.of(
                                bySeries ? "importer.values-matched" : "importer.units-matched",
                                found.matched(),
                                found.units())
                        : Text.of(listed.isEmpty() ? "importer.names-agree" : "importer.names-differ"))));
        List<String> free = pairing.filter(found -> oneFile).map(Pairing::free).orElse(List.of());
        onlyOpen.setText(context.text("importer.only-open", free.size(), Text.some(free)));
        Controls.show(onlyOpen, !free.isEmpty());
    }

    private Node row(Pairing.Entry entry) {
        boolean suggested = entry.way() == Pairing.Way.SUGGESTED;
        String partner = suggested ? "" : entry.partner();
        String none = context.text(
                model.mode() == ImportMode.MERGE && !allRows.isSelected()
                        ? "importer.left-out"
                        : "importer.added-as-new");
        Picker<String> picker = new Picker<>(
                name -> name.isEmpty() ? none : name,
                name -> model.changePairs(pairs -> pairs.with(entry.unit(), name)));
        Stream<String> free = model.preview().pairing().stream()
                .flatMap(pairing -> pairing.free().stream())
                .limit(MOST_OFFERED)
                .sorted(String.CASE_INSENSITIVE_ORDER);
        picker.offer(
                Stream.concat(Stream.of("", entry.partner()), free).distinct().toList(), partner);
        picker.setAccessibleText(context.text("importer.partner-of", entry.unit()));
        picker.setId("importer-partner-" + entries.getItems().indexOf(entry));
        picker.setPrefWidth(150);
        picker.setMinWidth(150);
        Label name = Controls.styled(new Label(entry.unit()), partner.isEmpty() ? "unpaired" : "paired");
        name.setTooltip(new Tooltip(entry.unit()));
        name.setMinWidth(0);
        VBox row = new VBox(2, Controls.row(name, Controls.spacer(), picker));
        if (suggested) {
            Hyperlink accept =
                    Controls.styled(new Hyperlink(context.text("importer.accept", entry.partner())), "suggestion");
            accept.setMnemonicParsing(false);
            accept.setOnAction(event -> accept(List.of(entry)));
            row.getChildren().add(accept);
        }
        return row;
    }
}
