package org.poolbench.workfile;

import java.util.List;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.panel.Panel;

/**
 * An equation in a workfile that this release could not estimate again. It is saved as it came, for one that can.
 *
 * @param source the series that its command names, as they were when it was estimated
 */
public record UnreadEquation(String name, String command, List<String> tests, Panel source, Text reason) {
    public Note note() {
        return Note.of(Note.Code.UNRELIABLE, "command.equation-left-out", name, reason, command);
    }
}
