package org.poolbench.render;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** A drawing as one PDF page of its own size. Letters become outlines, so no font needs embedding. */
final class PdfWriter {
    private static final float POINTS_IN_A_PIXEL = 0.75f;

    private PdfWriter() {}

    static void write(Drawing drawing, OutputStream out) throws IOException {
        try (PDDocument document = new PDDocument()) {
            PDRectangle size =
                    new PDRectangle(POINTS_IN_A_PIXEL * drawing.width(), POINTS_IN_A_PIXEL * drawing.height());
            PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, size);
            graphics.scale(POINTS_IN_A_PIXEL, POINTS_IN_A_PIXEL);
            Drawings.paintOnWhite(drawing, graphics);
            graphics.dispose();
            PDPage page = new PDPage(size);
            document.addPage(page);
            try (PDPageContentStream content = new PDPageContentStream(document, page)) {
                content.drawForm(graphics.getXFormObject());
            }
            document.save(out);
        }
    }
}
