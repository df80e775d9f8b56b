package org.poolbench.render.word;

/** The paragraph styles of {@code word/styles.xml}. All fonts and sizes are there, so that a template can replace them. */
public enum WordStyle {
    NORMAL("Normal"),
    HEADING_1("Heading1"),
    HEADING_2("Heading2"),
    HEADING_3("Heading3"),
    CAPTION("Caption"),
    BIBLIOGRAPHY("Bibliography"),
    EQUATION("Equation"),
    FIGURE("Figure"),
    NOTE("Note"),
    FACT("Fact"),
    REMARK("Remark"),
    SMALL_REMARK("RemarkSmall"),
    /** The space under a table that has no note. Without a paragraph between them, Word joins two tables. */
    TABLE_END("TableEnd"),
    TABLE_TEXT("TableText"),
    TABLE_TEXT_SMALL("TableTextSmall"),
    TABLE_TEXT_SMALLEST("TableTextSmallest");

    private final String id;

    WordStyle(String id) {
        this.id = id;
    }

    public String paragraph(String runs) {
        return paragraph(false, "", runs);
    }

    /** @param kept whether it stays on the page of the next one */
    public String paragraph(boolean kept, String runs) {
        return paragraph(kept, "", runs);
    }

    /** For a heading that takes no number. */
    public String unnumbered(String runs) {
        return paragraph(
                false,
                "<w:numPr><w:ilvl w:val=\"0\"/><w:numId w:val=\"0\"/></w:numPr><w:ind w:left=\"0\" w:firstLine=\"0\"/>",
                runs);
    }

    /** @param properties in the order of the schema */
    String paragraph(boolean kept, String properties, String runs) {
        return "<w:p><w:pPr><w:pStyle w:val=\"" + id + "\"/>" + (kept ? "<w:keepNext/>" : "") + properties + "</w:pPr>"
                + runs + "</w:p>";
    }
}
