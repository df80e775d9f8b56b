package org.poolbench.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.poolbench.importing.build.PanelBuilder;
import org.poolbench.importing.format.Formats;
import org.poolbench.importing.grid.Source;
import org.poolbench.importing.layout.Detection;
import org.poolbench.importing.layout.Detector;
import org.poolbench.message.Note;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;

/** A panel read from a file, with one sentence on how it was read and the notes on what was guessed or lost. */
public record Imported(Panel panel, Text description, List<Note> notes) {
    public static Imported from(Source source, Detection detection, Options options) {
        List<Note> notes = new ArrayList<>(source.notes());
        notes.addAll(detection.notes());
        Panel panel = PanelBuilder.build(source, detection, options, notes);
        return new Imported(panel, detection.description(), List.copyOf(notes));
    }

    public static Imported read(Path file, Options options, Progress progress) {
        Source source = Formats.read(file, options, progress);
        return from(source, new Detector(source, options).detect(), options);
    }
}
