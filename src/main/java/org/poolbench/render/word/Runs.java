package org.poolbench.render.word;

import org.poolbench.render.Markup;
import org.poolbench.render.RaisedText;

/** What a paragraph holds: text, fields and bookmarks. */
public final class Runs {
    public static final String TAB = "<w:r><w:tab/></w:r>";
    static final String LINE_BREAK = "<w:r><w:br/></w:r>";

    private Runs() {}

    public static String text(String text) {
        return RaisedText.set(
                text,
                plain -> run("", plain),
                power -> run("<w:vertAlign w:val=\"superscript\"/>", power),
                index -> run("<w:vertAlign w:val=\"subscript\"/>", index));
    }

    public static String italic(String text) {
        return run("<w:rStyle w:val=\"Emphasis\"/>", text);
    }

    public static String bold(String text) {
        return run("<w:rStyle w:val=\"Strong\"/>", text);
    }

    private static String run(String properties, String text) {
        return text.isEmpty()
                ? ""
                : "<w:r>" + (properties.isEmpty() ? "" : "<w:rPr>" + properties + "</w:rPr>")
                        + "<w:t xml:space=\"preserve\">" + Markup.escape(text) + "</w:t></w:r>";
    }

    /** @param shown its value until Word next works it out */
    public static String field(String instruction, String shown) {
        return fieldMark("begin") + "<w:r><w:instrText xml:space=\"preserve\"> " + Markup.escape(instruction)
                + " </w:instrText></w:r>" + fieldMark("separate") + text(shown) + fieldMark("end");
    }

    private static String fieldMark(String type) {
        return "<w:r><w:fldChar w:fldCharType=\"" + type + "\"/></w:r>";
    }

    public static String bookmark(int id, String name, String runs) {
        return "<w:bookmarkStart w:id=\"" + id + "\" w:name=\"" + name + "\"/>" + runs + "<w:bookmarkEnd w:id=\"" + id
                + "\"/>";
    }
}
