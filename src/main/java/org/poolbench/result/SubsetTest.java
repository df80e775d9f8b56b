package org.poolbench.result;

import java.util.List;
import org.poolbench.message.Text;

/** The two diagnostics that test one set of instruments: Hansen's J without it, and the difference from the J with it. */
public record SubsetTest(String set, Diagnostic without, Diagnostic difference) {

    private static final String WITHOUT = "hansenWithout[";
    private static final String DIFFERENCE = "hansenDifference[";

    public static List<Diagnostic> rows(String set, Text name, TestStatistic without, TestStatistic difference) {
        return List.of(
                new Diagnostic(WITHOUT + set + "]", Text.of("estimate.gmm.hansen-without", name), without),
                new Diagnostic(DIFFERENCE + set + "]", Text.of("estimate.gmm.hansen-difference", name), difference));
    }

    public static List<SubsetTest> among(List<Diagnostic> all) {
        return all.stream()
                .filter(test -> test.key().startsWith(WITHOUT))
                .flatMap(without -> {
                    String set = without.key()
                            .substring(
                                    WITHOUT.length(),
                                    Math.max(WITHOUT.length(), without.key().length() - 1));
                    return all.stream()
                            .filter(test -> test.key().equals(DIFFERENCE + set + "]"))
                            .map(difference -> new SubsetTest(set, without, difference));
                })
                .toList();
    }

    public boolean has(Diagnostic test) {
        return test.equals(without) || test.equals(difference);
    }
}
