package org.poolbench.report;

import java.nio.file.Path;
import java.util.List;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Report;
import org.poolbench.importing.Imported;
import org.poolbench.message.Keys;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;

/** The data itself, and what was done to it. */
public final class DataReports {
    private DataReports() {}

    public static Report imported(String fileName, Imported imported) {
        Panel panel = imported.panel();
        List<String> names = panel.series().stream().map(Series::name).toList();
        Block facts = new Block.Facts(List.of(
                Block.Facts.fact("report.layout", imported.description()),
                Block.Facts.fact("report.panel", panel.summary()),
                Block.Facts.fact("report.series", Text.some(names))));
        return new Report(Text.of("report.imported", fileName), List.of(facts), imported.notes(), () -> shape(panel));
    }

    /** For a workfile that could not be opened whole. */
    public static Report opened(String fileName, List<Note> notes) {
        return new Report(Text.of("command.opened", fileName), List.of(), notes, Data.Fields::new);
    }

    /** For an export that took the place of a data file. */
    public static Report keptBeside(Path replaced, Path kept) {
        String name = String.valueOf(replaced.getFileName());
        return new Report(
                Text.of("view.exported", name),
                List.of(),
                List.of(Note.of(
                        Note.Code.FILE_KEPT, "command.data-file-kept", name, String.valueOf(kept.getFileName()))),
                () -> new Data.Fields().put("kept", kept.toString()));
    }

    public static Report pool(String name, List<String> units) {
        return new Report(
                Text.of("window.pool-tab", name),
                List.of(new Block.Facts(List.of(Block.Facts.fact("statistic.cross-sections", Text.some(units))))),
                List.of(),
                () -> new Data.Fields().put("pool", name).put("units", Data.Items.words(units)));
    }

    public static Data.Fields shape(Panel panel) {
        PanelIndex index = panel.index();
        return new Data.Fields()
                .put("unit", index.unitName())
                .put("period", index.periodName())
                .put("frequency", Keys.camel(index.timeline().frequency()))
                .put("observations", index.rows())
                .put("crossSections", index.units().size())
                .put("periods", index.timeline().size())
                .put("balanced", new Data.Flag(index.isBalanced()))
                .put(
                        "names",
                        Data.Items.words(
                                panel.series().stream().map(Series::name).toList()));
    }
}
