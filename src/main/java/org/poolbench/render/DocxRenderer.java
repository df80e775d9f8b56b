package org.poolbench.render;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.common.usermodel.PictureType;
import org.apache.poi.openxml4j.exceptions.InvalidFormatException;
import org.apache.poi.util.Units;
import org.apache.poi.xwpf.usermodel.LineSpacingRule;
import org.apache.poi.xwpf.usermodel.ParagraphAlignment;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.apache.poi.xwpf.usermodel.XWPFParagraph;
import org.apache.poi.xwpf.usermodel.XWPFRun;
import org.apache.poi.xwpf.usermodel.XWPFTable;
import org.apache.poi.xwpf.usermodel.XWPFTableCell;
import org.apache.poi.xwpf.usermodel.XWPFTableRow;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTBorder;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTPageMar;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTSectPr;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.CTTblGrid;
import org.openxmlformats.schemas.wordprocessingml.x2006.main.STBorder;
import org.poolbench.document.Alignment;
import org.poolbench.document.Block;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.message.UserError;

/** A Word document on A4, with real tables ruled as journals rule them, and its charts embedded. */
final class DocxRenderer implements Block.Visitor<XWPFParagraph> {
    /** Word's own limit on columns, and as many cells as it opens without a long wait. */
    private static final int MOST_COLUMNS = 63;
    /** Every system has it or a font of the same widths, so numbers fit their columns. */
    private static final String FONT = "Times New Roman";

    private static final int MOST_CELLS = 50_000;
    private static final int MOST_ROWS_KEPT_TOGETHER = 35;

    /** A short table that would need smaller type is continued in a second one, which repeats its labels. */
    private static final double SMALLEST_EASY_SIZE = 7.5;
    /** Lengths are in twentieths of a point. */
    private static final int MARGIN = 1247;

    private static final int TEXT_WIDTH = 11_906 - 2 * MARGIN;
    private static final int CELL_PADDING = 80;
    private static final double TALLEST_PICTURE_POINTS = 640;

    /** XML cannot hold most of these, and POI would write question marks for them. */
    private static final Pattern CONTROL = Pattern.compile("\\p{Cntrl}");

    private final XWPFDocument document;
    private final Translator translator;

    private DocxRenderer(XWPFDocument document, Translator translator) {
        this.document = document;
        this.translator = translator;
    }

    static void write(Report report, Translator translator, OutputStream out) throws IOException {
        try (XWPFDocument document = new XWPFDocument()) {
            DocxRenderer renderer = new DocxRenderer(document, translator);
            renderer.title(report.title(), 15);
            report.body().forEach(block -> block.accept(renderer));
            CTSectPr section = document.getDocument().getBody().addNewSectPr();
            section.addNewPgSz().setW(BigInteger.valueOf(TEXT_WIDTH + 2 * MARGIN));
            section.getPgSz().setH(BigInteger.valueOf(16_838));
            CTPageMar margins = section.addNewPgMar();
            Stream.<Consumer<Object>>of(margins::setLeft, margins::setRight, margins::setTop, margins::setBottom)
                    .forEach(side -> side.accept(BigInteger.valueOf(MARGIN)));
            margins.setHeader(BigInteger.valueOf(MARGIN / 2));
            margins.setFooter(BigInteger.valueOf(MARGIN / 2));
            margins.setGutter(BigInteger.ZERO);
            document.getProperties().getCoreProperties().setCreator("Poolbench");
            document.write(out);
        }
    }

    private XWPFParagraph title(Text text, int size) {
        XWPFParagraph paragraph = line(translator.text(text), size, true);
        paragraph.setSpacingBefore(14 * size);
        paragraph.setKeepNext(true);
        return paragraph;
    }

    private XWPFParagraph line(String text, double size, boolean bold) {
        XWPFParagraph paragraph = document.createParagraph();
        paragraph.setSpacingAfter(100);
        write(paragraph, text, size, bold);
        return paragraph;
    }

    private static void write(XWPFParagraph paragraph, String text, double size, boolean bold) {
        XWPFRun run = paragraph.createRun();
        run.setFontFamily(FONT, XWPFRun.FontCharRange.ascii);
        run.setFontFamily(FONT, XWPFRun.FontCharRange.hAnsi);
        // The first edition of the schema wants weight before size.
        run.setBold(bold);
        run.setFontSize(size);
        run.setText(CONTROL.matcher(text).replaceAll(" "));
    }

    @Override
    public XWPFParagraph heading(Block.Heading heading) {
        return title(heading.text(), heading.major() ? 14 : 11);
    }

    @Override
    public XWPFParagraph paragraph(Block.Paragraph paragraph) {
        boolean small =
                paragraph.tone() == Block.Paragraph.Tone.NOTE || paragraph.tone() == Block.Paragraph.Tone.WARNING;
        return line(
                translator.text(paragraph.text()), small ? 9 : 10.5, paragraph.tone() == Block.Paragraph.Tone.VERDICT);
    }

    @Override
    public XWPFParagraph facts(Block.Facts facts) {
        for (Block.Facts.Fact fact : facts.facts()) {
            XWPFParagraph paragraph = line(translator.text("render.fact", fact.label(), fact.value()), 10, false);
            paragraph.setSpacingAfter(0);
            paragraph.setKeepNext(true);
        }
        return gap();
    }

    private XWPFParagraph gap() {
        XWPFParagraph gap = line("", 4, false);
        gap.setSpacingBetween(6, LineSpacingRule.EXACT);
        return gap;
    }

