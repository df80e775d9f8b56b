package org.poolbench.workfile.format;

import com.google.gson.JsonElement;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.model.Dimension;
import org.poolbench.model.EffectKind;
import org.poolbench.model.ModelSpec;
import org.poolbench.panel.Panel;
import org.poolbench.panel.PanelIndex;
import org.poolbench.result.Coefficient;
import org.poolbench.result.CoefficientTable;
import org.poolbench.result.Covariance;
import org.poolbench.result.Diagnostic;
import org.poolbench.result.ErrorComponents;
import org.poolbench.result.Estimate;
import org.poolbench.result.EstimatedEffects;
import org.poolbench.result.FitMeasure;
import org.poolbench.result.FitSummary;
import org.poolbench.result.Residuals;
import org.poolbench.result.Section;
import org.poolbench.result.TestStatistic;

/** An {@link Estimate} in a workfile, whatever its method: a JSON entry, with the long arrays in entries beside it. */
final class StoredEstimate {
    /** The covariance of more coefficients than this is not stored, since it grows with their square. */
    private static final int MOST_WITH_COVARIANCE = 300;

    private StoredEstimate() {}

    /** Returns the name of the JSON entry. */
    static String write(Estimate estimate, FolderOut folder) {
        return folder.json(
                "results.json",
                new JsonOut()
                        .put("rows", write(estimate.observations(), folder))
                        .put("sections", estimate.sections(), section -> write(section, folder))
                        .put("statistics", write(estimate.statistics()))
                        .put("unweighted", estimate.unweighted(), StoredEstimate::write)
                        .put("components", estimate.components(), StoredEstimate::write)
                        .put("effects", estimate.effects(), effects -> write(effects, folder))
                        .put("residuals", estimate.residuals(), residuals -> write(residuals, folder))
                        .put("diagnostics", estimate.diagnostics(), StoredEstimate::write)
                        .put("notes", estimate.notes(), StoredText::write)
                        .json());
    }

    static Estimate read(JsonIn stored, ModelSpec spec, Panel source, FolderIn folder) {
        Observations observations = readRows(stored.string("rows"), source.index(), folder);
        Refit refit = new Refit(source, spec);
        Estimate estimate = new Estimate(
                spec,
                observations,
                stored.get("sections").list(section -> readSection(section, refit, folder)),
                readSummary(stored.get("statistics")),
                stored.find("unweighted").map(StoredEstimate::readSummary),
                stored.find("components").map(StoredEstimate::readComponents),
                stored.get("effects").list(effects -> readEffects(effects, observations, folder)),
                stored.find("residuals").map(residuals -> readResiduals(residuals, observations, folder)),
                stored.get("diagnostics").list(StoredEstimate::readDiagnostic),
                stored.get("notes").list(StoredText::readNote));
        Unreadable.unless(
                !estimate.sections().isEmpty()
                        && estimate.sections(Section.Place.BY_UNIT).stream()
                                .allMatch(section -> section.table().rows().size()
                                                % observations.units().count()
                                        == 0),
                "sections");
        Unreadable.unless(
                estimate.quasiDemeaned().isEmpty() || estimate.components().isPresent(), "components");
        return estimate;
    }

    private static String write(Observations observations, FolderOut folder) {
        BitSet rows = new BitSet(observations.index().rows());
        Arrays.stream(observations.rows()).forEach(rows::set);
        return folder.bytes(folder.numbered("rows-", ".bits"), rows.toByteArray());
    }

    private static Observations readRows(String entry, PanelIndex index, FolderIn folder) {
        BitSet rows = BitSet.valueOf(folder.bytes(entry));
        Unreadable.unless(!rows.isEmpty() && rows.length() <= index.rows(), entry);
        int[] positions = new int[rows.cardinality()];
        for (int i = 0, row = rows.nextSetBit(0); row >= 0; row = rows.nextSetBit(row + 1)) {
            positions[i++] = row;
        }
        return Observations.of(index, positions);
    }

    private static String write(String name, double[] values, FolderOut folder) {
        return folder.computed(folder.numbered(name + "-", ".f64"), values);
    }

    private static JsonElement write(Section section, FolderOut folder) {
        CoefficientTable table = section.table();
        JsonOut stored = new JsonOut()
                .put("key", section.key())
                .put("title", StoredText.write(section.title()))
                .put("heading", StoredText.write(section.heading()))
                .put("place", section.place().name())
                .put("df", table.df())
                .put(
                        "coefficients",
                        table.rows(),
                        row -> new JsonOut()
                                .put("key", row.key())
                                .put("label", row.label())
                                .put("role", row.role().name())
                                .put("estimate", row.estimate())
                                .put("stdError", row.stdError())
                                .json());
        if (table.rows().size() <= MOST_WITH_COVARIANCE) {
            double[][] covariance = table.covariance()
                    .among(IntStream.range(0, table.rows().size()).toArray());
            stored.put(
                    "covariance",
                    write(
                            "covariance",
                            Arrays.stream(covariance)
                                    .flatMapToDouble(Arrays::stream)
                                    .toArray(),
                            folder));
        }
        return stored.json();
    }

