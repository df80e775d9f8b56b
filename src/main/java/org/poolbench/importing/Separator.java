package org.poolbench.importing;

import org.poolbench.message.Choice;

/** What separates the fields of a text file. */
public enum Separator implements Choice {
    TAB("tab", "import.separator-tab", '\t'),
    SEMICOLON("semicolon", "import.separator-semicolon", ';'),
    BAR("bar", "import.separator-bar", '|'),
    COMMA("comma", "import.separator-comma", ','),
    SPACE("space", "import.separator-space", ' '),
    WIDE_SPACE("spaces", "import.separator-spaces", ' ');

    private final Wording wording;
    private final char character;

    Separator(String word, String key, char character) {
        this.wording = new Wording(word, key);
        this.character = character;
    }

    @Override
    public Wording wording() {
        return wording;
    }

    public char character() {
        return character;
    }

    public boolean isSpace() {
        return character == ' ';
    }
}
