package org.poolbench.document.paper;

/** An entry in a list of references. Its middle, the journal or the book, is in italics. */
public record Reference(String before, String italic, String after) {
    public String text() {
        return before + italic + after;
    }
}
