package org.poolbench.workfile;

import java.util.Map;
import java.util.Optional;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.panel.Panel;

/**
 * An object in a workfile that this release cannot read. It is saved again as it came, for a release that can.
 *
 * @param json its place in the manifest
 * @param entries its own files
 * @param shared the series of the data that it draws on, as they were on opening
 */
public record Unread(
        Kind kind, String name, Text explanation, String json, Map<String, byte[]> entries, Optional<Panel> shared) {
    public enum Kind {
        EQUATION,
        VARIABLE
    }

    public Note note() {
        return new Note(Note.Code.UNRELIABLE, explanation);
    }

    boolean isEquation(String named) {
        return kind == Kind.EQUATION && name.equalsIgnoreCase(named);
    }
}
