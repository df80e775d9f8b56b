package org.poolbench.report.post;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.poolbench.document.Block;
import org.poolbench.document.Data;
import org.poolbench.document.Digits;
import org.poolbench.document.Report;
import org.poolbench.document.Value;
import org.poolbench.inference.post.MarginalEffect;
import org.poolbench.inference.post.Scale;
import org.poolbench.inference.post.TurningPoint;
import org.poolbench.message.Keys;
import org.poolbench.message.Note;
import org.poolbench.message.Text;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;

/** A marginal effect, with any turning point and how it differs by a moderator. */
public final class MarginsReport {
    private MarginsReport() {}

    public static Report of(String equation, Estimate estimate, MarginalEffect effect) {
        EffectTable table = new EffectTable(effect.confidence());
        Coefficient average = effect.average();
        String x = average.key();
        Text outcome =
                outcome(effect.scale(), estimate.spec().terms().dependent().key());
        List<List<Value>> rows = new ArrayList<>(List.of(table.row(
                Text.of(effect.sustained().isPresent() ? "post.margins.same-period" : "post.margins.average"),
                average)));
        effect.sustained().ifPresent(lasting -> rows.add(table.row(Text.of("post.margins.sustained"), lasting)));
        effect.longRun().ifPresent(lasting -> rows.add(table.row(Text.of("post.margins.long-run"), lasting)));
        Optional<ModerationReport> moderation = effect.moderation().map(by -> new ModerationReport(by, x, table));
        List<Text> sentences = new ArrayList<>(List.of(
                Text.of(
                        "post.margins.verdict",
                        outcome,
                        EffectTable.number(average.estimate()),
                        x,
                        table.interval(
                                effect.confidence().lower(average),
                                effect.confidence().upper(average))),
                table.significance(average)));
        moderation.ifPresent(by -> sentences.addAll(by.sentences()));
        Optional<Text> turning = effect.turningPoint().map(turn -> Text.sentences(sentences(turn, x, table)));
        Text verdict = Text.sentences(
                Stream.concat(sentences.stream(), turning.stream()).toList());
        List<Block> blocks = new ArrayList<>(List.of(
                table.of(Text.literal(x), rows),
                new Block.Paragraph(Text.sentences(sentences), Block.Paragraph.Tone.VERDICT)));
        moderation.ifPresent(by -> blocks.addAll(by.blocks()));
        turning.ifPresent(words -> blocks.add(new Block.Paragraph(words, Block.Paragraph.Tone.VERDICT)));
        List<Note> notes = new ArrayList<>(effect.notes());
        notes.add(Note.information("post.margins.method", effect.rows()));
        if (effect.scale() == Scale.LATENT || effect.scale() == Scale.LOG_MEAN) {
            notes.add(
                    0,
                    Note.information(
                            effect.scale() == Scale.LATENT ? "post.margins.latent-note" : "post.margins.log-note"));
        }
        return new Report(Text.of("post.margins.title", x, equation), blocks, notes, () -> {
            Data.Fields data = new Data.Fields()
                    .put("equation", equation)
                    .put("scale", Keys.camel(effect.scale()))
                    .put("observations", effect.rows())
                    .put("level", effect.confidence().level());
            data.child("marginalEffects").put(x, table.data(average));
            effect.sustained().ifPresent(lasting -> data.child("sustained").put(x, table.data(lasting)));
            effect.longRun().ifPresent(lasting -> data.child("longRun").put(x, table.data(lasting)));
            effect.turningPoint()
                    .ifPresent(turn -> data.child("turningPoint")
                            .put("estimate", turn.point().estimate())
                            .put("stdError", turn.point().stdError())
                            .put("lower", turn.lower())
                            .put("upper", turn.upper())
                            .put("maximum", new Data.Flag(turn.isMaximum()))
                            .put("inside", new Data.Flag(turn.isInside())));
            moderation.ifPresent(by -> by.addTo(data));
            return data.put("verdict", new Data.Sentence(verdict));
        });
    }

    private static Text outcome(Scale scale, String dependent) {
        return Text.of(
                switch (scale) {
                    case MEAN, COUNT -> "post.margins.on-mean";
                    case PROBABILITY -> "post.margins.on-probability";
                    case QUANTILE -> "post.margins.on-quantile";
                    case LOG_MEAN -> "post.margins.on-log-mean";
                    case LATENT -> "post.margins.on-latent";
                },
                dependent);
    }

    private static List<Text> sentences(TurningPoint turn, String x, EffectTable table) {
        Text where = Text.of(
                turn.isMaximum() ? "post.margins.maximum" : "post.margins.minimum",
                x,
                EffectTable.number(turn.point().estimate()),
                turn.isBounded()
                        ? table.interval(turn.lower(), turn.upper())
                        : Text.of("post.margins.unbounded", table.coverage()));
        String least = Digits.DATA.format(turn.least());
        String most = Digits.DATA.format(turn.most());
        return turn.isInside()
                ? List.of(
                        where,
                        Text.of("post.margins.inside", least, most, EffectTable.percent(turn.shareBelow())),
                        Text.of(turn.isClearlyInside() ? "post.margins.turn-clear" : "post.margins.turn-unclear"))
                : List.of(where, Text.of("post.margins.outside", least, most));
    }
}
