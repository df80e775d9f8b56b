package org.poolbench.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.Panels;
import org.poolbench.document.Digits;
import org.poolbench.message.UserError;
import org.poolbench.panel.Panel;

class ExpressionTest {
    /** Two units over 2001-2004; the second lacks 2002. x counts the rows from 1. */
    private static final Panel PANEL = Panels.with(
            Panels.with(Panels.shape(2, 4, (unit, period) -> unit == 0 || period != 1), "x", row -> row + 1),
            "exp",
            row -> 10 * row);

    private static String values(String expression) {
        return Arrays.stream(
                        new Evaluator(PANEL).numbers(Parser.parse(expression)).values())
                .mapToObj(value -> Double.isNaN(value) ? "NA" : Digits.DATA.format(value))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "X?(-1); NA 1 2 3 NA NA 6",
                "x(-2); NA NA 1 2 NA 5 NA",
                "x(1); 2 3 4 NA NA 7 NA",
                "d(x^2); NA 3 5 7 NA NA 13",
                "d(x^2, 2); NA NA 2 2 NA NA NA",
                "@pc(x); NA 100 50 33.33333 NA NA 16.66667",
                "-2^2 + 2^-1 * 6 / 3 + 0 * x; -3 -3 -3 -3 -3 -3 -3",
                "@trend; 0 1 2 3 0 2 3",
                "@mean(x); 2.5 2.5 2.5 2.5 6 6 6",
                "@meanper(x); 3 2 4.5 5.5 3 4.5 5.5",
                "@recode(x > 2 and not unit = \"U1\", @year, na); NA NA 2003 2004 NA NA NA",
                "1 / (x - 2); -1 NA 1 0.5 0.3333333 0.25 0.2",
                "x(-1) <> na; 0 1 1 1 0 0 1",
                "x(-1) > 1 or x = 1; 1 0 1 1 NA NA 1",
                "year >= \"2003\"; 0 0 1 1 0 1 1",
                "@inlist(x, 2, 7); 0 1 0 0 0 0 1",
                "exp(-1) + exp(x - x); NA 1 11 21 NA NA 51",
            })
    void evaluates(String expression, String expected) {
        assertThat(values(expression)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "lgo(x); Did you mean “log”",
                "log(x; never closed",
                "x +; ends where a value",
                "x y; not expected at character 3",
                "x(0.5); whole number",
                "x $ 2; no meaning",
                "log(x, 2); takes one value",
                "unit + 1; holds text",
                "1e999; too large",
            })
    void explainsMistakes(String expression, String message) {
        assertThatThrownBy(() -> values(expression))
                .isInstanceOf(UserError.class)
                .hasMessageContaining(message);
    }

    @Test
    void refusesWhatWouldOverflowTheStack() {
        assertThatThrownBy(() -> values("(".repeat(50_000) + "x" + ")".repeat(50_000)))
                .hasMessageContaining("levels of brackets");
        assertThatThrownBy(() -> values("x" + "+x".repeat(50_000))).hasMessageContaining("operators");
        assertThat(values("x" + "+x".repeat(499))).startsWith("500 1000");
    }

    @Test
    void termsHaveKeysLabelsAndLags() {
        List<Term> terms = Term.parseList("log(gsp? / pop) inv?(-1) (a > 1 and b)");
        assertThat(terms).extracting(Term::key).containsExactly("log(gsp/pop)", "inv(-1)", "(a>1andb)");
        assertThat(terms).extracting(Term::label).containsExactly("LOG(GSP?/POP?)", "INV?(-1)", "(A?>1 AND B?)");
        assertThat(Stream.of("x", "x(-1)", "log(x)", "a*b")
                        .map(text -> Term.parse(text).lagged().text()))
                .containsExactly("x(-1)", "x(-2)", "log(x(-1))", "@lag(a*b,1)");
    }
}
