package org.poolbench.report.post;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Value;
import org.poolbench.document.paper.Part;
import org.poolbench.document.paper.Sentence;
import org.poolbench.inference.post.Confidence;
import org.poolbench.inference.post.MarginalEffect;
import org.poolbench.inference.post.Moderation;
import org.poolbench.inference.post.Scale;
import org.poolbench.inference.post.TurningPoint;
import org.poolbench.message.Text;
import org.poolbench.panel.Decimals;
import org.poolbench.report.TestReport;
import org.poolbench.report.words.Figures;
import org.poolbench.report.words.TermNames;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;
import org.poolbench.result.FitMeasure;

/** A marginal effect as a chapter tells it. */
public record MarginsSection(MarginalEffect effect, Estimate estimate, TermNames names) {
    private Confidence confidence() {
        return effect.confidence();
    }

    private Text x() {
        return names.inProse(effect.average().key());
    }

    private Text outcome() {
        return Text.of(
                switch (effect.scale()) {
                    case MEAN -> "post.chapter.itself";
                    case COUNT -> "words.reading.expected";
                    case PROBABILITY -> "post.chapter.probability";
                    case QUANTILE -> "words.reading.quantile";
                    case LOG_MEAN -> "post.chapter.log-mean";
                    case LATENT -> "words.reading.latent";
                },
                names.inProse(estimate.spec().terms().dependent().key()),
                Decimals.shortest(estimate.sections()
                        .get(0)
                        .quantile()
                        .orElse(
                                effect.scale() == Scale.QUANTILE
                                        ? estimate.statistics().get(FitMeasure.QUANTILE)
                                        : 0)));
    }

    public List<Part> parts(String id) {
        Part.Table table = new Part.Table(
                id + "-table",
                Text.of("post.chapter.margins-caption", x()),
                table(),
                PaperTables.withStars(Text.of("post.chapter.margins-note", outcome(), effect.rows())));
        List<Sentence> sentences = new ArrayList<>(List.of(
                Sentence.pointing(table, "post.chapter.margins-shown", x(), outcome()),
                told(
                        effect.sustained().isPresent() ? "post.chapter.margins-now" : "post.chapter.margins-average",
                        effect.average())));
        effect.sustained().ifPresent(sum -> sentences.add(told("post.chapter.margins-summed", sum)));
        effect.longRun().ifPresent(total -> sentences.add(told("post.chapter.margins-long-run", total)));
        effect.turningPoint().ifPresent(turn -> sentences.add(Sentence.of(turning(turn))));
        Optional<Part.Figure> figure = effect.moderation().map(by -> figure(id, by));
        effect.moderation().ifPresent(by -> {
            sentences.add(Sentence.pointing(
                    figure.orElseThrow(), "post.chapter.margins-drawn", names.inProse(by.moderator())));
            moderated(by).forEach(text -> sentences.add(Sentence.of(text)));
        });
        return Stream.<Part>concat(Stream.of(new Part.Prose(sentences), table), figure.stream())
                .toList();
    }

    private Sentence told(String key, Coefficient slope) {
        return Sentence.of(
                key,
                PaperTables.number(slope.estimate()),
                PaperTables.interval(
                        confidence(), confidence().lower(slope), confidence().upper(slope)),
                Text.of(
                        confidence().sign(slope) == 0 ? "post.chapter.not-significant" : "post.chapter.significant",
                        TestReport.percent(confidence().level())));
    }

    private Block.Table table() {
        List<List<Value>> rows = new ArrayList<>(List.of(PaperTables.row(
                Text.of(effect.sustained().isPresent() ? "post.margins.same-period" : "post.margins.average"),
                effect.average(),
                confidence())));
        effect.sustained()
                .ifPresent(sum -> rows.add(PaperTables.row(Text.of("post.margins.sustained"), sum, confidence())));
        effect.longRun()
                .ifPresent(total -> rows.add(PaperTables.row(Text.of("post.margins.long-run"), total, confidence())));
        int averages = rows.size();
        effect.moderation().ifPresent(by -> {
            for (int i = 0; i < by.listed().size(); i++) {
                Moderation.Point point = by.listed().get(i);
                Text at = Text.of("words.term.level", names.inTable(by.moderator()), Figures.plain(point.value()));
                rows.add(PaperTables.row(
                        by.isDiscrete() ? at : Text.of("post.margins.at-percentile", at, Moderation.PERCENTILES.get(i)),
                        point.effect(),
                        confidence()));
            }
            rows.add(PaperTables.row(Text.of("post.chapter.highest-less-lowest"), by.difference(), confidence()));
        });
        return new Block.Table(
                PaperTables.header(Text.EMPTY, confidence()),
                rows,
                rows.size() > averages ? Set.of(averages) : Set.of(),
                false);
    }

    private Text turning(TurningPoint turn) {
        if (!turn.isBounded()) {
            return Text.of("post.chapter.no-turn");
        }
        String point = Figures.plain(turn.point().estimate());
        return turn.isInside()
                ? Text.of(
                        turn.isClearlyInside() ? "words.reading.turn" : "words.reading.turn-unclear",
                        Text.of(turn.isMaximum() ? "words.reading.peak" : "words.reading.trough"),
                        x(),
                        point,
                        new EffectTable(confidence()).coverage(),
                        Figures.plain(turn.lower()),
                        Figures.plain(turn.upper()))
                : Text.of("post.chapter.turn-outside", point, Figures.plain(turn.least()), Figures.plain(turn.most()));
    }

    private Part.Figure figure(String id, Moderation by) {
        EffectTable table = new EffectTable(confidence());
        return new Part.Figure(
                id + "-figure",
                Text.of("post.chapter.margins-figure", x(), names.inProse(by.moderator())),
                new ModerationReport(by, effect.average().key(), table)
                        .figure(names.inTable(by.moderator()), Text.of("post.chapter.margins-axis")),
                Text.of(by.isDiscrete() ? "post.chapter.points-note" : "post.chapter.band-note", table.coverage()));
    }

    private List<Text> moderated(Moderation by) {
        Text z = names.inProse(by.moderator());
        List<Text> sentences = new ArrayList<>();
        for (int sign : new int[] {1, -1}) {
            List<Text> places = by.stretches().stream()
                    .filter(stretch -> stretch.sign() == sign)
                    .map(stretch -> by.isDiscrete()
                            ? Text.literal(Figures.plain(stretch.from()))
                            : Text.of(
                                    "post.chapter.stretch",
                                    Figures.plain(stretch.from()),
                                    Figures.plain(stretch.to()),
                                    EffectTable.percent(stretch.share())))
                    .toList();
            Text word = Text.of(sign > 0 ? "post.robust.positive" : "post.robust.negative");
            if (!places.isEmpty()) {
                sentences.add(
                        places.size() == by.stretches().size()
                                ? Text.of("post.chapter.everywhere", word, z)
                                : Text.of("post.chapter.where", word, z, PaperTables.series(places)));
            }
        }
        if (sentences.isEmpty()) {
            sentences.add(Text.of("post.chapter.nowhere", z));
        }
        if (by.difference().stdError() > 0) {
            sentences.add(Text.of(
                    confidence().sign(by.difference()) == 0 ? "post.chapter.not-moderated" : "post.chapter.moderated",
                    Figures.plain(by.listed().get(0).value()),
                    Figures.plain(by.listed().get(by.listed().size() - 1).value()),
                    TestReport.probability(confidence().p(by.difference()))));
        }
        return sentences;
    }
}
