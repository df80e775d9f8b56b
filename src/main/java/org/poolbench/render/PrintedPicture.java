package org.poolbench.render;

import java.awt.Color;
import java.util.List;
import org.poolbench.document.Block;
import org.poolbench.message.Translator;

/** A picture, or a page of one, as it goes into a document. Its size is in screen pixels. */
public final class PrintedPicture {
    /** The text of an A4 page, at 96 to the inch. A chart drawn this wide has labels of nine points. */
    public static final int WIDTH = 604;

    private final Drawing drawing;

    private PrintedPicture(Drawing drawing) {
        this.drawing = drawing;
    }

    public static List<PrintedPicture> of(Block.Picture picture, Translator translator) {
        List<Drawing> pages = picture instanceof Block.Single single
                ? List.of(Drawings.single(picture, single.style().width().orElse(WIDTH), translator))
                : Drawings.pages(picture, translator);
        return pages.stream().map(PrintedPicture::new).toList();
    }

    public int width() {
        return drawing.width();
    }

    public int height() {
        return drawing.height();
    }

    /** At 300 dots to the inch, once it is fitted to the text. */
    public byte[] png() {
        return Images.png(drawing, Images.PRINT_SCALE * WIDTH / Math.max(WIDTH, width()));
    }

    /** Of a layer, for a format that draws its charts itself. */
    public static Color colour(int position) {
        return Palette.of(position);
    }
}
