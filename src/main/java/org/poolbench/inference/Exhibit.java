package org.poolbench.inference;

import java.util.List;
import org.poolbench.message.Text;
import org.poolbench.result.CoefficientTable;

/** What a {@link Finding} shows under its verdict. */
public sealed interface Exhibit permits Finding.Detail, Exhibit.Coefficients, Exhibit.Plot {
    /** The table of an auxiliary regression, which is {@code coefficients} in JSON. */
    record Coefficients(Text title, CoefficientTable table) implements Exhibit {}

    /**
     * A chart on two numeric axes.
     *
     * @param reading how to read it
     */
    record Plot(Text x, Text y, List<Trace> traces, Text reading) implements Exhibit {}

    record Trace(Style style, Text name, double[] x, double[] y) {}

    enum Style {
        POINTS,
        /** Points on lines that rise from zero, at x = 1, 2 and so on. */
        STEMS,
        /** What the null hypothesis leads one to expect. A NaN breaks the line. */
        REFERENCE
    }
}
