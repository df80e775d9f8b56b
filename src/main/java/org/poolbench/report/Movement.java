package org.poolbench.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Value;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.result.Estimate;

/** Whether a result came out with other numbers when it was computed again. */
public final class Movement {
    /** Below what seven digits show. Adding in another order moves numbers by less. */
    private static final double RELATIVE = 1e-7;

    private static final double ABSOLUTE = 1e-12;

    private record Change(String place, double before, double after) {}

    private final List<Change> changes = new ArrayList<>();

    /** Only what the earlier result had is compared, since a later release may report more. */
    public Movement(Data before, Data after) {
        compare("", before, Optional.of(after));
    }

    public static Movement of(Estimate before, Estimate after) {
        return new Movement(EstimateReport.data("", before), EstimateReport.data("", after));
    }

    private void compare(String place, Data before, Optional<? extends Data> after) {
        Data now = after.isPresent() ? after.get() : new Data.Real(Double.NaN);
        if (before instanceof Data.Fields fields) {
            fields.entries()
                    .forEach((key, value) -> compare(
                            place.isEmpty() ? key : place + " › " + key,
                            value,
                            now instanceof Data.Fields others
                                    ? Optional.ofNullable(others.entries().get(key))
                                    : Optional.empty()));
        } else if (before instanceof Data.Items items) {
            for (int i = 0; i < items.items().size(); i++) {
                compare(
                        place + " › " + (i + 1),
                        items.items().get(i),
                        now instanceof Data.Items others && i < others.items().size()
                                ? Optional.of(others.items().get(i))
                                : Optional.empty());
            }
        } else if (before instanceof Data.Real real) {
            double value = now instanceof Data.Real other ? other.value() : Double.NaN;
            if (Double.compare(real.value(), value) != 0
                    && !(Math.abs(value - real.value()) <= ABSOLUTE + RELATIVE * Math.abs(real.value()))) {
                changes.add(new Change(place, real.value(), value));
            }
        }
    }

    public boolean any() {
        return !changes.isEmpty();
    }

    /** Says that nothing moved, or how many numbers did and which came first. */
    public Text text() {
        return changes.stream()
                .findFirst()
                .map(first -> Text.of(
                        "report.moved",
                        changes.size(),
                        named(first.place()),
                        shown(first.before()),
                        shown(first.after())))
                .orElse(Text.of("report.not-moved"));
    }

    /** A warning, if any number differs from what another release gave for the same command and data. */
    public List<Note> since(String release) {
        return any() ? List.of(Note.of(Note.Code.NUMBERS_MOVED, "report.moved-since", release, text())) : List.of();
    }

    /** A coefficient or its standard error in words, and anything else by its place in the JSON. */
    private static Text named(String place) {
        Matcher coefficient =
                Pattern.compile("coefficients › (.+) › (estimate|stdError)").matcher(place);
        if (!coefficient.matches()) {
            return Text.literal(place);
        }
        return Text.of(
                coefficient.group(2).equals("estimate") ? "report.coefficient-of" : "report.std-error-of",
                coefficient.group(1));
    }

    private static String shown(double number) {
        return Value.of(number, Digits.significant(8, 12)).shown(Translator.ENGLISH);
    }
}
