package org.poolbench.inference.series;

import java.util.stream.IntStream;
import org.poolbench.message.Choice;
import org.poolbench.numeric.Basis;
import org.poolbench.numeric.Vectors;

/** The deterministic terms of a unit-root regression. */
public enum Deterministics implements Choice {
    CONSTANT("const", "roots.constant"),
    TREND("trend", "roots.trend"),
    NONE("none", "roots.none");

    private final Wording wording;

    Deterministics(String word, String key) {
        this.wording = new Wording(word, key);
    }

    @Override
    public Wording wording() {
        return wording;
    }

    /** The terms of a regression. */
    public int count() {
        return this == NONE ? 0 : this == CONSTANT ? 1 : 2;
    }

    public Basis basis(int rows) {
        Basis basis = new Basis();
        if (this != NONE) {
            basis.offer(Vectors.filled(rows, 1), 1);
        }
        if (this == TREND) {
            basis.offer(IntStream.range(0, rows).asDoubleStream().toArray(), 1);
        }
        return basis;
    }
}
