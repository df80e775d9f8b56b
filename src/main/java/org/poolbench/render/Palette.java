package org.poolbench.render;

import java.awt.Color;
import java.awt.Font;
import org.poolbench.document.Layer;

/** The colours and fonts of pictures. */
final class Palette {
    static final Color INK = new Color(0x24292F);
    static final Color MUTED = new Color(0x57606A);
    static final Color LINE = new Color(0x8C959F);
    static final Color GRID = new Color(0xEAEEF2);

    /** Okabe and Ito's colours, which the colour-blind can tell apart, and then Paul Tol's muted ones. */
    private static final int[] SERIES = {
        0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x332288, 0x999933, 0x882255, 0x44AA99, 0x777777,
        0xAA4499
    };

    private Palette() {}

    static Color of(int colour) {
        return colour == Layer.GREY ? LINE : colour == Layer.BLACK ? INK : new Color(SERIES[colour % SERIES.length]);
    }

    /** The logical font falls back on the system's for Japanese. */
    static Font font(int size, boolean bold) {
        return new Font(Font.SANS_SERIF, bold ? Font.BOLD : Font.PLAIN, size);
    }
}
