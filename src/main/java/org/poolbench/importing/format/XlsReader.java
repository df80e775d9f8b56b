package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.ss.usermodel.Sheet;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.grid.StoredGrid;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;

/** Reads Excel 97-2003 workbooks, which are small enough to load whole. */
final class XlsReader implements FormatReader {
    @Override
    public boolean recognises(String head) {
        return head.startsWith("\u00D0\u00CF\u0011\u00E0");
    }

    @Override
    public Source read(Path file, Options options, Progress progress) throws IOException {
        return Workbook.read(file, progress);
    }

    /** Apart, so that POI is not loaded until a workbook is opened. */
    private static final class Workbook {
        static Source read(Path file, Progress progress) throws IOException {
            String name = String.valueOf(file.getFileName());
            try (POIFSFileSystem container = new POIFSFileSystem(file.toFile(), true)) {
                if (container.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
                    throw UserError.of("import.password", name);
                }
                if (!container.getRoot().hasEntryCaseInsensitive("Workbook")) {
                    throw UserError.of("import.unknown-format", name);
                }
                try (HSSFWorkbook workbook = new HSSFWorkbook(container.getRoot(), false)) {
                    ExcelDates dates =
                            new ExcelDates(workbook.getInternalWorkbook().isUsing1904DateWindowing());
                    List<Grid> grids = new ArrayList<>();
                    for (Sheet sheet : workbook) {
                        progress.reached((double) grids.size() / workbook.getNumberOfSheets());
                        StoredGrid grid = new StoredGrid(sheet.getSheetName());
                        sheet.forEach(row -> row.forEach(cell -> put(grid, cell, dates)));
                        grids.add(grid);
                    }
                    return Source.of(grids);
                }
            } catch (EncryptedDocumentException e) {
                throw UserError.of("import.password", name);
            } catch (OldFileFormatException e) {
                throw UserError.of("import.unknown-format", name);
            }
        }

        private static void put(StoredGrid grid, Cell cell, ExcelDates dates) {
            int row = cell.getRowIndex();
            int column = cell.getColumnIndex();
            switch (cell.getCellType() == CellType.FORMULA ? cell.getCachedFormulaResultType() : cell.getCellType()) {
                case NUMERIC -> {
                    if (DateUtil.isCellDateFormatted(cell)) {
                        dates.put(grid, row, column, cell.getNumericCellValue());
                    } else {
                        grid.putNumber(row, column, cell.getNumericCellValue());
                    }
                }
                case STRING -> grid.putText(row, column, cell.getStringCellValue());
                case BOOLEAN -> grid.putNumber(row, column, cell.getBooleanCellValue() ? 1 : 0);
                case ERROR -> grid.putText(row, column, "#N/A");
                default -> {}
            }
        }
    }
}
