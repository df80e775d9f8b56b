package org.poolbench.importing.eviews;

import java.util.Optional;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.decode.FieldText;
import org.poolbench.importing.grid.Grid;
import org.poolbench.importing.grid.Source;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;

/** Reads the numeric and text series of a binary workfile. */
public final class Wf1File {
    private static final int RECORD_BYTES = 70;
    private static final int DATA_OFFSET = 22;
    private static final int NUMBERS = 44;
    private static final int TEXT = 15;
    private static final int COMPRESSED = 60;

    private Wf1File() {}

    public static Source read(Bytes bytes, FieldText text, Progress progress) {
        long directory = bytes.at(80).unsigned(4) + 26;
        long objects = bytes.at(114).unsigned(4) - 1;
        int rows = bytes.at(0).available(bytes.at(140).unsigned(4));
        bytes.at(directory).available(objects * RECORD_BYTES);
        EviewsPage page = new EviewsPage("");
        for (long record = directory; record < directory + objects * RECORD_BYTES; record += RECORD_BYTES) {
            progress.reached((double) (record - directory) / (objects * RECORD_BYTES));
            String name = text.decode(bytes.at(record + 22).field(32));
            long type = bytes.at(record + 62).unsigned(2);
            if ((type == NUMBERS || type == TEXT) && EviewsPage.isData(name)) {
                page.beginSeries(name, "");
                long position = bytes.at(record + 14).unsigned(8);
                long width = type == NUMBERS
                        ? numberWidth(bytes, record, rows, name)
                        : bytes.at(position + 20).unsigned(2);
                bytes.at(position + DATA_OFFSET).available(width * rows);
                for (int row = 1; row <= rows && width > 0; row++) {
                    if (type == TEXT) {
                        page.text(row, text.decode(bytes.field(width)));
                    } else {
                        page.number(row, width == Float.BYTES ? bytes.float32() : bytes.float64());
                    }
                }
            }
        }
        Grid grid = page.finish(
                rows, (int) bytes.at(124).unsigned(2), (int) bytes.at(128).unsigned(2), (int)
                        bytes.at(132).unsigned(2));
        return Source.of(grid, Optional.empty());
    }

    /** The size of a series shows its precision. */
    private static int numberWidth(Bytes bytes, long record, long rows, String name) {
        boolean compressed = bytes.at(record + 4).unsigned(2) == COMPRESSED;
        long stored = bytes.at(record + 10).unsigned(4);
        boolean single = stored == Float.BYTES * rows;
        if (compressed || (!single && stored > 0 && stored < Double.BYTES * rows)) {
            throw UserError.of("import.eviews-compressed", name);
        }
        return single ? Float.BYTES : Double.BYTES;
    }
}
