package org.poolbench.importing.excel;

import java.time.LocalDate;

/** How a workbook counts days. */
enum DateSystem {
    /** Day 1 is 1 January 1900, and day 60 a 29 February that never was. */
    FROM_1900(25_569),
    /** The same from March 1900 on, without the false leap day. */
    FROM_1899(25_569),
    FROM_1904(24_107);

    private static final int FALSE_LEAP_DAY = 60;
    /** Less than a tenth of a second, by which arithmetic may leave a date short of midnight. */
    private static final double SLACK = 1e-6;

    private final int serialOf1970;

    DateSystem(int serialOf1970) {
        this.serialOf1970 = serialOf1970;
    }

    /** Excel has no negative dates; the programs that write them count back without the false leap day. */
    double epochDay(double serial) {
        double day = Math.floor(serial + SLACK);
        return day - serialOf1970 + (this == FROM_1900 && day > 0 && day < FALSE_LEAP_DAY ? 1 : 0);
    }

    /** Zero in a date format is what a formula makes of an empty cell, except where it is a day. */
    boolean isDay(double serial) {
        return this == FROM_1904 || serial >= 1 || serial < 0;
    }

    double serial(LocalDate day) {
        double serial = (double) (day.toEpochDay() + serialOf1970);
        return this == FROM_1900 && serial > 0 && serial <= FALSE_LEAP_DAY ? serial - 1 : serial;
    }
}
