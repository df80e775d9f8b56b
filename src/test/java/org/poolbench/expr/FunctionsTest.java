package org.poolbench.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.poolbench.Panels;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Percentiles;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;

class FunctionsTest {
    private static final double NA = Double.NaN;

    /** Two units over 2001 to 2005. The second has no row for 2003. */
    private static final Panel PANEL = Panels.shape(2, 5, (unit, period) -> unit == 0 || period != 2)
            .with(new Series.Numbers("x", "", new double[] {NA, 2, NA, 6, 7, 10, NA, 40, NA}))
            .with(new Series.Numbers("w", "", new double[] {1, 2, 3, 4, 5, 6, 7, 8, 9}))
            .with(new Series.Words(
                    "s", "", new String[] {"Ab12", "ab12", "𠮷田", "", "-1.5e1", "1,5", "007", "Ab12", "x"}));

    private static String values(String expression) {
        return String.join(
                " ",
                Arrays.stream(new Evaluator(PANEL).asText(Parser.parse(expression)))
                        .map(text -> text.isEmpty() ? "." : text)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   @ipolate(x)                      | . 2 4 6 7 10 20 40 .
   @fill(x)                         | . 2 2 6 7 10 10 40 40
   @cumsum(x)                       | . 2 . 8 15 10 . 50 .
   @first(x)                        | 2 2 2 2 2 10 10 10 10
   @movav(w, 2)                     | . 1.5 2.5 3.5 4.5 . 6.5 . 8.5
   @movav(x, 2)                     | . . . . 6.5 . . . .
   @movstdev(w, 3)                  | . . 1 1 1 . . . .
   @pch(x * 0 + 2 ^ w)              | . . . . 1 . . . .
   @crossid * 10 + @obsid           | 11 12 13 14 15 21 22 23 24
   @nan(x, -w)                      | -1 2 -3 6 7 10 -7 40 -9
   @round(w / 2 - 3)                | -3 -2 -2 -1 -1 0 1 1 2
   @round(2.675 + 0 * x, 2)         | . 2.68 . 2.68 2.68 2.68 . 2.68 .
   @floor(w / 4) + @ceiling(w / 4)  | 1 1 1 2 3 3 3 4 5
   @winsor(x, 20, 80)               | . 4 . 6 7 10 . 25 .
   @trim(x, 30, 100 - 30)           | . . . 6 7 10 . . .
   @ntile(w, 3)                     | 1 1 1 2 2 2 3 3 3
   @ntile(x, 2)                     | . 1 . 1 1 2 . 2 .
   @median(x) + @quantile(w, 1)     | 16 16 16 16 16 16 16 16 16
   @stdize(w) * @stdev(w) > 0       | 0 0 0 0 0 1 1 1 1
   @stdize(0.1)                     | . . . . . . . . .
   @sumsby(x, year)                 | 10 2 . 46 7 10 2 46 7
   @obsby(x, year)                  | 1 1 0 2 1 1 1 2 1
   @meansby(w, s, unit)             | 1.5 1.5 3 . 5 6 7 8 9
   @maxsby(w, x > 5) - @minsby(w, x > 5) | . 0 . 4 4 4 . 4 .
   @mediansby(w, unit)              | 3 3 3 3 3 7.5 7.5 7.5 7.5
   @stdevsby(x, @crossid) > 20      | 0 0 0 0 0 1 1 1 1
   @upper(@left(s, 1))              | A A 𠮷 . - 1 0 A X
   @lower(@right(s, 3))             | b12 b12 𠮷田 . 5e1 1,5 007 b12 x
   @mid(s, 2, 2)                    | b1 b1 田 . 1. ,5 07 b1 .
   @instr(s, "1")                   | 3 3 0 . 2 1 0 3 0
   @val(@replace(s, "Ab", ""))      | 12 . . . -15 . 7 12 .
   @left(@str(year), 3) + 1         | 201 201 201 201 201 201 201 201 201
   @recode(x > 5, "big", unit)      | . u0 . big big big . big .
   """)
    void gives(String expression, String expected) {
        assertThat(values(expression)).isEqualTo(expected);
    }

    @Test
    void aShareThatIsNotExactInBinaryStillFallsBetweenTwoValues() {
        assertThat(new Percentiles(
                                IntStream.rangeClosed(1, 100).asDoubleStream().toArray())
                        .at(0.07))
                .isEqualTo(7.5);
    }

    @Test
    void theTrendSolvesItsNormalEquationsAcrossAGap() {
        Panel panel = Panels.with(Panels.shape(1, 9, (unit, period) -> period != 4), "y", row -> Math.sin(row) + row);
        double[] y = Panels.values(panel, "y");
        RealMatrix differences = MatrixUtils.createRealMatrix(7, 9);
        IntStream.range(0, 7).forEach(i -> differences.setSubMatrix(new double[][] {{1, -2, 1}}, i, i));
        RealMatrix observed = MatrixUtils.createRealMatrix(8, 9);
        IntStream.range(0, 8).forEach(row -> observed.setEntry(row, row < 4 ? row : row + 1, 1));
        RealMatrix normal = observed.transpose()
                .multiply(observed)
                .add(differences.transpose().multiply(differences).scalarMultiply(6.25));

        assertThat(new Evaluator(panel).numbers(Parser.parse("@hpf(y, 6.25)")).values())
                .containsExactly(
                        observed.operate(MatrixUtils.inverse(normal).operate(observed.preMultiply(y))), within(1e-10));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
   @winsor(x, 0.01, 0.99)       | percentiles from 0 to 100
   @winsor(x, 99, 1)            | from 99 to 100
   @quantile(x, 90)             | from 0 to 1
   @movav(x, w)                 | whole number
   @meansby(x, unit, "2001 2002") | no sample in quotes
   @left(s, 2) * 2              | @val
   """)
    void refuses(String expression, String reason) {
        assertThatThrownBy(() -> values(expression))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(reason);
    }

    @ParameterizedTest
    @EnumSource(Builtin.class)
    void everyExampleRuns(Builtin function) {
        assertThat(values(function.example("(w * 10)").replace(", g)", ", unit)")))
                .containsPattern("\\d");
    }

    @Test
    void aRangeOfLagsIsSeveralTerms() {
        assertThat(Term.write(Term.parseList("x(0 to -2) log(w?(-1 TO 1)) s=\"(1 to 2)\"")))
                .isEqualTo("x x(-1) x(-2) log(w?(-1)) log(w?) log(w?(1)) s=\"(1 to 2)\"");
    }
}
