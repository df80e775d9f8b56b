package org.poolbench.importing.value;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import org.poolbench.importing.DateOrder;
import org.poolbench.panel.Frequency;

/** A period as one cell spells it. Some spellings need the whole column before they have a meaning. */
public sealed interface PeriodText {
    /** A year, a count, or something like 201001. */
    record Whole(int number) implements PeriodText {}

    record Known(Frequency frequency, int ordinal) implements PeriodText {}

    /** Such as 2010-11, 2010:3 or 2010.1: a month, a quarter or a fiscal year. */
    record YearAndPart(int year, int part, boolean twoDigits) implements PeriodText {}

    /** Such as 01/02/2020. */
    record SlashDate(int first, int second, int year) implements PeriodText {
        Optional<Known> as(DateOrder order) {
            return order == DateOrder.DAY_FIRST ? day(year, second, first) : day(year, first, second);
        }
    }

    /** A spelling such as H27 or t3, which is as likely to be a code. */
    record Abbreviated(Known period) implements PeriodText {}

    static Optional<PeriodText> parse(String text) {
        return PeriodSpellings.parse(text);
    }

    static Optional<Known> day(int year, int month, int day) {
        boolean valid = month >= 1
                && month <= 12
                && day >= 1
                && YearMonth.of(year, month).isValidDay(day);
        return valid
                ? Optional.of(new Known(
                        Frequency.DAILY, (int) LocalDate.of(year, month, day).toEpochDay()))
                : Optional.empty();
    }

    static boolean isYear(double number) {
        return number >= 1500 && number <= 2200 && number == Math.rint(number);
    }

    /** Whether the text would be taken for a period even without a header that says so. */
    static boolean isDated(String text) {
        return parse(text)
                .filter(period -> period instanceof Whole whole
                        ? isYear(whole.number())
                                || (isYear(Math.floorDiv(whole.number(), 100))
                                        && whole.number() % 100 >= 1
                                        && whole.number() % 100 <= 12)
                        : period instanceof YearAndPart part ? isYear(part.year()) : !(period instanceof Abbreviated))
                .isPresent();
    }
}
