package org.poolbench.command.clean;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.poolbench.command.Call;
import org.poolbench.command.Cleaning;
import org.poolbench.command.Outcome;
import org.poolbench.command.SeriesLists;
import org.poolbench.document.Report;
import org.poolbench.expr.Syntax;
import org.poolbench.expr.Term;
import org.poolbench.inference.series.Observed;
import org.poolbench.message.Choice;
import org.poolbench.message.Note;
import org.poolbench.message.UserError;
import org.poolbench.numeric.Vectors;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Names;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.prepare.EntropyIndex;
import org.poolbench.prepare.PrincipalComponent;
import org.poolbench.report.cleaning.IndexReports;
import org.poolbench.syntax.Statement;

/** Makes one series from several, on the rows of the sample that have them all. A minus reverses a series. */
public record MakeIndexCommand() implements Cleaning {
    enum Way implements Choice {
        PCA("pca", "clean.index.pca"),
        ENTROPY("entropy", "clean.index.by-entropy");

        private final Wording wording;

        Way(String word, String key) {
            this.wording = new Wording(word, key);
        }

        @Override
        public Wording wording() {
            return wording;
        }
    }

    private static final Option<Way> WAY =
            Option.choice("method", Way.values()).byDefault(Way.PCA).labelled("report.method");

    @Override
    public String verb() {
        return "makeindex";
    }

    @Override
    public String key() {
        return "clean.index.label";
    }

    @Override
    public List<Option<?>> options() {
        return List.of(WAY);
    }

    @Override
    public List<Box> boxes() {
        return List.of(new Box("clean.index.raising", Offers.NUMBERS), new Box("clean.index.lowering", Offers.NUMBERS));
    }

    @Override
    public List<Option<?>> fields(Panel panel, Options chosen) {
        return List.of(WAY, name(panel));
    }

    private static Option<String> name(Panel panel) {
        return Option.text("name").byDefault(Names.unused("index", panel::has)).labelled("data.name");
    }

    @Override
    public Statement statement(Panel panel, Chosen chosen) {
        String name = chosen.options().value(name(panel));
        panel.requireSeriesName(name);
        List<String> reversed = chosen.ticked().get(1);
        return with(
                chosen.options().tidied(options()),
                Stream.of(
                                Stream.of(name),
                                chosen.ticked().get(0).stream().filter(series -> !reversed.contains(series)),
                                reversed.stream().map(series -> "-" + series))
                        .flatMap(part -> part)
                        .collect(Collectors.joining(" ")));
    }

    @Override
    public Outcome run(Call call) {
        List<String> words = Syntax.words(call.arguments());
        List<Term> terms = Term.parseList(words.stream().skip(1).collect(Collectors.joining(" ")));
        if (terms.size() < 2) {
            throw UserError.of("clean.index.form");
        }
        String name = SeriesLists.name(words.get(0));
        Panel panel = call.panel();
        panel.requireSeriesName(name);
        List<Observed> observed = Observed.together(panel, call.sample(), terms);
        observed.stream()
                .filter(series -> !Vectors.varies(series.values()))
                .findFirst()
                .ifPresent(series -> {
                    throw UserError.of("clean.index.constant", series.key());
                });
        double[][] columns = observed.stream().map(Observed::values).toArray(double[][]::new);
        List<String> keys = observed.stream().map(Observed::key).toList();
        double[] scores;
        Report report;
        if (call.options().value(WAY) == Way.PCA) {
            PrincipalComponent component = PrincipalComponent.of(columns);
            scores = component.scores();
            report = IndexReports.of(name, keys, component);
        } else {
            EntropyIndex index = EntropyIndex.of(columns);
            scores = index.scores();
            report = IndexReports.of(name, keys, index);
        }
        Series made = new Series.Numbers(
                name,
                call.options().value(WAY).word() + "(" + String.join(", ", keys) + ")",
                observed.get(0).observations().toSeries(scores));
        return Outcome.of(
                call.workspace().with(panel.with(made)),
                report.withNotes(
                        panel.has(name) ? List.of(Note.of(Note.Code.UNRELIABLE, "data.replaces", name)) : List.of()));
    }
}
