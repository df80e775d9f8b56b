package org.poolbench.importing.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.importing.Limits;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/** Gathers the text of values and strings in a workbook's XML, without the phonetic guides of Japanese Excel. */
abstract class XlsxText extends DefaultHandler {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private final StringBuilder text = new StringBuilder();
    private boolean inText;
    private boolean inGuide;

    abstract void open(String name, Attributes attributes);

    abstract void close(String name);

    final String takeText() {
        String taken = text.toString();
        text.setLength(0);
        return taken.contains("_x")
                ? ESCAPE.matcher(taken)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : taken;
    }

    @Override
    public final void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
        inText = name.equals("v") || name.equals("t");
        inGuide |= name.equals("rPh");
        open(name, attributes);
    }

    @Override
    public final void endElement(String uri, String name, String qualifiedName) {
        inText = false;
        inGuide &= !name.equals("rPh");
        close(name);
    }

    @Override
    public final void characters(char[] characters, int start, int length) {
        if (inText && !inGuide && text.length() < Limits.CELL_CHARACTERS) {
            text.append(characters, start, length);
        }
    }
}
