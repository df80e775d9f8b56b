package org.poolbench.importing.spss;

import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.poolbench.importing.Limits;
import org.poolbench.importing.decode.Bytes;
import org.poolbench.importing.decode.FieldText;
import org.poolbench.importing.decode.RefusedFile;
import org.poolbench.importing.grid.Metadata;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.grid.StoredGrid;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;

/** Reads the cases of a sav or zsav file into a grid. */
public final class SpssFile {
    private final Bytes bytes;
    private final SpssDictionary dictionary;
    private final FieldText text;
    private final StoredGrid grid = new StoredGrid("");
    private final BitSet withUserMissing = new BitSet();

    private SpssFile(Bytes bytes, SpssDictionary dictionary, FieldText text) {
        this.bytes = bytes;
        this.dictionary = dictionary;
        this.text = text;
    }

    public static Source read(Bytes bytes, Optional<Charset> asked, Progress progress) {
        if (!bytes.accept("$FL")) {
            throw new RefusedFile(RefusedFile.Reason.PASSWORD);
        }
        SpssDictionary dictionary = new SpssDictionary(bytes);
        int start = bytes.position();
        Function<FieldText, Source> reading = text -> new SpssFile(bytes.at(start), dictionary, text).cases(progress);
        return asked.map(FieldText::strictly)
                .or(() -> dictionary
                        .encoding()
                        .filter(charset -> !charset.equals(StandardCharsets.UTF_8))
                        .map(FieldText::leniently))
                .map(reading)
                .orElseGet(() -> FieldText.detecting(Optional.empty(), reading));
    }

    private Source cases(Progress progress) {
        List<SpssVariable> variables = dictionary.variables;
        describe(variables);
        SpssSlots slots = new SpssSlots(bytes, dictionary);
        for (int row = 1; dictionary.cases < 0 ? slots.hasMore() : row <= dictionary.cases; row++) {
            if (row % 4096 == 1) {
                progress.reached(dictionary.cases < 0 ? 0 : (double) row / dictionary.cases);
            }
            Limits.checkCells((long) row * variables.size());
            for (int column = 0; column < variables.size(); column++) {
                readCell(slots, variables.get(column), row, column);
            }
        }
        Source source = Source.of(grid, Optional.empty());
        List<String> names = withUserMissing.stream()
                .mapToObj(column -> text.decode(variables.get(column).name))
                .toList();
        return names.isEmpty() ? source : source.with(Note.information("import.format.user-missing", Text.some(names)));
    }

    private void describe(List<SpssVariable> variables) {
        Map<Integer, String> labels = new HashMap<>();
        Map<Integer, Map<String, String>> valueLabels = new HashMap<>();
        for (int column = 0; column < variables.size(); column++) {
            SpssVariable variable = variables.get(column);
            grid.putText(0, column, text.decode(variable.name));
            labels.put(column, text.decode(variable.label).strip());
            valueLabels.put(
                    column,
                    variable.valueLabels.entrySet().stream()
                            .collect(Collectors.toMap(Map.Entry::getKey, entry -> text.decode(entry.getValue()))));
        }
        grid.describe(
                new Metadata(labels, valueLabels, Optional.empty(), Optional.empty(), Set.of(), Optional.empty()));
    }

    private void readCell(SpssSlots slots, SpssVariable variable, int row, int column) {
        if (variable.width > 0) {
            byte[] words = words(slots, variable);
            if (variable.isUserMissing(words)) {
                withUserMissing.set(column);
            } else {
                grid.putText(row, column, text.decode(words));
            }
            return;
        }
        double value = slots.number();
        if (value == SpssSlots.SYSTEM_MISSING) {
            return;
        }
        if (variable.isUserMissing(value)) {
            withUserMissing.set(column);
        } else {
            variable.put(grid, row, column, value);
        }
    }

    private static byte[] words(SpssSlots slots, SpssVariable variable) {
        ByteArrayOutputStream words = new ByteArrayOutputStream();
        appendSegment(slots, variable, words);
        variable.segments.forEach(segment -> appendSegment(slots, segment, words));
        return SpssVariable.trimmed(words.toByteArray());
    }

    private static void appendSegment(SpssSlots slots, SpssVariable segment, ByteArrayOutputStream words) {
        for (int left = segment.width; left > 0; left -= 8) {
            words.write(slots.text(), 0, Math.min(8, left));
        }
    }
}
