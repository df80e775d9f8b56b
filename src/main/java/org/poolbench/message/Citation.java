package org.poolbench.message;

/** The paper or book that a method follows. */
public record Citation(String authors, int year) {
    public Text text() {
        return Text.literal(authors + " (" + year + ")");
    }
}
