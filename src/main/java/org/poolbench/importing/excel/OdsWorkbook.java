package org.poolbench.importing.excel;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.poolbench.importing.decode.DamagedFile;
import org.poolbench.importing.decode.RefusedFile;
import org.poolbench.importing.grid.Sheet;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;

/** Streams the sheets of an OpenDocument spreadsheet. */
public final class OdsWorkbook {
    private static final String MANIFEST = "meta-inf/manifest.xml";

    private OdsWorkbook() {}

    public static Source read(Path file, Progress progress) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            XlsxParts parts = new XlsxParts(zip, progress);
            if (parts.has(MANIFEST) && parts.read(MANIFEST, OdsWorkbook::isEncrypted)) {
                throw new RefusedFile(RefusedFile.Reason.PASSWORD);
            }
            return parts.read("content.xml", OdsWorkbook::content);
        } catch (ZipException | EOFException e) {
            throw new DamagedFile(e);
        }
    }

    private static boolean isEncrypted(XmlCursor xml) {
        while (xml.nextBelow(1)) {
            if (xml.name().equals("encryption-data")) {
                return true;
            }
        }
        return false;
    }

    static Source content(XmlCursor xml) {
        Set<String> hiddenStyles = new HashSet<>();
        while (xml.nextChild(1)) {
            if (xml.name().equals("automatic-styles")) {
                readHiddenStyles(xml, hiddenStyles);
            } else if (xml.name().equals("body") && xml.nextChild(2, "spreadsheet")) {
                return sheets(xml, hiddenStyles);
            }
        }
        throw new RefusedFile(RefusedFile.Reason.UNKNOWN_FORMAT);
    }

    private static void readHiddenStyles(XmlCursor xml, Set<String> hidden) {
        while (xml.nextChild(2, "style")) {
            String name = xml.attribute("name", "");
            if (xml.nextChild(3, "table-properties") && !xml.flag("display", true)) {
                hidden.add(name);
            }
        }
    }

    private static Source sheets(XmlCursor xml, Set<String> hiddenStyles) {
        List<Sheet> sheets = new ArrayList<>();
        long cells = 0;
        while (xml.nextChild(3, "table")) {
            boolean hidden = hiddenStyles.contains(xml.attribute("style-name", ""));
            OdsSheet sheet = new OdsSheet(new SheetCells(xml.attribute("name", ""), DateSystem.FROM_1899), cells);
            sheets.add(sheet.read(xml).finish(hidden));
            cells = sheet.cellsSoFar();
        }
        return Source.of(sheets);
    }
}
