package org.poolbench.ui.estimation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.poolbench.expr.Sample;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;

class FormulaTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"ls y c x z | yit = α + β1 xit + β2 zit + εit", "mg y c x z | yit = αi + β1i xit + β2i zit + εit"})
    void theSlopesAreCountedFromOneWhateverTheIntercept(String command, String written) {
        Formula formula = Formula.of(ModelSyntax.read(Statement.parse(command), Sample.ALL));
        assertThat(formula.pieces().stream()
                        .map(piece -> piece.text() + piece.subscript())
                        .collect(Collectors.joining())
                        .replaceAll(" +", " "))
                .isEqualTo(written);
    }
}
