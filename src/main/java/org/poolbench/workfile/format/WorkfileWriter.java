package org.poolbench.workfile.format;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.zip.ZipOutputStream;
import org.poolbench.message.Version;
import org.poolbench.panel.Panel;
import org.poolbench.workfile.KeptReport;
import org.poolbench.workfile.SafeFiles;
import org.poolbench.workfile.Unread;
import org.poolbench.workfile.Workspace;

/** Saves a workspace as one zip file, with its results. */
public final class WorkfileWriter {
    static final String FORMAT = "poolbench-workfile";
    static final int VERSION = 2;
    static final String MANIFEST = "manifest.json";

    private final Workspace workspace;
    private final FolderOut root;

    private WorkfileWriter(Workspace workspace, FolderOut root) {
        this.workspace = workspace;
        this.root = root;
    }

    public static void save(Workspace workspace, Path file) {
        SafeFiles.write(file, out -> write(workspace, out));
    }

    static void write(Workspace workspace, OutputStream out) throws IOException {
        ZipOutputStream zip = new ZipOutputStream(out);
        FolderOut root = new FolderOut(zip, "");
        JsonObject manifest = new WorkfileWriter(workspace, root).writeEntries();
        root.bytes(
                MANIFEST,
                new GsonBuilder()
                        .setPrettyPrinting()
                        .disableHtmlEscaping()
                        .create()
                        .toJson(manifest)
                        .getBytes(StandardCharsets.UTF_8));
        zip.close();
    }

    private JsonObject writeEntries() {
        JsonArray variables =
                JsonOut.list(unread(Unread.Kind.VARIABLE), unread -> JsonParser.parseString(unread.json()));
        workspace.variables().forEach((name, variable) -> variables.add(StoredVariable.write(name, variable)));
        return new JsonOut()
                .put("format", FORMAT)
                .put("version", VERSION)
                .put("release", Version.current())
                .put(
                        "series",
                        workspace.data().map(Panel::series).orElse(List.of()),
                        series -> StoredPanel.write(series, root))
                .put("index", workspace.data(), panel -> StoredPanel.write(panel.index(), root))
                .put("sample", workspace.sample().text())
                .put("equations", writeEquations())
                .put(
                        "pools",
                        workspace.pools(),
                        pool -> new JsonOut()
                                .put("name", pool.name())
                                .put("units", pool.units())
                                .json())
                .put("variables", variables)
                .put("results", workspace.results())
                .put(
                        "reports",
                        workspace.reports().stream()
                                .filter(kept -> kept.holdsIn(workspace))
                                .toList(),
                        this::write)
                .put(
                        "charts",
                        workspace.charts(),
                        look -> new JsonOut()
                                .put("view", look.view().text())
                                .put("number", look.number())
                                .put("options", look.options())
                                .json())
                .put("log", workspace.log())
                .json();
    }

    private List<Unread> unread(Unread.Kind kind) {
        return workspace.unread().stream()
                .filter(unread -> unread.kind() == kind)
                .toList();
    }

    private JsonArray writeEquations() {
        JsonArray stored = new JsonArray();
        Consumer<Function<FolderOut, JsonOut>> add = writer -> {
            String folder = "equations/" + (stored.size() + 1) + "/";
            stored.add(writer.apply(root.in(folder)).put("folder", folder).json());
        };
        unread(Unread.Kind.EQUATION)
                .forEach(unread -> add.accept(folder -> StoredEquation.write(unread, workspace.panel(), folder)));
        workspace
                .equations()
                .forEach(equation -> add.accept(folder -> StoredEquation.write(equation, workspace.panel(), folder)));
        return stored;
    }

    private JsonElement write(KeptReport kept) {
        byte[] content = kept.content() instanceof KeptReport.Known known
                ? JsonOut.utf8(StoredReport.write(known.report()))
                : ((KeptReport.Foreign) kept.content()).bytes();
        return new JsonOut()
                .put("command", kept.statement().text())
                .put("release", kept.release())
                .put("readsEquations", kept.inputs().readsEquations())
                .put("report", root.bytes(root.numbered("reports/", ".json"), content))
                .json();
    }
}
