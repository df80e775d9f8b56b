package org.poolbench.importing.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.importing.grid.Cell;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Metadata;
import org.poolbench.importing.value.PeriodText;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.panel.Names;

/**
 * The blocks of a sheet, one below the other under a single header, with their columns matched by name. The first block's columns stay where they are, and the captions make a last column.
 */
public final class GatheredGrid implements SheetView {
    private static final String CAPTIONS = "heading";

    /** @param columns for each column of the view, the sheet's column, or -1 */
    private record Part(TableBlock block, int firstRow, int[] columns) {
        int sheetColumn(int column) {
            return column < columns.length ? columns[column] : -1;
        }
    }

    private final Table whole;
    private final List<Part> parts;
    private final List<String> names;
    private final Optional<Captions> captions;
    private final List<Integer> strayRows;
    private final int[] partOfRow;

    private GatheredGrid(
            Table whole, List<Part> parts, List<String> names, Optional<Captions> captions, List<Integer> strayRows) {
        this.whole = whole;
        this.parts = parts;
        this.names = names;
        this.captions = captions;
        this.strayRows = strayRows;
        this.partOfRow = IntStream.concat(
                        IntStream.of(0),
                        IntStream.range(0, parts.size())
                                .flatMap(i ->
                                        parts.get(i).block().rows().stream().mapToInt(row -> i)))
                .toArray();
    }

    static GatheredGrid of(Table whole, List<TableBlock> blocks, List<Integer> strayRows) {
        TableBlock first = blocks.get(0);
        Optional<Captions> captions = Captions.of(blocks);
        Optional<Captions> years = captions.filter(found -> first.strip()
                        .filled(first.headerRow())
                        .filter(column ->
                                isPartOf(found.texts().get(0), first.strip().text(first.headerRow(), column)))
                        .count()
                > 1);
        boolean inCorners = captions.filter(found -> found.places().get(0).row() == first.headerRow())
                .isPresent();
        List<String> names = new ArrayList<>(Collections.nCopies(first.strip().start(), ""));
        Map<String, Integer> columnOf = new HashMap<>();
        List<Part> parts = new ArrayList<>();
        int row = 1;
        for (TableBlock block : blocks) {
            Strip strip = block.strip();
            int[] columns = new int[names.size() + strip.end() - strip.start()];
            Arrays.fill(columns, -1);
            int unnamedCorner = inCorners || isRenamedCorner(block, first) ? block.corner() : -1;
            for (int column = strip.start(); column < strip.end(); column++) {
                boolean corner = column == unnamedCorner;
                String own = corner ? "" : strip.text(block.headerRow(), column);
                String text = years.map(found -> found.texts().get(parts.size()))
                        .filter(year -> isPartOf(year, own))
                        .map(year -> year + " " + own)
                        .orElse(own);
                String key = corner
                        ? Names.foldUnit(first.strip().text(first.headerRow(), first.corner()))
                        : text.isEmpty() ? " " + (column - strip.start()) : Names.foldUnit(text);
                Integer known = columnOf.putIfAbsent(key, names.size());
                if (known == null || columns[known] >= 0) {
                    columns[names.size()] = column;
                    names.add(parts.isEmpty() && !corner && text.equals(own) ? firstName(whole, text, column) : text);
                } else {
                    columns[known] = column;
                }
            }
            parts.add(new Part(block, row, columns));
            row += block.rows().size();
        }
        return new GatheredGrid(whole, parts, names, years.isPresent() ? Optional.empty() : captions, strayRows);
    }

    /** Whether a header is a month or quarter, which the block's year completes. */
    private static boolean isPartOf(String year, String header) {
        return !header.isEmpty()
                && Character.isLetter(header.charAt(0))
                && year.length() == 4
                && PeriodText.isDated(year)
                && PeriodText.isDated(year + " " + header);
    }

    /** Whether a header starts with a word of its own, in place of the one that the first header starts with. */
    private static boolean isRenamedCorner(TableBlock block, TableBlock first) {
        if (block.strip()
                .text(block.headerRow(), block.corner())
                .equals(first.strip().text(first.headerRow(), first.corner()))) {
            return false;
        }
        List<String> own = block.strip().words(block.headerRow());
        List<String> usual = first.strip().words(first.headerRow());
        return !own.contains(usual.get(0))
                && !usual.contains(own.get(0))
                && !PeriodText.isDated(own.get(0))
                && !PeriodText.isDated(usual.get(0))
                && block.corner() == block.strip().start()
                && first.corner() == first.strip().start();
    }

    /** The user may have named the columns, and a header of two rows may name a key in its other row. */
    private static String firstName(Table whole, String text, int column) {
        Header header = whole.header();
        if (header.rows().size() == 1) {
            return whole.name(column);
        }
        String upper = whole.grid().cell(header.rows().get(0), column).key();
        return text.isEmpty()
                        && Stream.of(Vocabulary.UNIT, Vocabulary.PERIOD, Vocabulary.SERIES, Vocabulary.ROW_NUMBER)
                                .anyMatch(words -> words.match(upper) == 2)
                ? upper
                : text;
    }

    /** The sheet read as one table, as if it had no blocks. */
    public Table whole() {
        return whole;
    }

