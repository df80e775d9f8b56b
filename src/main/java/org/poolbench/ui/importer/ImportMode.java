package org.poolbench.ui.importer;

import java.util.List;
import java.util.Optional;
import org.poolbench.importing.ImportOptions;
import org.poolbench.option.Option;
import org.poolbench.option.Options;

/** What an import does with the data that is open. */
public enum ImportMode {
    REPLACE("importer.mode-replace", "importer.import"),
    MERGE("importer.mode-merge", "importer.merge"),
    APPEND("importer.mode-append", "importer.append");

    private static final List<Option<?>> OWN_OPTIONS = List.of(
            ImportOptions.MERGE,
            ImportOptions.APPEND,
            ImportOptions.KEY,
            ImportOptions.ROWS,
            ImportOptions.PAIRS,
            ImportOptions.CLASH);

    final String choiceKey;
    final String buttonKey;

    ImportMode(String choiceKey, String buttonKey) {
        this.choiceKey = choiceKey;
        this.buttonKey = buttonKey;
    }

    static ImportMode of(Options options) {
        return options.has(ImportOptions.MERGE) ? MERGE : options.has(ImportOptions.APPEND) ? APPEND : REPLACE;
    }

    /** The options in this mode, without those that only another understands. */
    Options applyTo(Options options) {
        Options rest = options.get(ImportOptions.UNIT).equals(Optional.of(ImportOptions.NO_COLUMN))
                ? options.without(ImportOptions.UNIT)
                : options;
        for (Option<?> option : OWN_OPTIONS) {
            rest = rest.without(option);
        }
        Options own = switch (this) {
            case REPLACE -> Options.NONE;
            case MERGE -> Options.NONE.with(ImportOptions.MERGE, true);
            case APPEND -> Options.NONE.with(ImportOptions.APPEND, true);
        };
        return own.plus(rest);
    }
}
