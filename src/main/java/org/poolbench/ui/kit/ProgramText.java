package org.poolbench.ui.kit;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.workfile.SafeFiles;

/**
 * A program in the editor.
 *
 * @param saved its text as the file has it
 */
public record ProgramText(Optional<Path> file, String text, String saved) {
    public boolean isChanged() {
        return !text.lines().toList().equals(saved.lines().toList());
    }

    /** Writes it to its file, asking for one if need be. Unchanged if the user cancels or writing fails. */
    public ProgramText save(WindowContext context, String suggestedName) {
        Optional<Path> target = file.or(() -> context.chooseToSave(suggestedName, Text.of("program.program"), "prg"));
        try {
            target.ifPresent(path -> {
                SafeFiles.write(path, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
                context.status().accept(Text.of("window.saved", path.toString()));
            });
            return target.isPresent() ? new ProgramText(target, text, text) : this;
        } catch (UserError failure) {
            context.fail(failure);
            return this;
        }
    }
}
