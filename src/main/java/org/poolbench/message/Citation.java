package org.poolbench.message;

import com.google.errorprone.annotations.Immutable;

/** The paper or book that a method follows. */
@Immutable
public record Citation(String authors, int year) {
    public Text text() {
        return Text.literal(authors + " (" + year + ")");
    }
}
