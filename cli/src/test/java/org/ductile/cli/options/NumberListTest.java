package org.ductile.cli.options;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine.TypeConversionException;

class NumberListTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0.5,0.1,0.2         | 0.5,0.1,0.2
            0.1:0.7:0.1         | 0.1,0.2,0.3,0.4,0.5,0.6,0.7
            0.1:1:0.4           | 0.1,0.5,0.9
            -0.1:0.1:0.1        | -0.1,0,0.1
            2:2:1               | 2
            1:2:0.5,2:4:1       | 1,1.5,2,3,4
            0,log:0.01:100:5    | 0,0.01,0.1,1,10,100
            log:1:2:3           | 1,1.41421356237,2
            1/1024              | 0.0009765625
            0:2:2/3             | 0,0.6666666666666666,1.3333333333333333,2
            2%,0.05,7%:9%:2%    | 0.02,0.05,0.07,0.09
            """)
    void expandsInExactDecimals(String text, String values) {
        assertThat(new NumberList.Ratios().convert(text)).hasToString(values);
    }

    @Test
    void aSequenceKeepsItsRepeats() {
        assertThat(new NumberList.Sequence().convert("2,-2,2").values()).containsExactly(2, -2, 2);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                | empty
            1,,2              | empty
            2:1:0.1           | backwards
            log:5:1:10        | backwards
            1:2:0             | step above 0
            1:2:-1            | step above 0
            0.1:2:100         | longer than the range
            1:2               | not a range
            log:1:2           | not a range
            log:0:2:5         | above 0
            log:1:2:1         | count
            log:1:2:2.5       | count
            0:1:1e-200        | limit
            log:1:2:1e12      | limit
            Infinity          | not a number
            5%                | not a number
            0.5s              | no unit
            """)
    void refusesWhatIsNotAList(String text, String reason) {
        assertThatThrownBy(() -> NumberList.parse(text))
                .isInstanceOf(TypeConversionException.class)
                .hasMessageContaining(reason);
    }
}
