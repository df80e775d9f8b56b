package org.poolbench.workfile;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.poolbench.expr.Sample;
import org.poolbench.message.Progress;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.panel.Timeline;
import org.poolbench.syntax.ModelSyntax;

/** Saves a workspace as one zip file. An equation is kept as its command and the data that it was estimated on. */
public final class WorkfileWriter {
    /** JSON has no number for what is missing or infinite, so those go in quotes. */
    private static final JsonSerializer<Double> NUMBERS = (value, type, context) ->
            Double.isFinite(value) ? new JsonPrimitive(value) : new JsonPrimitive(value.toString());

    private final ZipOutputStream zip;
    private final Gson gson = new GsonBuilder()
            .registerTypeAdapter(Double.class, NUMBERS)
            .registerTypeAdapter(double.class, NUMBERS)
            .disableHtmlEscaping()
            .create();
    private int entries;

    private WorkfileWriter(OutputStream out) {
        this.zip = new ZipOutputStream(out);
        zip.setLevel(Deflater.BEST_SPEED);
    }

    public static void save(Workspace workspace, Path file) {
        SafeFiles.write(file, out -> write(workspace, out));
    }

    static void write(Workspace workspace, OutputStream out) throws IOException {
        WorkfileWriter writer = new WorkfileWriter(out);
        Manifest manifest = writer.writeData(workspace);
        writer.put(
                Manifest.ENTRY,
                writer.gson
                        .newBuilder()
                        .setPrettyPrinting()
                        .create()
                        .toJson(manifest)
                        .getBytes(StandardCharsets.UTF_8));
        writer.zip.close();
    }

    private Manifest writeData(Workspace workspace) {
        List<Manifest.Model> equations = Stream.concat(
                        workspace.unread().stream()
                                .map(unread -> new Manifest.Model(
                                        unread.name(),
                                        unread.command(),
                                        unread.tests(),
                                        write(unread.source().changedIn(workspace.panel())))),
                        workspace.equations().stream()
                                .map(equation -> new Manifest.Model(
                                        equation.name(),
                                        ModelSyntax.write(equation.spec(), Sample.ALL)
                                                .text(),
                                        equation.tests(),
                                        write(equation.source().changedIn(workspace.panel())))))
                .toList();
        return new Manifest(
                Manifest.FORMAT,
                Manifest.VERSION,
                workspace.data().map(panel -> write(panel.index())).orElse(null),
                write(workspace.data().map(Panel::series).orElse(List.of())),
                workspace.sample().text(),
                equations,
                workspace.pools(),
                workspace.variables().entrySet().stream()
                        .map(variable -> StoredVariables.store(variable.getKey(), variable.getValue()))
                        .toList(),
                workspace.results(),
                workspace.log());
    }

    private Manifest.Index write(PanelIndex index) {
        putWholes(
                Manifest.UNITS_ENTRY,
                IntStream.range(0, index.rows()).map(index::unitOf).toArray());
        putWholes(
                Manifest.PERIODS_ENTRY,
                IntStream.range(0, index.rows()).map(index::periodOf).toArray());
        Timeline timeline = index.timeline();
        return new Manifest.Index(
                index.unitName(),
                index.periodName(),
                timeline.frequency().word(),
                index.rows(),
                index.units(),
                IntStream.range(0, timeline.size()).map(timeline::ordinal).toArray());
    }

    private List<Manifest.Column> write(List<Series> all) {
        List<Manifest.Column> columns = new ArrayList<>();
        for (Series series : all) {
            String entry =
                    "series/" + ++entries + (series instanceof Series.Numbers ? Manifest.NUMBERS_EXTENSION : ".json");
            if (series instanceof Series.Numbers numbers) {
                byte[] bytes = new byte[Double.BYTES * numbers.values().length];
                littleEndian(bytes).asDoubleBuffer().put(numbers.values());
                put(entry, bytes);
            } else {
                put(entry, gson.toJson(((Series.Words) series).values()).getBytes(StandardCharsets.UTF_8));
            }
            columns.add(new Manifest.Column(series.name(), series.label(), entry));
        }
        return columns;
    }

    private void putWholes(String entry, int[] values) {
        byte[] bytes = new byte[Integer.BYTES * values.length];
        littleEndian(bytes).asIntBuffer().put(values);
        put(entry, bytes);
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private void put(String entry, byte[] content) {
        Progress.checkCancelled();
        try {
            zip.putNextEntry(new ZipEntry(entry));
            zip.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
