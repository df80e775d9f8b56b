package org.poolbench.importing.grid;

import java.util.List;
import org.poolbench.message.Note;

/** @param notes what the user must hear if this sheet is read */
public record Sheet(Grid grid, boolean hidden, List<Note> notes) {}
