package org.poolbench.importing.excel;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.SheetVisibility;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.decode.DamagedFile;
import org.poolbench.importing.decode.RefusedFile;
import org.poolbench.importing.grid.Sheet;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;

/** Reads xls workbooks, which are small enough to load whole. POI opens them, and parses those from Excel 97 on. */
public final class XlsWorkbook {

    private XlsWorkbook() {}

    /** @param encoding overrules the code page of an Excel 95 workbook */
    public static Source read(Path file, Optional<Charset> encoding, Progress progress) throws IOException {

        try (POIFSFileSystem container = parsed(() -> new POIFSFileSystem(file.toFile(), true))) {
            return read(container.getRoot(), encoding, progress);
        }
    }

    private static Source read(DirectoryNode root, Optional<Charset> encoding, Progress progress) throws IOException {
        if (root.hasEntryCaseInsensitive("EncryptedPackage")) {
            throw new RefusedFile(RefusedFile.Reason.PASSWORD);
        }
        String stream = Stream.of("Workbook", "Book")
                .filter(root::hasEntryCaseInsensitive)
                .findFirst()
                .orElseThrow(() -> new RefusedFile(RefusedFile.Reason.UNKNOWN_FORMAT));
        if (Excel95Workbook.starts(content(root, stream, Excel95Workbook.SIGNATURE_BYTES))) {
            return Excel95Workbook.read(content(root, stream, Integer.MAX_VALUE), encoding, progress);
        }
        try (HSSFWorkbook workbook = parsed(() -> new HSSFWorkbook(root, false))) {
            return sheets(workbook, progress);
        }
    }

    private static Bytes content(DirectoryNode root, String stream, int most) {
        return new Bytes(parsed(() -> {
            try (InputStream in = root.createDocumentInputStream(root.getEntryCaseInsensitive(stream))) {
                return in.readNBytes(most);
            }
        }));
    }

    private static Source sheets(HSSFWorkbook workbook, Progress progress) {
        DateSystem dates =
                workbook.getInternalWorkbook().isUsing1904DateWindowing() ? DateSystem.FROM_1904 : DateSystem.FROM_1900;
        Map<Integer, String> codes = new HashMap<>();
        workbook.getInternalWorkbook()
                .getFormats()
                .forEach(format -> codes.put(format.getIndexCode(), format.getFormatString()));
        Map<Integer, Display> displays = new HashMap<>();
        List<Sheet> sheets = new ArrayList<>();
        for (int i = 0; i < workbook.getNumberOfSheets(); i++) {
            int index = i;
            progress.reached((double) index / workbook.getNumberOfSheets());
            SheetCells cells = new SheetCells(parsed(() -> workbook.getSheetName(index)), dates);
            for (Row row : workbook.getSheetAt(index)) {
                row.forEach(cell -> put(cells, cell, displays, codes));
            }
            sheets.add(cells.finish(parsed(() -> workbook.getSheetVisibility(index)) != SheetVisibility.VISIBLE));
        }
        return Source.of(sheets);
    }

    private static void put(SheetCells cells, Cell cell, Map<Integer, Display> displays, Map<Integer, String> codes) {
        int row = cell.getRowIndex();
        int column = cell.getColumnIndex();
        switch (cell.getCellType() == CellType.FORMULA
                ? parsed(cell::getCachedFormulaResultType)
                : cell.getCellType()) {
            case NUMERIC -> {
                int format = parsed(() -> cell.getCellStyle().getDataFormat());
                Display display = displays.computeIfAbsent(format, absent -> Display.of(format, codes));
                cells.number(row, column, parsed(cell::getNumericCellValue), display);
            }
            case STRING -> cells.text(row, column, parsed(cell::getStringCellValue));
            case BOOLEAN -> cells.truth(row, column, parsed(cell::getBooleanCellValue));
            case ERROR -> cells.error(row, column);
            default -> {}
        }
    }

    /** POI reports damage by exceptions of every kind, so the step must run no code but POI's. */
    private static <T> T parsed(Callable<T> step) {
        try {
            return step.call();
        } catch (EncryptedDocumentException e) {
            throw new RefusedFile(RefusedFile.Reason.PASSWORD);
        } catch (OldFileFormatException e) {
            throw new RefusedFile(RefusedFile.Reason.UNKNOWN_FORMAT);
        } catch (Exception e) {
            throw new DamagedFile(e);
        }
    }
}
