package org.poolbench.importing.excel;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The strings of an xlsx workbook. */
final class XlsxText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    private XlsxText() {}

    /** A shared or inline string: its plain text and its runs, without the phonetic guides of Japanese Excel. */
    static String read(XmlCursor xml) {
        StringBuilder text = new StringBuilder();
        int string = xml.depth();
        while (xml.nextChild(string)) {
            if (xml.name().equals("t")) {
                xml.appendText(text);
            } else if (xml.name().equals("r")) {
                while (xml.nextChild(string + 1, "t")) {
                    xml.appendText(text);
                }
            }
        }
        return unescaped(text.toString());
    }

    /** A character that XML cannot hold is written like _x000D_. */
    static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
    }
}
