package org.poolbench.render;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.poolbench.CommandRunner;
import org.poolbench.Run;
import org.w3c.dom.NodeList;

class ExportTest {
    private static final List<String> UNITS = List.of("=1+1", "<b>", "a_b & 5%");

    @TempDir
    Path folder;

    private CommandRunner runner;

    @BeforeEach
    void importAwkwardNames() throws IOException {
        List<String> lines = new ArrayList<>(List.of("firm,year,y,x"));
        Random random = new Random(1);
        for (String unit : UNITS) {
            for (int year = 2001; year <= 2006; year++) {
                lines.add(unit + "," + year + "," + random.nextGaussian() + "," + random.nextGaussian());
            }
        }
        Files.write(folder.resolve("data.csv"), lines);
        runner = new CommandRunner(folder).run("import \"data.csv\"", "equation within.ls(cx=f) y c x");
    }

    private Path exported(String view, String extension) {
        runner.run(view, "export \"out." + extension + "\"");
        return folder.resolve("out." + extension);
    }

    private static List<String> cells(XWPFDocument document) {
        return document.getTables().stream()
                .flatMap(table -> table.getRows().stream())
                .flatMap(row -> row.getTableCells().stream())
                .map(XWPFTableCell::getText)
                .toList();
    }

    private static List<Cell> cells(XSSFWorkbook workbook) {
        List<Cell> cells = new ArrayList<>();
        workbook.forEach(sheet -> sheet.forEach(row -> row.forEach(cells::add)));
        return cells;
    }

