package org.poolbench.importing.stata;

/** The widths of a dta file's fields, in bytes, which have grown from format to format. */
record StataRelease(int number) {
    static final int OLDEST = 104;
    static final int NEWEST = 119;

    /** From 117 on, sections stand between tags. */
    boolean isTagged() {
        return number >= 117;
    }

    boolean isUnicode() {
        return number >= 118;
    }

    /** Before 113 there was one missing value, and the codes just below it were numbers. */
    boolean hasLetteredMissing() {
        return number >= 113;
    }

    /** Stata 5 and earlier. */
    boolean isEarly() {
        return number <= 105;
    }

    /** Before 111 a type is a letter. */
    boolean hasNumberedTypes() {
        return number >= 111;
    }

    int variableCount() {
        return number >= 119 ? 4 : 2;
    }

    int rowCount() {
        return isUnicode() ? 8 : 4;
    }

    int name() {
        return isUnicode() ? 129 : number >= 110 ? 33 : 9;
    }

    int format() {
        return isUnicode() ? 57 : number >= 114 ? 49 : number >= 105 ? 12 : 7;
    }

    int label() {
        return isUnicode() ? 321 : isEarly() ? 32 : 81;
    }

    int timestamp() {
        return number >= 105 ? 18 : 0;
    }

    /** 0 where there are no characteristics. */
    int characteristicLength() {
        return number >= 110 ? 4 : number >= 105 ? 2 : 0;
    }
}
