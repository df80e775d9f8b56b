package org.poolbench.workfile;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.poolbench.expr.Sample;
import org.poolbench.importing.Limits;
import org.poolbench.message.Attempt;
import org.poolbench.message.Progress;
import org.poolbench.message.UserError;
import org.poolbench.model.ModelSpec;
import org.poolbench.option.Option;
import org.poolbench.panel.Frequency;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.panel.Series;
import org.poolbench.panel.Timeline;
import org.poolbench.syntax.ModelSyntax;
import org.poolbench.syntax.Statement;

/** Opens a workfile. It runs no command: equations are parsed as specifications and estimated, and the rest stays text. */
public final class WorkfileReader {
    private static final int MOST_TEXT_BYTES = 1 << 29;

    private final ZipFile zip;
    private final Gson gson = new Gson();

    private final List<Stored> equations = new ArrayList<>();

    private record Stored(String name, String command, ModelSpec spec, List<String> tests, Panel source) {}

    private WorkfileReader(ZipFile zip) {
        this.zip = zip;
    }

    /** By its content, or by its extension when it is too damaged to tell. */
    public static boolean isWorkfile(Path file) {
        if (file.toString().toLowerCase(Locale.ROOT).endsWith(".pool")) {
            return true;
        }
        try (ZipFile zip = new ZipFile(file.toFile())) {
            return zip.getEntry(Manifest.ENTRY) != null && zip.getEntry(Manifest.UNITS_ENTRY) != null;
        } catch (IOException | IllegalArgumentException notAZip) {
            return false;
        }
    }

    public static Workspace load(Path file, String name) {
        if (!Files.isRegularFile(file)) {
            throw UserError.of("import.no-such-file", file.toString());
        }
        WorkfileReader reader;
        Workspace rest;
        try (ZipFile zip = new ZipFile(file.toFile())) {
            reader = new WorkfileReader(zip);
            rest = reader.read();
        } catch (UserError | CancellationException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw UserError.of("command.workfile-damaged", String.valueOf(file.getFileName()));
        }
        return reader.withEquations(rest.named(name));
    }

    private Workspace read() {
        JsonObject json = gson.fromJson(text(Manifest.ENTRY), JsonObject.class);
        int version = json.get("version").getAsInt();
        if (!json.get("format").getAsString().equals(Manifest.FORMAT) || version < 1) {
            throw new IllegalArgumentException("Not a workfile");
        }
        if (version > Manifest.VERSION) {
            throw UserError.of("command.workfile-newer", version, Manifest.VERSION);
        }
        Manifest manifest = gson.fromJson(json, Manifest.class);
        Optional<Panel> data = Optional.ofNullable(manifest.index())
                .map(this::index)
                .map(index -> with(new Panel(index, List.of()), manifest.series()))
                .map(panel -> manifest.pools().isEmpty() ? panel : panel.withUnitSeries());
        Map<String, Variable> variables = new LinkedHashMap<>();
        manifest.variables()
                .forEach(stored -> variables.put(Names.fold(stored.name()), StoredVariables.restore(stored)));
        manifest.equations().forEach(model -> equations.add(stored(model, data.orElseThrow())));
        return new Workspace(
                "",
                data,
                Sample.parse(manifest.sample()),
                List.of(),
                List.of(),
                manifest.pools().stream()
                        .map(pool -> new Pool(pool.name().strip(), List.copyOf(pool.units())))
                        .toList(),
                variables,
                List.copyOf(manifest.results()),
                List.copyOf(manifest.log()));
    }

    private PanelIndex index(Manifest.Index stored) {
        Frequency frequency = Option.choice("frequency", Frequency.values())
                .tryRead(stored.frequency())
                .orElseThrow();
        int[] periods = stored.periods();
        if (stored.rows() > Limits.ROWS
                || periods.length == 0
                || !Arrays.equals(
                        periods, Arrays.stream(periods).sorted().distinct().toArray())) {
            throw new IllegalArgumentException("The index is impossible");
        }
        return new PanelIndex(
                stored.unitName().strip(),
                stored.periodName().strip(),
                stored.units(),
                new Timeline(frequency, periods),
                wholes(Manifest.UNITS_ENTRY, stored.rows()),
                wholes(Manifest.PERIODS_ENTRY, stored.rows()));
    }

