package org.poolbench.expr;

/** Why an expression has no value in a row. */
public enum Gap {
    MISSING,
    LAG,
    LOG,
    UNDEFINED,
    NO_CLUSTER,
    NO_GROUP,
    NO_WEIGHT,
    ZERO_WEIGHT
}
