package org.poolbench.ui.importer;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.poolbench.importing.Aggregates;
import org.poolbench.importing.DateOrder;
import org.poolbench.importing.DecimalMark;
import org.poolbench.importing.Duplicates;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.Layout;
import org.poolbench.importing.Percent;
import org.poolbench.importing.Separator;
import org.poolbench.importing.combine.DataFile;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.layout.Arrangement;
import org.poolbench.importing.layout.Axis;
import org.poolbench.importing.layout.Detection;
import org.poolbench.importing.table.Table;
import org.poolbench.message.Choice;
import org.poolbench.option.Option;
import org.poolbench.panel.Frequency;
import org.poolbench.ui.kit.Controls;
import org.poolbench.ui.kit.Picker;
import org.poolbench.ui.kit.WindowContext;

/** A control for each guess of the importer. Each starts on Automatic, and says what was guessed. */
final class ImportControls extends VBox {
    private static final int HEADER_ROWS_OFFERED = 30;
    private static final int COLUMNS_OFFERED = 200;

    /** An entry of a list: a value, or empty for Automatic. */
    private record Pick<T>(Optional<T> value, String name) {}

    private final WindowContext context;
    private final ImportModel model;
    private final List<Runnable> updates = new ArrayList<>();

    ImportControls(WindowContext context, ImportModel model) {
        super(9);
        Controls.styled(this, "options");
        this.context = context;
        this.model = model;
        getChildren()
                .addAll(
                        new SheetTicks(context, model),
                        totals(),
                        choices(
                                "importer.layout",
                                ImportOptions.LAYOUT,
                                Layout.values(),
                                () -> arrangement().map(Arrangement::layout)),
                        picker(
                                "importer.header",
                                ImportOptions.HEADER,
                                () -> IntStream.rangeClosed(
                                                0,
                                                Math.min(
                                                        HEADER_ROWS_OFFERED,
                                                        table().map(table -> table.inSheet()
                                                                        .grid()
                                                                        .rows())
                                                                .orElse(0)))
                                        .boxed()
                                        .toList(),
                                row -> row == 0
                                        ? context.text("importer.no-header")
                                        : context.text("importer.row", row),
                                () -> table().map(table -> table.inSheet().header().rows().stream()
                                                .findFirst()
                                                .orElse(-1)
                                        + 1)),
                        picker(
                                "importer.unit",
                                ImportOptions.UNIT,
                                () -> Stream.concat(
                                                columns().stream(),
                                                Stream.of(ImportOptions.NO_COLUMN)
                                                        .filter(none -> isMerge()))
                                        .toList(),
                                name -> name.equals(ImportOptions.NO_COLUMN) ? context.text("importer.no-units") : name,
                                () -> detected(Arrangement::unit, 0)),
                        picker(
                                "importer.period",
                                ImportOptions.PERIOD,
                                () -> Stream.concat(columns().stream(), Stream.of(ImportOptions.NO_COLUMN))
                                        .toList(),
                                name -> name.equals(ImportOptions.NO_COLUMN)
                                        ? context.text(isMerge() ? "importer.no-periods" : "importer.number-rows")
                                        : name,
                                () -> detected(Arrangement::period, 0)),
                        more());
        model.onChange(() -> updates.forEach(Runnable::run));
        updates.forEach(Runnable::run);
    }

    private boolean isMerge() {
        return model.mode() == ImportMode.MERGE;
    }

    private Node totals() {
        CheckBox box = context.controls()
                .checkBox(
                        "importer.drop-totals",
                        false,
                        on -> model.choose(
                                ImportOptions.AGGREGATES, Optional.of(on ? Aggregates.DROP : Aggregates.KEEP)));
        updates.add(() -> {
            box.setSelected(model.options().get(ImportOptions.AGGREGATES).equals(Optional.of(Aggregates.DROP)));
            Controls.show(box, box.isSelected() || model.preview().hasTotals());
        });
        return box;
    }

