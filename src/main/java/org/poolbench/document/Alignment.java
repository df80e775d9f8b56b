package org.poolbench.document;

/** Where a cell's content stands in its column. */
public enum Alignment {
    LEFT,
    CENTRE,
    RIGHT
}
