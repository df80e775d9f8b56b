package org.poolbench.importing.layout;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.poolbench.importing.Layout;
import org.poolbench.importing.table.Table;
import org.poolbench.importing.value.Vocabulary;
import org.poolbench.option.Options;

/** A table that lacks its units or its periods, which the file's name or the open panel supplies. */
public final class PartialTable {
    /** The columns of a download of share prices. */
    private static final Set<String> QUOTES = Set.of("open", "high", "low", "close", "adj close", "volume");

    private final Table table;
    private final KeyFinder keys;

    public PartialTable(Table table, Options options) {
        this.table = table;
        this.keys = new KeyFinder(table, options);
    }

    /** The column that most likely names the rows. */
    public Optional<Integer> unitColumn() {
        return keys.rowLabel(table.columns()).map(KeyFinder.Candidate::column);
    }

    public Optional<Axis.InColumns> periodColumn() {
        return keys.evidentPeriod();
    }

    /** A column that has each period once. */
    public Optional<Axis.InColumns> periodsDown() {
        return keys.periodsDown();
    }

    /** With a series in each column that is no key. */
    public Arrangement keyedBy(Axis unit, Axis period) {
        return Arrangement.stacked(Layout.STACKED, table, unit, period);
    }

    /** Whether the names of some files are units, and the labels inside them series. Empty if nothing tells. */
    public static Optional<Boolean> namesAreUnits(List<String> names, String heading, List<String> inside) {
        if (inside.stream().map(Vocabulary::plain).filter(QUOTES::contains).count() >= 2) {
            return Optional.of(true);
        }
        Labels files = new Labels("", names);
        Labels labels = new Labels(heading, inside);
        // People download a few firms with many series each, so more labels than files is no sign in itself.
        boolean onlyByCount = Math.abs(files.unitLikeness() - labels.unitLikeness()) < 1.5;
        return files.areUnitsBeside(labels).filter(units -> units || !onlyByCount);
    }
}