    private static long inkedPixels(BufferedImage image) {
        return Arrays.stream(image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
                .filter(colour -> colour != 0xFFFFFFFF)
                .count();
    }

    @Test
    void docxHasTheCellsOfTheTable() throws IOException {
        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(exported("compare", "docx")))) {
            assertThat(document.getTables()).hasSize(1);
            assertThat(document.getTables().get(0).getRows().stream()
                            .skip(1)
                            .map(row -> row.getTableCells().stream()
                                    .map(XWPFTableCell::getText)
                                    .collect(Collectors.joining("|"))))
                    .containsExactlyElementsOf(runner.table("compare"));
        }
    }

    @Test
    void docxKeepsNamesAsText() throws IOException {
        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(exported("effects", "docx")))) {
            assertThat(cells(document)).containsAll(UNITS);
        }
    }

    @Test
    void xlsxKeepsNamesAsTextAndNumbersAsNumbers() throws IOException {
        double intercept = runner.output("output").number("effects", "crossSection", "<b>", "intercept");
        try (XSSFWorkbook workbook = new XSSFWorkbook(Files.newInputStream(exported("effects", "xlsx")))) {
            List<Cell> cells = cells(workbook);
            assertThat(cells).extracting(Cell::getCellType).doesNotContain(CellType.FORMULA);
            assertThat(cells)
                    .filteredOn(cell -> cell.getCellType() == CellType.STRING)
                    .extracting(Cell::getStringCellValue)
                    .containsAll(UNITS);
            assertThat(cells)
                    .filteredOn(cell -> cell.getCellType() == CellType.NUMERIC)
                    .extracting(Cell::getNumericCellValue)
                    .contains(intercept);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"effects", "sheet(layout=grid) y", "describe(c) y", "report"})
    void htmlEscapesNames(String view) {
        assertThat(exported(view, "html"))
                .content(StandardCharsets.UTF_8)
                .contains(">=1+1<", ">&lt;b&gt;<", ">a_b &amp; 5%<")
                .doesNotContain("<b>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"effects", "sheet(layout=grid) y", "line y", "report"})
    void latexEscapesNamesInBooktabsTables(String view) {
        assertThat(exported(view, "tex"))
                .content(StandardCharsets.UTF_8)
                .contains("\\toprule", "\\bottomrule", "=1+1", "\\textless{}b\\textgreater{}", "a\\_b \\& 5\\%")
                .doesNotContain("<b>", "a_b")
                .endsWith("\\end{document}\n");
    }

    @Test
    void csvMarksAFormulaAsText() throws IOException {
        assertThat(Files.readAllLines(exported("sheet", "csv")).stream()
                        .skip(1)
                        .map(line -> line.substring(0, line.indexOf(',')))
                        .distinct())
                .containsExactly("'=1+1", "<b>", "a_b & 5%");
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx"})
    void awkwardNamesComeBackFromExportedData(String extension) {
        assertThat(Run.on(exported("sheet", extension), "sheet").rows())
                .isEqualTo(runner.output("sheet").rows());
    }

    @Test
    void svgHoldsNamesAsText() throws Exception {
        NodeList texts = DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(Files.readString(exported("boxplot y", "svg"))
                        .replaceFirst("<!DOCTYPE[^>]*>", "")
                        .getBytes(StandardCharsets.UTF_8)))
                .getElementsByTagName("text");

        assertThat(IntStream.range(0, texts.getLength())
                        .mapToObj(i -> texts.item(i).getTextContent()))
                .containsAll(UNITS);
    }

    @Test
    void pngIsDrawnAtPrintResolution() throws IOException {
        Path file = exported("line y", "png");
        byte[] bytes = Files.readAllBytes(file);
        int pixelsPerMetre =
                ByteBuffer.wrap(bytes).getInt(new String(bytes, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4);
        BufferedImage image = ImageIO.read(file.toFile());

        assertThat(pixelsPerMetre * 0.0254).isCloseTo(300, within(0.1));
        assertThat(image.getWidth()).isGreaterThan(6 * 300);
        assertThat(inkedPixels(image)).isGreaterThan(10_000);
    }

    @Test
    void pdfIsOneDrawnPage() throws IOException {
        try (PDDocument document = Loader.loadPDF(exported("boxplot y", "pdf").toFile())) {
            assertThat(document.getNumberOfPages()).isOne();
            assertThat(inkedPixels(new PDFRenderer(document).renderImage(0))).isGreaterThan(1000);
        }
    }

    @Test
    void aGraphExportsItsData() {
        assertThat(exported("scat x y", "csv"))
                .content(StandardCharsets.UTF_8)
                .contains(
                        "firm,year,x,y",
                        runner.output("sheet x y").rows().get(6).replace('|', ','));
    }

    @Test
    void theWholeReportHasEquationsTestsGraphsAndTheLog() throws IOException {
        runner.run("fixedtest", "equation pooled.ls y c x", "scat x y", "report \"whole.docx\"");

        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(folder.resolve("whole.docx")))) {
            assertThat(document.getParagraphs())
                    .extracting(XWPFParagraph::getText)
                    .contains("Comparison of equations");
            assertThat(cells(document)).containsAll(UNITS).contains("within", "pooled", "Cross-section F", "scat x y");
            assertThat(document.getAllPictures())
                    .hasSameSizeAs(runner.report("report").pictures())
                    .hasSizeGreaterThan(2);
            assertThat(inkedPixels(ImageIO.read(new ByteArrayInputStream(
                            document.getAllPictures().get(0).getData()))))
                    .isPositive();
        }
    }

    @Test
    void theReportOfEveryMethodHasNoPartMissing() {
        new CommandRunner(folder, CommandRunner.everything()).run("report \"whole.txt\"");

        assertThat(folder.resolve("whole.txt"))
                .content(StandardCharsets.UTF_8)
                .contains("Hansen", "Levin-Lin-Chu", "Wald", "orphan")
                .doesNotContain(".output:", ".effects:", ".fixedtest:");
    }

    @Test
    void aRefusedExportWritesNothing() {
        assertThat(runner.refusal("export \"out.doc\"")).contains("out.doc", ".docx");
        assertThat(runner.refusal("sheet", "export \"out.png\"")).contains("graph");
        assertThat(new CommandRunner(folder).refusal("export \"out.csv\"")).contains("no output");
        assertThat(folder).isDirectoryNotContaining(file -> !file.endsWith("data.csv"));
    }

    @Test
    void aTableTooWideForThePageGoesOnInASecondOne() throws IOException {
        CommandRunner.on("grunfeld", folder).run("describe inv (value*1e9)", "export \"wide.docx\"");

        try (XWPFDocument document = new XWPFDocument(Files.newInputStream(folder.resolve("wide.docx")))) {
            assertThat(document.getTables().get(0).getText())
                    .startsWith("Variable\tObservations")
                    .doesNotContain("Prob.");
            assertThat(document.getTables().get(1).getText())
                    .startsWith("Variable\t")
                    .contains("Prob.", "inv\t");
        }
    }
}
