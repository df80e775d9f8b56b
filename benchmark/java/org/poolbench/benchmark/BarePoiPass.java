package org.poolbench.benchmark;

import java.io.InputStream;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.apache.poi.xssf.eventusermodel.XSSFSheetXMLHandler;
import org.xml.sax.InputSource;
import org.xml.sax.XMLReader;

/** Counts the cells of a workbook's first sheet with POI's event handler, formatting and keeping none of them. */
public final class BarePoiPass implements XSSFSheetXMLHandler.SheetContentsHandler {
    private long cells;

    public static void main(String[] arguments) throws Exception {
        BarePoiPass counter = new BarePoiPass();
        try (OPCPackage book = OPCPackage.open(arguments[0], PackageAccess.READ);
                InputStream sheet = new XSSFReader(book).getSheetsData().next()) {
            XMLReader parser = XMLHelper.newXMLReader();
            parser.setContentHandler(new XSSFSheetXMLHandler(
                    null, new ReadOnlySharedStringsTable(book), counter, new DataFormatter(), false));
            parser.parse(new InputSource(sheet));
        }
        System.out.println(counter.cells);
    }

    @Override
    public void startRow(int row) {}

    @Override
    public void endRow(int row) {}

    @Override
    public void cell(String reference, String value, Comment comment) {
        cells++;
    }
}
