package org.poolbench.command.clean;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.poolbench.command.Command;
import org.poolbench.message.Text;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.syntax.Statement;

/** One list in a dialog for options that exclude each other. Each entry stands for the options that it sets. */
final class Presets {
    private static final String WORD = "preset";

    private Presets() {}

    /** The first entry is the default. */
    static Option<Options> of(Command command, String labelKey, Map<Options, Text> entries) {
        List<Options> presets = List.copyOf(entries.keySet());
        return option(command)
                .offering(
                        presets,
                        preset -> entries.getOrDefault(
                                preset, Text.literal(command.with(preset, "").options())))
                .byDefault(presets.get(0))
                .labelled(labelKey);
    }

    static Option<Options> option(Command command) {
        return new Option<>(
                WORD,
                text -> Optional.of(command.read(new Statement("", command.verb(), text, ""))),
                preset -> command.with(preset, "").options(),
                Text.EMPTY);
    }
}
