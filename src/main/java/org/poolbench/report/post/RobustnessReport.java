package org.poolbench.report.post;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Chart;
import org.poolbench.document.Data;
import org.poolbench.document.Layer;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.inference.post.Robustness;
import org.poolbench.message.Keys;
import org.poolbench.message.Note;
import org.poolbench.message.Remedy;
import org.poolbench.message.Text;
import org.poolbench.message.Translator;
import org.poolbench.model.Dimension;
import org.poolbench.model.ModelSpec;
import org.poolbench.report.words.TermNames;

/**
 * One coefficient under every variation of its equation: a chart, a table and a verdict.
 *
 * @param translator names the rows of the chart
 */
public record RobustnessReport(Robustness found, TermNames names, Translator translator) {
    private static final int LONGEST_NAME = 44;

    private RobustnessWords words() {
        return new RobustnessWords(found, names);
    }

    /** @param commands what estimates a model as an equation of its own */
    public Report of(String equation, Function<ModelSpec, String> commands) {
        Text verdict = Text.sentences(words().sentences());
        List<Block> blocks =
                new ArrayList<>(List.of(new Block.Paragraph(verdict, Block.Paragraph.Tone.VERDICT), chart(), table()));
        blocks.add(Block.Paragraph.note("post.robust.make-equation")
                .offering(found.others().stream()
                        .map(refit -> new Remedy(
                                words().title(refit.variation()),
                                commands.apply(refit.variation().spec())))
                        .toList()));
        List<Note> notes = new ArrayList<>(found.notes());
        found.failed()
                .forEach(failure -> notes.add(
                        Note.information("post.robust.failed", words().title(failure.variation()), failure.reason())));
        if (!found.with(Robustness.Verdict.BECOMES_SIGNIFICANT).isEmpty()) {
            notes.add(Note.of(Note.Code.UNRELIABLE, "post.robust.no-picking"));
        }
        notes.add(new Note(Note.Code.INFORMATION, Text.sentences(legend(), method(), Text.of("report.legend-stars"))));
        return new Report(
                Text.of("post.robust.title", found.main().variation().term().key(), equation),
                blocks,
                notes,
                () -> new Data.Fields()
                        .put("equation", equation)
                        .put("variable", found.main().slope().key())
                        .put("level", found.main().confidence().level())
                        .put("main", data(found.main()))
                        .put(
                                "variants",
                                new Data.Items(found.others().stream()
                                        .map(refit -> data(refit)
                                                .put(
                                                        "kind",
                                                        Keys.camel(refit.variation()
                                                                .kind()))
                                                .put(
                                                        "subject",
                                                        Data.Items.words(refit.variation()
                                                                .subject()))
                                                .put("result", Keys.camel(found.verdict(refit)))
                                                .put(
                                                        "command",
                                                        commands.apply(refit.variation()
                                                                .spec())))
                                        .toList()))
                        .put("verdict", new Data.Sentence(verdict)));
    }

    private static Data.Fields data(Robustness.Refit refit) {
        return new EffectTable(refit.confidence()).data(refit.slope()).put("observations", refit.observations());
    }

    public List<Part> inChapter(String id) {
        Text x = words().variable();
        Part.Table table = new Part.Table(
                id + "-table", Text.of("post.robust.caption", x), table(), PaperTables.withStars(method()));
        Part.Figure figure =
                new Part.Figure(id + "-figure", Text.of("post.robust.figure-caption", x), chart(), legend());
        List<Sentence> sentences = new ArrayList<>(List.of(
                Sentence.pointing(table, "post.robust.shown", found.others().size()),
                Sentence.pointing(figure, "post.robust.drawn")));
        words().sentences().forEach(text -> sentences.add(Sentence.of(text)));
        found.notes().stream()
                .map(Note::text)
                .filter(Text.of("post.robust.hausman-rejects")::equals)
                .forEach(text -> sentences.add(Sentence.of(text)));
        return List.of(new Part.Prose(sentences), table, figure);
    }

