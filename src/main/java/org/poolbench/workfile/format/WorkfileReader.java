package org.poolbench.workfile.format;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.zip.ZipFile;
import org.poolbench.expr.Sample;
import org.poolbench.message.Attempt;
import org.poolbench.message.UserError;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.ChartLook;
import org.poolbench.workfile.Inputs;
import org.poolbench.workfile.KeptReport;
import org.poolbench.workfile.Pool;
import org.poolbench.workfile.Workspace;

/** Opens a workfile of any format version so far. It runs no command: the stored ones stay text. */
public final class WorkfileReader {
    private WorkfileReader() {}

    /** By its content, or by its extension when it is too damaged to tell. */
    public static boolean isWorkfile(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".pool")) {
            return true;
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(WorkfileWriter.MANIFEST) != null && zip.getEntry(StoredPanel.UNITS_ENTRY) != null;
        } catch (IOException | IllegalArgumentException notAZip) {
            return false;
        }
    }

    public static Workspace load(Path file, String name) {
        if (!Files.isRegularFile(file)) {
            throw UserError.of("import.no-such-file", file.toString());
        }
        try (ZipFile zip = open(file)) {
            return read(new FolderIn(zip, "")).named(name);
        } catch (IOException | Unreadable e) {
            throw UserError.of("command.workfile-damaged", String.valueOf(file.getFileName()));
        }
    }

    private static ZipFile open(Path file) throws IOException {
        // Latin-1 decodes any bytes, so a garbled entry name is merely not found.
        return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
    }

    private static Workspace read(FolderIn root) {
        JsonIn manifest = root.json(WorkfileWriter.MANIFEST);
        int version = manifest.whole("version");
        Unreadable.unless(manifest.string("format").equals(WorkfileWriter.FORMAT) && version >= 1, "format");
        if (version > WorkfileWriter.VERSION) {
            throw UserError.of("command.workfile-newer", version, WorkfileWriter.VERSION);
        }
        Workspace workspace = readData(manifest, root)
                .with(Sample.parse(manifest.string("sample")))
                .withResults(manifest.get("results").strings())
                .withCharts(
                        manifest.find("charts").map(WorkfileReader::readCharts).orElse(List.of()))
                .withLog(manifest.get("log").strings());
        for (JsonIn variable : manifest.get("variables").list(Function.identity())) {
            workspace = StoredVariable.addTo(workspace, variable);
        }
        for (JsonIn equation : manifest.get("equations").list(Function.identity())) {
            Unreadable.unless(workspace.data().isPresent(), "index");
            workspace = StoredEquation.addTo(workspace, equation, root);
        }
        return version == 1 ? workspace : withReports(workspace, manifest.get("reports"), root);
    }

    private static Workspace readData(JsonIn manifest, FolderIn root) {
        List<Pool> pools = manifest.get("pools")
                .list(pool -> new Pool(pool.string("name"), pool.get("units").strings()));
        if (manifest.get("series").list(Function.identity()).isEmpty()
                && manifest.find("index").isEmpty()) {
            return Workspace.EMPTY;
        }
        PanelIndex index = StoredPanel.readIndex(manifest.get("index"), root);
        Panel panel = new Panel(index, StoredPanel.readSeries(manifest.get("series"), index.rows(), root));
        return Workspace.EMPTY
                .with(pools.isEmpty() ? panel : panel.withUnitSeries())
                .withPools(pools);
    }

    /** A report whose bytes are lost is passed over, since its command can make it again. */
    private static Workspace withReports(Workspace workspace, JsonIn stored, FolderIn root) {
        return workspace.withReports(
                stored.list(kept -> Unreadable.attempt(() -> readReport(kept, workspace, root))).stream()
                        .flatMap(Optional::stream)
                        .toList());
    }

    private static KeptReport readReport(JsonIn stored, Workspace workspace, FolderIn root) {
        Statement statement = Attempt.of(() -> Statement.parse(stored.string("command")))
                .result()
                .orElseThrow(() -> new Unreadable("command"));
        byte[] bytes = root.bytes(stored.string("report"));
        KeptReport.Content content = Unreadable.<KeptReport.Content>attempt(
                        () -> new KeptReport.Known(StoredReport.read(JsonIn.parse("report", bytes))))
                .orElse(new KeptReport.Foreign(bytes));
        return new KeptReport(
                statement,
                stored.string("release"),
                Inputs.of(statement, stored.flag("readsEquations"), workspace),
                content);
    }

    /** A chart whose changes cannot be read is drawn as its command makes it. */
    private static List<ChartLook> readCharts(JsonIn stored) {
        return stored
                .list(look -> Unreadable.attempt(() -> Attempt.of(() -> new ChartLook(
                                        Statement.parse(look.string("view")),
                                        look.whole("number"),
                                        look.string("options")))
                                .result())
                        .flatMap(Function.identity()))
                .stream()
                .flatMap(Optional::stream)
                .toList();
    }
}
