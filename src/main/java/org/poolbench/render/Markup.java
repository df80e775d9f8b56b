package org.poolbench.render;

import java.util.regex.Pattern;

/** Any text as the content of XML or HTML. */
public final class Markup {
    /** XML cannot hold most of these. */
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cntrl}\\p{Cs}\\x{FFFE}\\x{FFFF}]");

    private Markup() {}

    public static String escape(String text) {
        return FORBIDDEN
                .matcher(text)
                .replaceAll(" ")
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }
}