    private Node more() {
        VBox more = new VBox(
                9,
                column("importer.subperiod", ImportOptions.SUBPERIOD, Arrangement::period, 1),
                column("importer.series", ImportOptions.SERIES, Arrangement::series, 0),
                picker(
                        "importer.value",
                        ImportOptions.VALUE,
                        this::columns,
                        name -> name,
                        () -> arrangement()
                                .filter(found -> found.layout() == Layout.ONE_VALUE_A_ROW)
                                .map(found ->
                                        found.table().reference(found.values().get(0)))),
                context.controls()
                        .checkBox(
                                "importer.swap",
                                false,
                                on -> model.choose(
                                        ImportOptions.SWAP, Optional.of(true).filter(set -> on))),
                picker(
                        "importer.header-rows",
                        ImportOptions.HEADER_ROWS,
                        () -> List.of(1, 2),
                        String::valueOf,
                        () -> table().map(table -> table.header().rows().size())),
                typed("importer.last-row", ImportOptions.LAST_ROW),
                typed("importer.names", ImportOptions.NAMES),
                choices(
                        "importer.frequency",
                        ImportOptions.FREQUENCY,
                        Frequency.values(),
                        () -> model.preview()
                                .imported()
                                .map(imported ->
                                        imported.panel().index().timeline().frequency())),
                choices("importer.dates", ImportOptions.DATES, DateOrder.values(), Optional::empty),
                choices("importer.decimal", ImportOptions.DECIMAL, DecimalMark.values(), Optional::empty),
                choices(
                        "importer.percent",
                        ImportOptions.PERCENT,
                        Percent.values(),
                        () -> Optional.of(Percent.FRACTION)),
                choices("importer.duplicates", ImportOptions.DUPLICATES, Duplicates.values(), Optional::empty),
                choices(
                        "importer.separator",
                        ImportOptions.SEPARATOR,
                        Separator.values(),
                        () -> dialect().map(Source.Dialect::separator)),
                picker(
                        "importer.encoding",
                        ImportOptions.ENCODING,
                        EncodingChoices::all,
                        charset -> context.text(EncodingChoices.label(charset)),
                        () -> dialect().map(Source.Dialect::encoding)));
        return context.controls().folded("window.more-options", more);
    }

    private <C extends Choice> Node choices(String key, Option<C> option, C[] values, Supplier<Optional<C>> detected) {
        return picker(key, option, () -> List.of(values), choice -> context.text(choice.label()), detected);
    }

    private Node column(String key, Option<String> option, Function<Arrangement, Axis> axis, int position) {
        return picker(key, option, this::columns, name -> name, () -> detected(axis, position));
    }

    private <T> Node picker(
            String key,
            Option<T> option,
            Supplier<List<T>> values,
            Function<T, String> name,
            Supplier<Optional<T>> detected) {
        Picker<Pick<T>> picker = new Picker<>(Pick::name, pick -> model.choose(option, pick.value()));
        VBox field = context.controls().field(key, picker);
        updates.add(() -> {
            Optional<T> chosen = model.options().get(option);
            Pick<T> automatic = new Pick<>(
                    Optional.empty(),
                    detected.get()
                            .filter(value -> chosen.isEmpty())
                            .map(value -> context.text("importer.automatic-is", name.apply(value)))
                            .orElse(context.text("importer.automatic")));
            Function<T, Pick<T>> pick = value -> new Pick<>(Optional.of(value), name.apply(value));
            picker.offer(
                    Stream.concat(Stream.of(automatic), values.get().stream().map(pick))
                            .toList(),
                    chosen.map(pick).orElse(automatic));
        });
        return field;
    }

    private <T> Node typed(String key, Option<T> option) {
        TextField field = context.controls().textField("importer.automatic");
        field.setId(null);
        field.textProperty().addListener((property, old, text) -> model.choose(option, option.tryRead(text.strip())));
        return context.controls().field(key, field);
    }

    private Optional<Table> table() {
        return model.shownFile().flatMap(DataFile::table);
    }

    private Optional<Arrangement> arrangement() {
        return model.shownFile().flatMap(DataFile::detection).map(Detection::first);
    }

    private Optional<Source.Dialect> dialect() {
        return model.shownFile().flatMap(file -> file.source().dialect());
    }

    private List<String> columns() {
        return table().map(table -> table.columns().stream()
                        .limit(COLUMNS_OFFERED)
                        .map(table::reference)
                        .toList())
                .orElse(List.of());
    }

    private Optional<String> detected(Function<Arrangement, Axis> axis, int position) {
        return arrangement()
                .flatMap(found -> axis.apply(found).columns().stream()
                        .skip(position)
                        .findFirst()
                        .map(found.table()::reference));
    }
}
