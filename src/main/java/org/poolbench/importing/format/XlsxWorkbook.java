package org.poolbench.importing.format;

import com.fasterxml.aalto.sax.SAXParserFactoryImpl;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.LongConsumer;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.openxml4j.opc.PackagePart;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.grid.StoredGrid;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/** Streams the parts of an xlsx workbook through POI's event model. */
final class XlsxWorkbook {
    private static final String PART = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

    private final LongConsumer onBytes;

    XlsxWorkbook(LongConsumer onBytes) {
        this.onBytes = onBytes;
    }

    Source read(Path file) throws IOException {
        try {
            OPCPackage container = OPCPackage.open(file.toFile(), PackageAccess.READ);
            try {
                return read(container);
            } finally {
                container.revert();
            }
        } catch (OpenXML4JException | SAXException | ParserConfigurationException e) {
            throw new IOException(e);
        }
    }

    private Source read(OPCPackage container)
            throws IOException, OpenXML4JException, SAXException, ParserConfigurationException {
        XSSFReader reader = new XSSFReader(container, true);
        Settings settings = new Settings();
        parse(reader.getWorkbookData(), settings);
        for (PackagePart part : container.getPartsByContentType(PART + "styles+xml")) {
            parse(part.getInputStream(), settings);
        }
        SharedStrings strings = new SharedStrings();
        for (PackagePart part : container.getPartsByContentType(PART + "sharedStrings+xml")) {
            parse(part.getInputStream(), strings);
        }
        List<Grid> grids = new ArrayList<>();
        XSSFReader.SheetIterator sheets = reader.getSheetIterator();
        while (sheets.hasNext()) {
            InputStream sheet = sheets.next();
            StoredGrid grid = new StoredGrid(sheets.getSheetName());
            parse(sheet, new XlsxSheet(grid, strings.all, settings.dateStyles, new ExcelDates(settings.from1904)));
            grids.add(grid);
        }
        return Source.of(grids);
    }

    private void parse(InputStream part, DefaultHandler handler)
            throws IOException, SAXException, ParserConfigurationException {
        try (InputStream in = new WatchedStream(part, onBytes)) {
            // Aalto is faster than the JDK's parser, and has no means of expanding entities or fetching a DTD.
            XMLReader parser = new SAXParserFactoryImpl().newSAXParser().getXMLReader();
            parser.setContentHandler(handler);
            parser.setErrorHandler(handler);
            parser.parse(new InputSource(in));
        }
    }

    /** The date system, and which cell styles show a date. */
    private static final class Settings extends DefaultHandler {
        final BitSet dateStyles = new BitSet();
        boolean from1904;

        private final Map<Integer, String> formats = new HashMap<>();
        private int style = -1;

        @Override
        public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
            switch (name) {
                case "workbookPr" ->
                    from1904 |= Set.of("1", "true").contains(String.valueOf(attributes.getValue("date1904")));
                case "numFmt" -> formats.putIfAbsent(formatId(attributes), attributes.getValue("formatCode"));
                case "cellXfs" -> style = 0;
                case "xf" -> {
                    if (style >= 0) {
                        dateStyles.set(style++, isDate(formatId(attributes)));
                    }
                }
                default -> {}
            }
        }

        private static int formatId(Attributes attributes) {
            return Integer.parseInt(Objects.requireNonNullElse(attributes.getValue("numFmtId"), "0"));
        }

        private boolean isDate(int id) {
            boolean eastAsianDate = !formats.containsKey(id) && ((id >= 27 && id <= 36) || (id >= 50 && id <= 58));
            return eastAsianDate
                    || DateUtil.isADateFormat(id, formats.getOrDefault(id, BuiltinFormats.getBuiltinFormat(id)));
        }
    }

    private static final class SharedStrings extends XlsxText {
        final List<String> all = new ArrayList<>();

        @Override
        void open(String name, Attributes attributes) {}

        @Override
        void close(String name) {
            if (name.equals("si")) {
                all.add(takeText());
            }
        }
    }
}
