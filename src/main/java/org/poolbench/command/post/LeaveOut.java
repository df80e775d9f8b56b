package org.poolbench.command.post;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.command.Outcome;
import org.poolbench.document.paper.Part;
import org.poolbench.expr.Term;
import org.poolbench.inference.post.Influence;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.report.post.InfluenceReport;
import org.poolbench.report.post.InfluenceSection;
import org.poolbench.result.Coefficient;
import org.poolbench.result.Estimate;

/** Shows how the slopes move when each unit is left out. */
public record LeaveOut() implements Analysis {
    private static final Input.Pick CHARTED = Input.Pick.of(
                    "post.influence.charted", (subject, earlier) -> keys(subject.estimate()))
            .optional("post.influence.all-charted");

    private static List<String> keys(Estimate estimate) {
        return Influence.slopesOf(estimate).stream().map(Coefficient::key).toList();
    }

    @Override
    public String verb() {
        return "influence";
    }

    @Override
    public Text label() {
        return Text.of("post.influence.label");
    }

    @Override
    public Text about() {
        return Text.of("post.influence.about");
    }

    @Override
    public String example() {
        return "influence x";
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("post.influence.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(
                new Citation("Cook", 1977),
                new Citation("Belsley, Kuh & Welsch", 1980),
                new Citation("Banerjee & Frees", 1997));
    }

    @Override
    public List<Input> inputs() {
        return List.of(CHARTED);
    }

    @Override
    public Optional<Text> objection(Estimate estimate) {
        return Influence.objection(estimate);
    }

    @Override
    public Outcome analyse(Request request) {
        int[] charted = charted(request);
        return request.showing(new InfluenceReport(Influence.of(request.subject()))
                .of(request.equation().name(), charted));
    }

    @Override
    public List<Part> inChapter(Request request, String id) {
        int[] charted = charted(request);
        return new InfluenceSection(Influence.of(request.subject()), request.names()).parts(id, charted[0]);
    }

    private static int[] charted(Request request) {
        List<String> keys = keys(request.equation().estimate());
        Optional<Term> wanted = request.find(CHARTED);
        int[] charted = IntStream.range(0, keys.size())
                .filter(slope -> wanted.stream()
                        .allMatch(term -> Stream.of(term, term.inside("d"))
                                .anyMatch(form -> form.key().equalsIgnoreCase(keys.get(slope)))))
                .toArray();
        if (charted.length == 0) {
            throw UserError.of(
                            "post.analysis.not-a-regressor",
                            wanted.orElseThrow().key(),
                            Text.some(keys))
                    .at(wanted.get().text());
        }
        return charted;
    }
}
