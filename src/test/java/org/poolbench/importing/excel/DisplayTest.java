package org.poolbench.importing.excel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisplayTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            General                              | NUMBER
            Standard                             | NUMBER
            G/標準                               | NUMBER
            @                                    | NUMBER
            0.00E+00                             | NUMBER
            0 "days"                             | NUMBER
            0.0 kg                               | NUMBER
            [Red]0.0;[Blue]-0.0                  | NUMBER
            _-* #,##0\\ [$USD]_-                 | NUMBER
            "平成"0"年"                          | NUMBER
            0.0"%"                               | NUMBER
            0\\%                                 | NUMBER
            0.0_%                                | NUMBER
            ;;;                                  | NUMBER
            0.0%;[Red]\\-0.0%                    | PERCENT
            yyyy\\-mm\\-dd                       | DATE
            yyyy-mm-ddThh:mm:ss.000Z             | DATE
            MMM                                  | DATE
            [$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy | DATE
            [$-411]ggge"年"                      | DATE
            [$-ja-JP-x-gannen]ggge"年"m"月";@    | DATE
            [$-411]ge.m.d                        | DATE
            yyyy年m月d日(aaa)                    | DATE
            yyyy"년" m"월"                       | DATE
            d/m/bbbb                             | DATE
            h:mm AM/PM                           | CLOCK
            mm:ss.0                              | CLOCK
            h"時"mm"分"                          | CLOCK
            [h]:mm                               | DURATION
            [$-409][MM]:SS                       | DURATION
            """)
    void codes(String code, Display expected) {
        assertThat(Display.of(code)).isEqualTo(expected);
    }

    @Test
    void aBuiltInFormatNeedsNoCodeButMayBeGivenOne() {
        assertThat(new int[] {14, 22, 27, 28, 31, 36, 50, 55, 57, 58, 71, 81}).satisfies(formats -> {
            for (int format : formats) {
                assertThat(Display.of(format, Map.of())).isEqualTo(Display.DATE);
            }
        });
        assertThat(Display.of(32, Map.of())).isEqualTo(Display.CLOCK);
        assertThat(Display.of(46, Map.of())).isEqualTo(Display.DURATION);
        assertThat(Display.of(10, Map.of())).isEqualTo(Display.PERCENT);
        assertThat(Display.of(57, Map.of(57, "0.00"))).isEqualTo(Display.NUMBER);
    }
}
