package org.poolbench.document.paper;

/** A piece of an equation. Either script may be empty. */
public record Symbol(String text, Style style, String subscript, String superscript) {
    public enum Style {
        /** A letter, Latin or Greek, set as mathematics. */
        LETTER,
        /** The name of a series: the user's text, in italics. */
        NAME,
        /** A function such as ln, a number, a bracket or an operator, upright. */
        PLAIN
    }

    public static Symbol letter(String text, String subscript) {
        return new Symbol(text, Style.LETTER, subscript, "");
    }

    public static Symbol plain(String text) {
        return new Symbol(text, Style.PLAIN, "", "");
    }

    public Symbol raisedTo(String power) {
        return new Symbol(text, style, subscript, power);
    }
}
