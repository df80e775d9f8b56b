package org.poolbench.importing.format;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.poolbench.importing.ImportOptions;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.decode.FieldText;
import org.poolbench.importing.grid.Metadata;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.grid.StoredGrid;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.option.Options;
import org.poolbench.panel.Frequency;

/** Reads the numeric and text series of an EViews wf1 workfile. */
final class EviewsReader implements FormatReader {
    private static final int RECORD_BYTES = 70;
    private static final int DATA_OFFSET = 22;
    private static final int NUMBERS = 44;
    private static final int TEXT = 15;
    private static final double MISSING = 1e-37;
    private static final int DAYS_TO_1970 = 719_162;
    /** The start of the year 1000. Smaller numbers in the date series count the periods of an undated panel. */
    private static final int FIRST_DATE = 364_877;

    private static final String DATE = "DATEID";

    @Override
    public boolean recognises(String head) {
        return head.startsWith("New MicroTSP Workfile") || head.startsWith("EViews File V01");
    }

    @Override
    public Source read(Path file, Options options, Progress progress) throws IOException {
        Bytes bytes = Bytes.of(file);
        return FieldText.detecting(options.get(ImportOptions.ENCODING), text -> read(bytes, text, progress));
    }

    private static Source read(Bytes bytes, FieldText text, Progress progress) {
        long directory = bytes.at(80).unsigned(4) + 26;
        long objects = bytes.at(114).unsigned(4) - 1;
        int rows = bytes.at(0).available(bytes.at(140).unsigned(4));
        bytes.at(directory).available(objects * RECORD_BYTES);
        StoredGrid grid = new StoredGrid("");
        List<String> names = new ArrayList<>();
        for (long record = directory; record < directory + objects * RECORD_BYTES; record += RECORD_BYTES) {
            progress.reached((double) (record - directory) / (objects * RECORD_BYTES));
            String name = text.decode(bytes.at(record + 22).field(32));
            long type = bytes.at(record + 62).unsigned(2);
            if ((type == NUMBERS || type == TEXT) && !name.equals("RESID")) {
                grid.putText(0, names.size(), name);
                readSeries(bytes, text, record, rows, grid, names.size());
                names.add(name);
            }
        }
        int date = names.indexOf(DATE);
        if (date >= 0) {
            grid.describe(new Metadata(
                    Map.of(), Map.of(), Optional.empty(), Optional.of(DATE), Set.of(date), Optional.empty()));
        } else if (!names.isEmpty()) {
            addPeriods(bytes, rows, grid, names.size());
        }
        return Source.of(grid, Optional.empty());
    }

    private static void readSeries(Bytes bytes, FieldText text, long record, int rows, StoredGrid grid, int column) {
        String name = grid.cell(0, column).text();
        boolean numeric = bytes.at(record + 62).unsigned(2) == NUMBERS;
        long stored = bytes.at(record + 10).unsigned(4);
        long position = bytes.unsigned(8);
        long width = numeric ? Double.BYTES : bytes.at(position + 20).unsigned(2);
        if (numeric && stored > 0 && stored < width * rows) {
            throw UserError.of("import.eviews-compressed", name);
        }
        bytes.at(position + DATA_OFFSET).available(width * rows);
        for (int row = 1; row <= rows && width > 0; row++) {
            if (!numeric) {
                grid.putText(row, column, text.decode(bytes.field(width)));
                continue;
            }
            double value = bytes.float64();
            if (value >= FIRST_DATE && name.equals(DATE)) {
                grid.putDate(row, column, value - DAYS_TO_1970);
            } else if (value != MISSING) {
                grid.putNumber(row, column, value);
            }
        }
    }

    /** A workfile without a date series is a plain run of periods, with a series such as GDP_JPN for each unit. */
    private static void addPeriods(Bytes bytes, int rows, StoredGrid grid, int column) {
        int perYear = (int) bytes.at(124).unsigned(2);
        int firstYear = (int) bytes.at(128).unsigned(2);
        int firstPart = perYear == 1 ? 1 : (int) bytes.at(132).unsigned(2);
        Frequency frequency =
                perYear == 4 ? Frequency.QUARTERLY : perYear == 12 ? Frequency.MONTHLY : Frequency.UNDATED;
        int first = frequency != Frequency.UNDATED ? firstYear * perYear + firstPart - 1 : perYear == 1 ? firstYear : 1;
        grid.putText(0, column, "obs_period");
        for (int row = 1; row <= rows; row++) {
            grid.putText(row, column, frequency.name(first + row - 1));
        }
        grid.describe(
                new Metadata(Map.of(), Map.of(), Optional.empty(), Optional.empty(), Set.of(), Optional.of(column)));
    }
}
