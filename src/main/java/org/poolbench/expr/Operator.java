package org.poolbench.expr;

/** An operator between two numbers. True is 1, false is 0, and an undefined result is NaN. */
public enum Operator {
    OR("or", 1),
    AND("and", 2),
    EQUAL("=", 4),
    UNEQUAL("<>", 4),
    LESS("<", 4),
    AT_MOST("<=", 4),
    GREATER(">", 4),
    AT_LEAST(">=", 4),
    PLUS("+", 5),
    MINUS("-", 5),
    TIMES("*", 6),
    DIVIDE("/", 6),
    POWER("^", 8);

    static final int NOT_PRECEDENCE = 3;
    static final int NEGATE_PRECEDENCE = 7;

    private final String symbol;
    private final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    public String symbol() {
        return symbol;
    }

    int precedence() {
        return precedence;
    }

    public boolean isComparison() {
        return precedence == EQUAL.precedence;
    }

    /** The comparison that holds when this one does not. */
    public Operator opposite() {
        return switch (this) {
            case EQUAL -> UNEQUAL;
            case UNEQUAL -> EQUAL;
            case LESS -> AT_LEAST;
            case AT_LEAST -> LESS;
            case GREATER -> AT_MOST;
            case AT_MOST -> GREATER;
            default -> throw new IllegalStateException("No comparison: " + symbol);
        };
    }

    public double apply(double a, double b) {
        if (Double.isNaN(a) || Double.isNaN(b)) {
            double known = Double.isNaN(a) ? b : a;
            if (this == AND && known == 0) {
                return 0;
            }
            return this == OR && Math.abs(known) > 0 ? 1 : Double.NaN;
        }
        double result = switch (this) {
            case OR -> truth(a != 0 || b != 0);
            case AND -> truth(a != 0 && b != 0);
            case EQUAL -> truth(a == b);
            case UNEQUAL -> truth(a != b);
            case LESS -> truth(a < b);
            case AT_MOST -> truth(a <= b);
            case GREATER -> truth(a > b);
            case AT_LEAST -> truth(a >= b);
            case PLUS -> a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case DIVIDE -> a / b;
            case POWER -> Math.pow(a, b);
        };
        return Double.isFinite(result) ? result : Double.NaN;
    }

    public static double not(double value) {
        return EQUAL.apply(value, 0);
    }

    static double truth(boolean holds) {
        return holds ? 1 : 0;
    }
}
