package org.poolbench.importing.excel;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.poolbench.importing.decode.DamagedFile;
import org.poolbench.importing.decode.RefusedFile;
import org.poolbench.importing.excel.XlsxParts.Link;
import org.poolbench.importing.grid.Sheet;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;

/** Streams the sheets of an xlsx workbook. */
public final class XlsxWorkbook {
    private record Tab(String name, String link, boolean hidden) {}

    private record Contents(List<Tab> tabs, DateSystem dates) {}

    private final XlsxParts parts;
    private final String workbook;
    private final List<Link> links;

    private XlsxWorkbook(XlsxParts parts, String workbook) throws IOException {
        this.parts = parts;
        this.workbook = workbook;
        this.links = parts.links(workbook);
    }

    public static Source read(Path file, Progress progress) throws IOException {
        try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            XlsxParts parts = new XlsxParts(zip, progress);
            Optional<String> main = linked(parts.links(""), "officeDocument")
                    .or(() -> Optional.of("xl/workbook.xml").filter(parts::has));
            // Word's files and xlsb are archives of the same kind.
            if (main.isEmpty()
                    || main.get().endsWith(".bin")
                    || !parts.read(main.get(), XmlCursor::name).equals("workbook")) {
                throw new RefusedFile(RefusedFile.Reason.UNKNOWN_FORMAT);
            }
            return new XlsxWorkbook(parts, main.get()).sheets();
        } catch (ZipException | EOFException e) {
            throw new DamagedFile(e);
        }
    }

    private static Optional<String> linked(List<Link> links, String kind) {
        return links.stream()
                .filter(link -> link.kind().equals(kind))
                .map(Link::part)
                .findFirst();
    }

    private Source sheets() throws IOException {
        Contents contents = parts.read(workbook, XlsxWorkbook::contents);
        List<Display> styles = optional("styles", XlsxWorkbook::styles);
        List<String> strings = optional("sharedStrings", XlsxWorkbook::strings);
        List<Sheet> sheets = new ArrayList<>();
        for (Tab tab : contents.tabs()) {
            Link link = links.stream()
                    .filter(candidate -> candidate.id().equals(tab.link()))
                    .findFirst()
                    .orElseThrow(() -> new DamagedFile("A sheet has a part"));
            if (link.kind().equals("worksheet")) {
                XlsxSheet sheet = new XlsxSheet(new SheetCells(tab.name(), contents.dates()), strings, styles);
                sheets.add(parts.read(link.part(), sheet::read).finish(tab.hidden()));
            }
        }
        return Source.of(sheets);
    }

    /** Some writers leave out the link to such a part, and others link to one that they never wrote. */
    private <T> List<T> optional(String kind, Function<XmlCursor, List<T>> reading) throws IOException {
        String part = linked(links, kind).orElse(XlsxParts.resolve(workbook, kind + ".xml"));
        return parts.has(part) ? parts.read(part, reading) : List.of();
    }

    private static Contents contents(XmlCursor xml) {
        List<Tab> tabs = new ArrayList<>();
        DateSystem dates = DateSystem.FROM_1900;
        while (xml.nextChild(1)) {
            if (xml.name().equals("workbookPr")) {
                dates = xml.flag("date1904", false)
                        ? DateSystem.FROM_1904
                        : xml.flag("dateCompatibility", true) ? DateSystem.FROM_1900 : DateSystem.FROM_1899;
            } else if (xml.name().equals("sheets")) {
                while (xml.nextChild(2, "sheet")) {
                    tabs.add(new Tab(
                            XlsxText.unescaped(xml.attribute("name", "")),
                            xml.attribute("id", ""),
                            List.of("hidden", "veryHidden").contains(xml.attribute("state", ""))));
                }
            }
        }
        // A macro module from an old workbook is listed without a part.
        tabs.removeIf(tab -> tab.link().isEmpty());
        return new Contents(tabs, dates);
    }

    /** What each cell style shows. */
    private static List<Display> styles(XmlCursor xml) {
        Map<Integer, String> codes = new HashMap<>();
        List<Integer> formats = new ArrayList<>();
        while (xml.nextChild(1)) {
            if (xml.name().equals("numFmts")) {
                while (xml.nextChild(2, "numFmt")) {
                    codes.put(xml.count("numFmtId", 0), XlsxText.unescaped(xml.attribute("formatCode", "")));
                }
            } else if (xml.name().equals("cellXfs")) {
                while (xml.nextChild(2, "xf")) {
                    formats.add(xml.count("numFmtId", 0));
                }
            }
        }
        return formats.stream().map(format -> Display.of(format, codes)).toList();
    }

    private static List<String> strings(XmlCursor xml) {
        List<String> strings = new ArrayList<>();
        while (xml.nextChild(1, "si")) {
            strings.add(XlsxText.read(xml));
        }
        return strings;
    }
}