    public Table table() {
        List<String> all = IntStream.range(0, columns())
                .mapToObj(column -> cell(0, column).words())
                .toList();
        return new Table(
                this,
                new Header(
                        List.of(0),
                        all,
                        all,
                        captions.isPresent()
                                        || PeriodText.isDated(whole.header().title())
                                ? ""
                                : whole.header().title()),
                IntStream.range(1, rows()).toArray());
    }

    public GatheredGrid withoutCaptions() {
        return new GatheredGrid(whole, parts, names, Optional.empty(), strayRows);
    }

    public OptionalInt captionColumn() {
        return captions.isPresent() ? OptionalInt.of(names.size()) : OptionalInt.empty();
    }

    /** Whether {@link #whole} has every value under its own header and beside its own keys. */
    public boolean isAligned() {
        TableBlock first = parts.get(0).block();
        if (parts.stream().anyMatch(part -> !part.block().strip().equals(first.strip()))) {
            return captions.isEmpty() && strayRows.isEmpty() && parts.stream().allMatch(this::hasTheFirstKeys);
        }
        return strayRows.isEmpty()
                && parts.stream()
                        .allMatch(
                                part -> first.strip().columns().allMatch(column -> part.sheetColumn(column) == column));
    }

    /** Whether a block stands beside the first, and the two agree in each column that both have. */
    private boolean hasTheFirstKeys(Part part) {
        TableBlock first = parts.get(0).block();
        Grid grid = whole.grid();
        return part.block().rows().equals(first.rows())
                && first.strip()
                        .columns()
                        .filter(column -> part.sheetColumn(column) >= 0)
                        .allMatch(column -> first.rows().stream()
                                .allMatch(row -> grid.cell(row, column)
                                        .key()
                                        .equals(grid.cell(row, part.sheetColumn(column))
                                                .key())));
    }

    /** Whether some block lacks a named column, so that a unit and period may have their values in several rows. */
    public boolean isRagged() {
        return parts.stream()
                .anyMatch(part -> IntStream.range(0, names.size())
                        .anyMatch(column -> part.sheetColumn(column) < 0
                                && !names.get(column).isEmpty()));
    }

    /** What the user calls the row in which each block's data starts. */
    public List<String> firstRows() {
        return parts.stream().map(part -> rowName(part.firstRow())).toList();
    }

    public Optional<Note> note() {
        return strayRows.isEmpty()
                ? Optional.empty()
                : Optional.of(Note.of(
                        Note.Code.ROWS_DROPPED,
                        "import.other-table",
                        Text.some(strayRows.stream().map(whole.grid()::rowName).toList())));
    }

    @Override
    public Grid sheet() {
        return whole.grid() instanceof SheetView view ? view.sheet() : whole.grid();
    }

    @Override
    public int rows() {
        return partOfRow.length;
    }

    @Override
    public int columns() {
        return names.size() + (captions.isPresent() ? 1 : 0);
    }

    @Override
    public Cell cell(int row, int column) {
        if (row >= rows() || column >= columns()) {
            return Cell.EMPTY;
        }
        if (column == names.size()) {
            Captions all = captions.orElseThrow();
            return Cell.text(
                    row > 0 ? all.texts().get(partOfRow[row]) : all.heading().isEmpty() ? CAPTIONS : all.heading());
        }
        int sheetColumn = parts.get(partOfRow[row]).sheetColumn(column);
        return row == 0
                ? Cell.text(names.get(column))
                : sheetColumn < 0 ? Cell.EMPTY : whole.grid().cell(sheetRow(row), sheetColumn);
    }

    private int sheetRow(int row) {
        Part part = parts.get(partOfRow[row]);
        return row == 0 ? part.block().headerRow() : part.block().rows().get(row - part.firstRow());
    }

    @Override
    public String address(int row, int column) {
        if (column == names.size() && captions.isPresent()) {
            Place place = captions.get().places().get(partOfRow[row]);
            return whole.grid().address(place.row(), place.column());
        }
        return whole.grid()
                .address(sheetRow(row), Math.max(0, parts.get(partOfRow[row]).sheetColumn(column)));
    }

    @Override
    public String rowName(int row) {
        return whole.grid().rowName(sheetRow(row));
    }

    /** A column of captions that the file does not name must not lend its stand-in name to the panel. */
    @Override
    public Metadata metadata() {
        return captions.filter(all -> all.heading().isEmpty()).isEmpty()
                ? Metadata.NONE
                : new Metadata(
                        Map.of(), Map.of(), Optional.empty(), Optional.empty(), Set.of(names.size()), Optional.empty());
    }

    @Override
    public Optional<Place> placeOf(int sheetRow, int sheetColumn) {
        int caption = captions.map(all -> all.places().indexOf(new Place(sheetRow, sheetColumn)))
                .orElse(-1);
        if (caption >= 0) {
            return Optional.of(new Place(parts.get(caption).firstRow(), names.size()));
        }
        for (Part part : parts) {
            int position = Collections.binarySearch(part.block().rows(), sheetRow);
            if (position >= 0 || sheetRow == part.block().headerRow()) {
                for (int column = 0; column < part.columns().length; column++) {
                    if (part.columns()[column] == sheetColumn) {
                        return Optional.of(new Place(position < 0 ? 0 : part.firstRow() + position, column));
                    }
                }
            }
        }
        return Optional.empty();
    }
}
