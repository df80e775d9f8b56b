package org.poolbench.workfile.format;

import com.google.gson.JsonArray;
import com.google.gson.JsonParser;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.poolbench.expr.Sample;
import org.poolbench.message.Progress;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;
import org.poolbench.workfile.Equation;
import org.poolbench.workfile.Unread;
import org.poolbench.workfile.Workspace;

/** An equation in a workfile: an object in the manifest, and a folder that holds all its entries. */
final class StoredEquation {
    private StoredEquation() {}

    static JsonOut write(Equation equation, Panel data, FolderOut folder) {
        JsonOut stored = new JsonOut()
                .put("name", equation.name())
                .put("command", ModelSyntax.write(equation.spec(), Sample.ALL).text())
                .put("tests", equation.tests())
                .put("release", equation.release())
                .put(
                        "uses",
                        equation.source().series().stream().map(Series::name).toList())
                .put("series", new JsonArray());
        preserve(equation.source(), data, stored, folder);
        return stored.put("estimate", StoredEstimate.write(equation.estimate(), folder));
    }

    static JsonOut write(Unread unread, Panel data, FolderOut folder) {
        JsonOut stored = new JsonOut(JsonParser.parseString(unread.json()).getAsJsonObject());
        unread.entries().forEach(folder::bytes);
        unread.shared().ifPresent(shared -> preserve(shared, data, stored, folder));
        return stored;
    }

    /** Adds to the equation's own series those that the data no longer has as they were. */
    private static void preserve(Panel used, Panel data, JsonOut stored, FolderOut folder) {
        boolean sameRows = used.index().equals(data.index());
        if (!sameRows) {
            stored.put("index", StoredPanel.write(used.index(), folder));
        }
        for (Series series : sameRows ? used.changedIn(data) : used.series()) {
            stored.json().getAsJsonArray("series").add(StoredPanel.write(series, folder));
        }
    }

    /** Adds the equation to a workspace, as one that could not be read if that is so. */
    static Workspace addTo(Workspace workspace, JsonIn stored, FolderIn root) {
        String name = stored.string("name");
        FolderIn folder = root.in(stored.find("folder").map(JsonIn::string).orElse(""));
        Text reason;
        try {
            return workspace.with(read(stored, workspace.panel(), folder));
        } catch (UserError refusal) {
            reason = refusal.text();
        } catch (Unreadable part) {
            reason = Text.of("command.part-unreadable", String.valueOf(part.getMessage()));
        }
        String command = stored.find("command")
                .filter(JsonIn::isString)
                .map(JsonIn::string)
                .orElse("");
        return workspace.with(new Unread(
                Unread.Kind.EQUATION,
                name,
                Text.of("command.equation-left-out", name, reason, command),
                stored.json().toString(),
                entries(stored, folder),
                Unreadable.attempt(() -> shared(stored, workspace.panel())).flatMap(Function.identity())));
    }

    /** The command is only parsed as a model, which cannot name a file. Format 1 has no estimates, so they are made here. */
    private static Equation read(JsonIn stored, Panel data, FolderIn folder) {
        ModelSpec spec = ModelSyntax.read(Statement.parse(stored.string("command")), Sample.ALL);
        PanelIndex index = stored.find("index")
                .map(own -> StoredPanel.readIndex(own, folder))
                .orElse(data.index());
        List<Series> series =
                new ArrayList<>(shared(stored, data).map(Panel::series).orElse(List.of()));
        series.addAll(StoredPanel.readSeries(stored.get("series"), index.rows(), folder));
        Panel source = new Panel(index, series).withUnitSeries();
        String name = stored.string("name");
        List<String> tests = stored.get("tests").strings();
        return stored.find("estimate")
                .map(entry -> new Equation(
                        name,
                        source,
                        StoredEstimate.read(folder.json(entry.string()), spec, source, folder),
                        tests,
                        stored.string("release")))
                .orElseGet(() -> Equation.estimate(name, source, spec, tests, Progress.UNWATCHED));
    }

    /** The series that it reads from the data, having no copies of its own. Empty if it has its own rows. */
    private static Optional<Panel> shared(JsonIn stored, Panel data) {
        if (stored.find("index").isPresent()) {
            return Optional.empty();
        }
        Set<String> own = Set.copyOf(stored.get("series").list(column -> Names.fold(column.string("name"))));
        Set<String> uses = stored.find("uses")
                .map(names -> Set.copyOf(names.strings()))
                .orElseGet(() -> Names.within(stored.string("command")));
        return Optional.of(new Panel(
                data.index(),
                data.withUnitSeries().keeping(uses).series().stream()
                        .filter(series -> !own.contains(Names.fold(series.name())))
                        .toList()));
    }

    /** All that can still be read of its folder. In format 1 it has none, and its series lie among the data's. */
    private static Map<String, byte[]> entries(JsonIn stored, FolderIn folder) {
        List<String> names = folder.prefix().isEmpty()
                ? Unreadable.attempt(() -> stored.get("series").list(column -> column.string("data")))
                        .orElse(List.of())
                : folder.names();
        Map<String, byte[]> entries = new LinkedHashMap<>();
        names.forEach(
                name -> Unreadable.attempt(() -> folder.bytes(name)).ifPresent(bytes -> entries.put(name, bytes)));
        return entries;
    }
}