    private Panel with(Panel panel, List<Manifest.Column> columns) {
        int rows = panel.index().rows();
        Limits.checkCells((long) rows * columns.size());
        Panel filled = panel;
        for (Manifest.Column column : columns) {
            filled = filled.with(series(column, rows));
        }
        return filled;
    }

    private Series series(Manifest.Column column, int rows) {
        if (column.data().endsWith(Manifest.NUMBERS_EXTENSION)) {
            DoubleBuffer stored = numbers(column.data(), Double.BYTES * rows).asDoubleBuffer();
            double[] values = new double[rows];
            stored.get(values);
            return new Series.Numbers(column.name(), column.label().strip(), values);
        }
        String[] words =
                List.of(gson.fromJson(text(column.data()), String[].class)).toArray(String[]::new);
        if (words.length != rows) {
            throw new IllegalArgumentException("A series has the wrong length");
        }
        return new Series.Words(column.name(), column.label().strip(), words);
    }

    private Stored stored(Manifest.Model model, Panel panel) {
        ModelSpec spec = Attempt.of(() -> Statement.parse(model.command()))
                .result()
                .flatMap(WorkfileReader::specification)
                .orElseThrow(() -> new IllegalArgumentException("An equation has no estimation command"));
        return new Stored(
                model.name().strip(),
                model.command(),
                spec,
                List.copyOf(model.tests()),
                with(panel, model.series()).withUnitSeries());
    }

    /** A release may refuse a model that an earlier one wrongly estimated, and that must not lock away the rest. */
    private Workspace withEquations(Workspace rest) {
        List<Equation> made = new ArrayList<>();
        List<UnreadEquation> unread = new ArrayList<>();
        for (Stored stored : equations) {
            Attempt.of(() -> Equation.estimate(
                            stored.name(), stored.source(), stored.spec(), stored.tests(), Progress.UNWATCHED))
                    .ifDoneOrElse(
                            made::add,
                            reason -> unread.add(new UnreadEquation(
                                    stored.name(),
                                    stored.command(),
                                    stored.tests(),
                                    stored.source().keeping(Equation.namesIn(stored.spec())),
                                    reason)));
        }
        return new Workspace(
                rest.name(),
                rest.data(),
                rest.sample(),
                made,
                unread,
                rest.pools(),
                rest.variables(),
                rest.results(),
                rest.log());
    }

    /** The syntax takes an unknown verb for least squares, so the verb must be the one that it would write. */
    private static Optional<ModelSpec> specification(Statement stored) {
        return Attempt.of(() -> ModelSyntax.read(stored, Sample.ALL))
                .result()
                .filter(spec -> ModelSyntax.write(spec, Sample.ALL).verb().equals(stored.verb()));
    }

    private int[] wholes(String entry, int count) {
        IntBuffer stored = numbers(entry, Integer.BYTES * count).asIntBuffer();
        int[] values = new int[count];
        stored.get(values);
        return values;
    }

    private ByteBuffer numbers(String entry, int size) {
        byte[] bytes = bytes(entry, size);
        if (bytes.length != size) {
            throw new IllegalArgumentException("An entry is too short");
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private String text(String entry) {
        return new String(bytes(entry, MOST_TEXT_BYTES), StandardCharsets.UTF_8);
    }

    /** Java does not check a zip entry's checksum by itself, and a flipped bit would be a wrong number. */
    private byte[] bytes(String name, int most) {
        Progress.checkCancelled();
        ZipEntry entry = zip.getEntry(name);
        try (CheckedInputStream in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
            byte[] bytes = in.readNBytes(entry.getSize() > most ? 0 : most);
            if (in.getChecksum().getValue() != entry.getCrc()) {
                throw new ZipException("Wrong checksum");
            }
            return bytes;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