    private static Section readSection(JsonIn stored, Refit refit, FolderIn folder) {
        String key = stored.string("key");
        List<Coefficient> rows = stored.get("coefficients")
                .list(row -> new Coefficient(
                        row.string("key"),
                        row.string("label"),
                        row.constant("role", Coefficient.Role.values()),
                        row.number("estimate"),
                        row.number("stdError")));
        Covariance covariance = rows.size() > MOST_WITH_COVARIANCE
                ? refit.covariance(key, rows)
                : readCovariance(stored.string("covariance"), rows.size(), folder);
        Unreadable.unless(!(stored.number("df") < 0), "df");
        return new Section(
                key,
                StoredText.read(stored.get("title")),
                StoredText.read(stored.get("heading")),
                stored.constant("place", Section.Place.values()),
                new CoefficientTable(rows, covariance, stored.number("df")));
    }

    private static Covariance readCovariance(String entry, int size, FolderIn folder) {
        double[] cells = folder.doubles(entry, size * size);
        return Covariance.of(IntStream.range(0, size)
                .mapToObj(row -> Arrays.copyOfRange(cells, row * size, (row + 1) * size))
                .toArray(double[][]::new));
    }

    private static JsonElement write(FitSummary summary) {
        JsonOut stored = new JsonOut();
        summary.all().forEach((measure, value) -> stored.put(measure.key(), value));
        return stored.json();
    }

    private static FitSummary readSummary(JsonIn stored) {
        FitSummary summary = new FitSummary();
        stored.fields()
                .forEach(field ->
                        summary.put(JsonIn.among(FitMeasure.values(), FitMeasure::key, field.key()), field.number()));
        return summary;
    }

    private static JsonElement write(ErrorComponents components) {
        JsonOut effects = new JsonOut();
        components.effects().forEach((dimension, variance) -> effects.put(dimension.key(), variance));
        return new JsonOut()
                .put("idiosyncratic", components.idiosyncratic())
                .put("effects", effects.json())
                .json();
    }

    private static ErrorComponents readComponents(JsonIn stored) {
        Map<Dimension, Double> effects = new EnumMap<>(Dimension.class);
        stored.get("effects")
                .fields()
                .forEach(field ->
                        effects.put(JsonIn.among(Dimension.values(), Dimension::key, field.key()), field.number()));
        return new ErrorComponents(stored.number("idiosyncratic"), effects);
    }

    private static JsonElement write(EstimatedEffects set, FolderOut folder) {
        return new JsonOut()
                .put("dimension", set.dimension().key())
                .put("kind", set.kind().word())
                .put("constant", set.constant())
                .put("effects", write("effects", set.effects(), folder))
                .put("stdErrors", write("errors", set.stdErrors(), folder))
                .json();
    }

    private static EstimatedEffects readEffects(JsonIn stored, Observations observations, FolderIn folder) {
        Dimension dimension = stored.get("dimension").choice(Dimension.values(), Dimension::key);
        Grouping levels = observations.by(dimension);
        return new EstimatedEffects(
                dimension,
                stored.get("kind").choice(EffectKind.values(), EffectKind::word),
                levels,
                stored.number("constant"),
                folder.doubles(stored.string("effects"), levels.count()),
                folder.doubles(stored.string("stdErrors"), levels.count()));
    }

    private static JsonElement write(Residuals residuals, FolderOut folder) {
        return new JsonOut()
                .put("actual", write("actual", residuals.actual(), folder))
                .put("values", write("residuals", residuals.values(), folder))
                .put("standardError", residuals.standardError())
                .json();
    }

    private static Residuals readResiduals(JsonIn stored, Observations rows, FolderIn folder) {
        return new Residuals(
                rows,
                folder.doubles(stored.string("actual"), rows.count()),
                folder.doubles(stored.string("values"), rows.count()),
                stored.number("standardError"));
    }

    private static JsonElement write(Diagnostic diagnostic) {
        TestStatistic statistic = diagnostic.statistic();
        return new JsonOut()
                .put("key", diagnostic.key())
                .put("name", StoredText.write(diagnostic.name()))
                .put("statistic", statistic.value())
                .put("df", statistic.df())
                .put("df2", statistic.df2())
                .put("p", statistic.p())
                .json();
    }

    private static Diagnostic readDiagnostic(JsonIn stored) {
        return new Diagnostic(
                stored.string("key"),
                StoredText.read(stored.get("name")),
                new TestStatistic(
                        stored.number("statistic"), stored.number("df"), stored.number("df2"), stored.number("p")));
    }
}