    @Override
    public XWPFParagraph table(Block.Table table) {
        if (table.columns() > MOST_COLUMNS
                || (long) table.columns() * table.rows().size() > MOST_CELLS) {
            throw UserError.of("render.too-large-for-word", MOST_COLUMNS, MOST_CELLS);
        }
        List<List<Value>> rows = Stream.concat(
                        Stream.of(table.header()).filter(header -> !header.isEmpty()), table.rows().stream())
                .toList();
        if (rows.isEmpty() || table.columns() == 0) {
            return gap();
        }
        int head = rows.size() - table.rows().size();
        int[] characters = characters(rows);
        double size = fontSize(characters);
        int labels = (int) IntStream.range(0, Math.min(2, table.columns()))
                .takeWhile(c -> table.alignment(c) == Alignment.LEFT)
                .count();
        if (size < SMALLEST_EASY_SIZE
                && head > 0
                && labels > 0
                && table.columns() > labels + 3
                && rows.size() <= MOST_ROWS_KEPT_TOGETHER) {
            int middle = (labels + table.columns() + 1) / 2;
            table(table.part(labels, labels, middle));
            return table(table.part(labels, middle, table.columns()));
        }
        int[] widths = Arrays.stream(characters)
                .map(count -> (int) (10.4 * size * count) + 2 * CELL_PADDING)
                .toArray();
        XWPFTable grid = frame(rows.size(), widths);
        List<Alignment> alignments =
                IntStream.range(0, widths.length).mapToObj(table::alignment).toList();
        for (int r = 0; r < rows.size(); r++) {
            Progress.checkCancelled();
            XWPFTableRow row = grid.getRow(r);
            row.setRepeatHeader(r < head);
            for (int c = 0; c < widths.length; c++) {
                XWPFParagraph paragraph = cell(
                        row.getCell(c),
                        widths[c],
                        (r == head && head > 0) || table.rules().contains(r - head));
                paragraph.setKeepNext(rows.size() <= MOST_ROWS_KEPT_TOGETHER);
                paragraph.setAlignment(
                        switch (rows.get(r).get(c).alignment().orElse(alignments.get(c))) {
                            case LEFT -> ParagraphAlignment.LEFT;
                            case CENTRE -> ParagraphAlignment.CENTER;
                            case RIGHT -> ParagraphAlignment.RIGHT;
                        });
                write(paragraph, rows.get(r).get(c).shown(translator), size, false);
            }
        }
        return gap();
    }

    /** The length of each column's longest text. */
    private int[] characters(List<List<Value>> rows) {
        return IntStream.range(0, rows.get(0).size())
                .map(c -> rows.stream()
                                .mapToInt(row -> Math.min(45, width(row.get(c).shown(translator))))
                                .max()
                                .orElseThrow()
                        + 1)
                .toArray();
    }

    /** Capitals are half as wide again as digits, and a name in capitals would otherwise be broken in two. */
    private static int width(String text) {
        return TextRenderer.width(text)
                + (int) text.chars().filter(Character::isUpperCase).count() / 2;
    }

    /** In half points, from 6 to 10. A character of the font is about half as wide as its size. */
    private static double fontSize(int[] characters) {
        double fitting = (TEXT_WIDTH - 2 * CELL_PADDING * characters.length)
                / (10.4 * Arrays.stream(characters).sum());
        return Math.max(6, Math.min(10, Math.floor(2 * fitting) / 2));
    }

    private XWPFTable frame(int rows, int[] widths) {
        XWPFTable grid = document.createTable(rows, widths.length);
        grid.removeBorders();
        grid.setTopBorder(XWPFTable.XWPFBorderType.SINGLE, 8, 0, "000000");
        grid.setBottomBorder(XWPFTable.XWPFBorderType.SINGLE, 8, 0, "000000");
        grid.setCellMargins(15, CELL_PADDING, 15, CELL_PADDING);
        grid.setWidth(Arrays.stream(widths).sum());
        CTTblGrid columns = grid.getCTTbl().getTblGrid() == null
                ? grid.getCTTbl().addNewTblGrid()
                : grid.getCTTbl().getTblGrid();
        columns.getGridColList().clear();
        Arrays.stream(widths).forEach(width -> columns.addNewGridCol().setW(BigInteger.valueOf(width)));
        return grid;
    }

    private static XWPFParagraph cell(XWPFTableCell cell, int width, boolean ruled) {
        cell.setWidth(Integer.toString(width));
        if (ruled) {
            CTBorder rule = cell.getCTTc().getTcPr().addNewTcBorders().addNewTop();
            rule.setVal(STBorder.SINGLE);
            rule.setSz(BigInteger.valueOf(4));
        }
        XWPFParagraph paragraph = cell.getParagraphs().get(0);
        paragraph.setSpacingAfter(0);
        return paragraph;
    }

    @Override
    public XWPFParagraph picture(Block.Picture picture) {
        // A remark between a heading and its picture would otherwise strand both on the page before.
        document.getLastParagraph().setKeepNext(true);
        for (Drawing drawing : Drawings.pages(picture, translator)) {
            double scale = Math.min(
                    TEXT_WIDTH / 20.0 / Math.max(drawing.width(), Drawings.WIDTH),
                    TALLEST_PICTURE_POINTS / drawing.height());
            try {
                document.createParagraph()
                        .createRun()
                        .addPicture(
                                new ByteArrayInputStream(Images.png(drawing, 2.5)),
                                PictureType.PNG,
                                translator.text("render.graph"),
                                Units.toEMU(scale * drawing.width()),
                                Units.toEMU(scale * drawing.height()));
            } catch (IOException | InvalidFormatException e) {
                throw new UncheckedIOException(new IOException(e));
            }
        }
        return gap();
    }

    /** A button has no place on paper. */
    @Override
    public XWPFParagraph offer(Block.Offer offer) {
        return gap();
    }
}