    private Text legend() {
        return Text.of("post.robust.legend", new EffectTable(found.main().confidence()).coverage());
    }

    private Text method() {
        return Text.sentences(Stream.concat(
                        Stream.of(Text.of("post.robust.method")),
                        found.others().stream()
                                .map(Robustness.Refit::variation)
                                .flatMap(variation -> switch (variation.kind()) {
                                    case WINSORIZED -> Stream.of(Text.of("post.robust.method-winsorized"));
                                    case WITHOUT_UNIT ->
                                        Stream.of(Text.of("post.robust.method-unit", names.singular(Dimension.UNIT)));
                                    default -> Stream.<Text>empty();
                                }))
                .toList());
    }

    private Block.Table table() {
        return new Block.Table(
                PaperTables.plus(
                        PaperTables.header(
                                Text.of("post.robust.variant"), found.main().confidence()),
                        Value.key("post.chapter.n"),
                        Value.key("post.robust.result")),
                found.all().stream()
                        .map(refit -> PaperTables.plus(
                                PaperTables.row(words().title(refit.variation()), refit.slope(), refit.confidence()),
                                PaperTables.count(refit.observations()),
                                refit.equals(found.main()) ? Value.empty() : Value.of(words().outcome(refit))))
                        .toList(),
                Set.of(1),
                false);
    }

    /** The main equation is at the top. */
    private Block.Single chart() {
        List<Robustness.Refit> rows = new ArrayList<>(found.all());
        Collections.reverse(rows);
        List<Layer> layers = new ArrayList<>();
        for (boolean clear : new boolean[] {true, false}) {
            int[] places = IntStream.range(0, rows.size())
                    .filter(i -> (rows.get(i).sign() != 0) == clear)
                    .toArray();
            if (places.length > 0) {
                layers.addAll(layers(rows, places, clear ? 0 : Layer.GREY));
            }
        }
        return new Block.Single(
                new Chart(
                        Text.EMPTY,
                        Chart.Scale.numbers(axis()),
                        new Chart.Categories(titles(rows)),
                        layers,
                        List.of(
                                new Chart.Rule(0, true, false),
                                new Chart.Rule(found.main().slope().estimate(), true, true))),
                80 + (titles(rows).stream().anyMatch(RobustnessReport::isLong) ? 32 : 20) * rows.size(),
                Block.Table.NONE);
    }

    private List<String> titles(List<Robustness.Refit> rows) {
        return rows.stream()
                .map(refit -> translator.text(words().title(refit.variation())))
                .toList();
    }

    private Text axis() {
        Text named = Text.of("post.robust.axis", words().variable());
        return isLong(translator.text(named)) ? Text.of("report.coefficient") : named;
    }

    /** Such a name needs two lines beside the chart, and would overrun an axis. */
    private static boolean isLong(String name) {
        return name.length() > LONGEST_NAME;
    }

    private List<Layer> layers(List<Robustness.Refit> rows, int[] places, int colour) {
        List<Robustness.Refit> own = Arrays.stream(places).mapToObj(rows::get).toList();
        return List.of(
                Layer.of(
                        Layer.Mark.LINE,
                        colour,
                        own.stream()
                                .flatMapToDouble(refit -> DoubleStream.of(
                                        refit.confidence().lower(refit.slope()),
                                        refit.confidence().upper(refit.slope()),
                                        Double.NaN))
                                .toArray(),
                        Arrays.stream(places)
                                .boxed()
                                .flatMapToDouble(place -> DoubleStream.of(place, place, Double.NaN))
                                .toArray()),
                Layer.of(
                                Layer.Mark.POINTS,
                                colour,
                                own.stream()
                                        .mapToDouble(refit -> refit.slope().estimate())
                                        .toArray(),
                                Arrays.stream(places).asDoubleStream().toArray())
                        .telling(i -> Text.of(
                                "report.named-value",
                                words().title(own.get(i).variation()),
                                PaperTables.number(own.get(i).slope().estimate()))));
    }
}
