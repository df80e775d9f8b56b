package org.poolbench.report.policy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.poolbench.estimate.policy.Adoption;
import org.poolbench.message.Text;

/** The groups of units by their date of treatment, in order. Neighbouring dates are joined where a chart has too little room. */
record DateBands(Adoption adoption, List<int[]> bands) {
    static DateBands of(Adoption adoption, int most) {
        int[] cohorts = adoption.cohorts();
        int count = Math.min(most, cohorts.length);
        List<int[]> bands = new ArrayList<>();
        bands.add(new int[] {Adoption.ALWAYS});
        IntStream.range(0, count)
                .forEach(band -> bands.add(Arrays.copyOfRange(
                        cohorts, band * cohorts.length / count, (band + 1) * cohorts.length / count)));
        bands.add(new int[] {Adoption.NEVER});
        return new DateBands(
                adoption, bands.stream().filter(band -> adoption.has(band[0])).toList());
    }

    int[] ofUnits() {
        int[] firsts = bands.stream().mapToInt(band -> band[0]).toArray();
        return Arrays.stream(adoption.dates())
                .map(date -> Arrays.binarySearch(firsts, date))
                .map(at -> at >= 0 ? at : -at - 2)
                .toArray();
    }

    Text name(int band) {
        int[] dates = bands.get(band);
        return dates.length == 1
                ? name(adoption, dates[0])
                : Text.of("policy.trends.from", adoption.name(dates[0]) + "–" + adoption.name(dates[dates.length - 1]));
    }

    static Text name(Adoption adoption, int date) {
        return Adoption.isDate(date)
                ? Text.of("policy.trends.from", adoption.name(date))
                : Text.of(date == Adoption.NEVER ? "policy.trends.never" : "policy.trends.always");
    }

    /** Where each period stands on a chart. */
    double[] ordinals() {
        return Arrays.stream(adoption.ticks())
                .map(adoption::ordinal)
                .asDoubleStream()
                .toArray();
    }

    /** Its name in JSON. */
    static String key(Adoption adoption, int date) {
        return Adoption.isDate(date) ? adoption.name(date) : date == Adoption.NEVER ? "never" : "always";
    }
}
