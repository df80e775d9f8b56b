package org.poolbench.panel;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.poolbench.message.Choice;

/** How periods are counted. An ordinal is a count of such periods, or a plain number. */
public enum Frequency implements Choice {
    ANNUAL("a", "panel.annual", 1),
    HALF_YEARLY("s", "panel.half-yearly", 2),
    QUARTERLY("q", "panel.quarterly", 4),
    MONTHLY("m", "panel.monthly", 12),
    /** As in Stata, every year has 52 weeks from 1 January, and the last takes the days left over. */
    WEEKLY("w", "panel.weekly", 52),
    DAILY("d", "panel.daily", 0),
    UNDATED("u", "panel.undated", 1);

    private static final Pattern TYPED =
            Pattern.compile("(-?\\d{1,9})(?:([shqmw:.\\-])(\\d{1,2})(?:-(\\d{1,2}))?)?", Pattern.CASE_INSENSITIVE);

    private final Wording wording;
    private final int perYear;

    Frequency(String word, String key, int perYear) {
        this.wording = new Wording(word, key);
        this.perYear = perYear;
    }

    @Override
    public Wording wording() {
        return wording;
    }

    public int containing(LocalDate date) {
        return switch (this) {
            case DAILY -> (int) date.toEpochDay();
            case WEEKLY -> date.getYear() * perYear + Math.min(perYear - 1, (date.getDayOfYear() - 1) / 7);
            default -> date.getYear() * perYear + (date.getMonthValue() - 1) * perYear / 12;
        };
    }

    public String name(int ordinal) {
        return switch (this) {
            case ANNUAL, UNDATED -> Integer.toString(ordinal);
            case HALF_YEARLY -> year(ordinal) + "S" + (Math.floorMod(ordinal, 2) + 1);
            case QUARTERLY -> year(ordinal) + "Q" + (Math.floorMod(ordinal, 4) + 1);
            case MONTHLY -> String.format(Locale.ROOT, "%dM%02d", year(ordinal), Math.floorMod(ordinal, 12) + 1);
            case WEEKLY -> String.format(Locale.ROOT, "%dW%02d", year(ordinal), Math.floorMod(ordinal, 52) + 1);
            case DAILY -> LocalDate.ofEpochDay(ordinal).toString();
        };
    }

    public int year(int ordinal) {
        return this == DAILY ? LocalDate.ofEpochDay(ordinal).getYear() : Math.floorDiv(ordinal, perYear);
    }

    /** The period as a number of years, such as 2001.25 for 2001Q2. */
    public double inYears(int ordinal) {
        if (this != DAILY) {
            return (double) ordinal / perYear;
        }
        LocalDate date = LocalDate.ofEpochDay(ordinal);
        return date.getYear() + (date.getDayOfYear() - 1.0) / date.lengthOfYear();
    }

    /** The first period within a typed one such as 1990, 1990S2, 1990Q2, 1990:2, 1990M05, 1990W20 or 1990-05-31. */
    public OptionalInt firstOf(String typed) {
        return parse(typed, false);
    }

    /** The last period within a typed one. */
    public OptionalInt lastOf(String typed) {
        return parse(typed, true);
    }

    private OptionalInt parse(String typed, boolean last) {
        Matcher parts = TYPED.matcher(typed.strip());
        if (!parts.matches()) {
            return OptionalInt.empty();
        }
        int year = Integer.parseInt(parts.group(1));
        String mark = parts.group(2);
        if (perYear == 1) {
            return mark == null ? OptionalInt.of(year) : OptionalInt.empty();
        }
        if (year < 1 || year > 9999) {
            return OptionalInt.empty();
        }
        if ("w".equalsIgnoreCase(mark) || (this == WEEKLY && ":".equals(mark))) {
            int week = Integer.parseInt(parts.group(3));
            return this == WEEKLY && week >= 1 && week <= perYear && parts.group(4) == null
                    ? OptionalInt.of(year * perYear + week - 1)
                    : OptionalInt.empty();
        }
        try {
            if (parts.group(4) != null) {
                return OptionalInt.of(containing(
                        LocalDate.of(year, Integer.parseInt(parts.group(3)), Integer.parseInt(parts.group(4)))));
            }
            int months = mark == null ? 12 : monthsIn(mark.toLowerCase(Locale.ROOT));
            int part = mark == null ? 1 : Integer.parseInt(parts.group(3));
            LocalDate start = LocalDate.of(year, (part - 1) * months + 1, 1);
            return OptionalInt.of(containing(last ? start.plusMonths(months).minusDays(1) : start));
        } catch (DateTimeException e) {
            return OptionalInt.empty();
        }
    }

    /** The length of the part of a year that follows the mark. A colon or a point counts in this frequency. */
    private int monthsIn(String mark) {
        return switch (mark) {
            case "s", "h" -> 6;
            case "q" -> 3;
            case ":", "." -> this == HALF_YEARLY || this == QUARTERLY ? 12 / perYear : 1;
            default -> 1;
        };
    }

    /** Undated periods count as years, and a year as 365 days. */
    public int periodsPerYear() {
        return this == DAILY ? 365 : perYear;
    }
}
