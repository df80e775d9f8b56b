package org.poolbench.document;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PaperDigitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "-0.0|0.000",
                "-0.65587|−0.656",
                "0.043312|0.0433",
                "0.09996|0.100",
                "99.96|100.0",
                "999.7|1,000",
                "0.00012345|0.000123",
                "-0.000012345|−1.23×10⁻⁵",
                "123456789|123,456,789",
                "9.996e11|1.00×10¹²"
            })
    void aNumberKeepsThreeDigits(double number, String shown) {
        assertThat(Digits.PAPER.format(number)).isEqualTo(shown);
    }
}
