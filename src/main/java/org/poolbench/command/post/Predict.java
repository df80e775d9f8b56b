package org.poolbench.command.post;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.poolbench.command.ChartOptions;
import org.poolbench.command.Outcome;
import org.poolbench.command.ResultTab;
import org.poolbench.command.SeriesLists;
import org.poolbench.design.Grouping;
import org.poolbench.design.Observations;
import org.poolbench.document.Report;
import org.poolbench.document.paper.Part;
import org.poolbench.expr.Sample;
import org.poolbench.inference.Subject;
import org.poolbench.inference.post.Prediction;
import org.poolbench.message.Citation;
import org.poolbench.message.HelpTopic;
import org.poolbench.message.Note;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.message.UserError;
import org.poolbench.option.Option;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.panel.Timeline;
import org.poolbench.report.post.PredictionReport;
import org.poolbench.report.post.PredictionSection;
import org.poolbench.result.Estimate;
import org.poolbench.workfile.Equation;

/** An equation's fit or forecast in the rows of a sample, which may be kept as a series. */
public enum Predict implements Analysis {
    FIT,
    FORECAST;

    private static final Input.NewSeries SERIES = new Input.NewSeries("post.fit.series");
    private static final Input.Rows ROWS = new Input.Rows("post.fit.rows", (subject, earlier) -> samples(subject));

    /** With these EViews shows a graph and an evaluation, and forecasts the whole dependent term. Here all three always happen. */
    private static final List<Option<?>> OF_EVIEWS = List.of(Option.flag("g"), Option.flag("e"), Option.flag("d"));

    /** The periods after the estimation, the estimation's own sample, and all. */
    private static List<String> samples(Subject subject) {
        Timeline timeline = subject.current().index().timeline();
        Grouping used = subject.observations().periods();
        int next = timeline.find(subject.observations().index().timeline().ordinal(used.id(used.count() - 1))) + 1;
        return Stream.concat(
                        IntStream.of(next)
                                .filter(period -> period > 0 && period < timeline.size())
                                .mapToObj(period -> timeline.name(period) + " " + timeline.name(timeline.size() - 1)),
                        Stream.of(Sample.ALL.text(), subject.spec().sample().text()))
                .toList();
    }

    @Override
    public String verb() {
        return this == FIT ? "fit" : "forecast";
    }

    @Override
    public Optional<Question> question() {
        return Optional.of(Question.PREDICTION);
    }

    @Override
    public Text label() {
        return Text.of(this == FIT ? "post.fit.label-fit" : "post.fit.label-forecast");
    }

    @Override
    public Text about() {
        return Text.of(this == FIT ? "post.fit.about-fit" : "post.fit.about-forecast");
    }

    @Override
    public String example() {
        return verb() + " y_" + verb();
    }

    @Override
    public HelpTopic help() {
        return new HelpTopic("post.fit.help");
    }

    @Override
    public List<Citation> sources() {
        return List.of(new Citation("Theil", 1961), new Citation("Baltagi", 2021));
    }

    @Override
    public List<Input> inputs() {
        return List.of(ROWS, SERIES);
    }

    @Override
    public List<Option<?>> settings() {
        return Stream.concat(Stream.of(ChartOptions.FIND, ChartOptions.PAGE), OF_EVIEWS.stream())
                .toList();
    }

    @Override
    public ResultTab tab() {
        return Analysis.super
                .tab()
                .withModes(ResultTab.Mode.plain("post.fit.label-fit").paged(ResultTab.Paging.UNITS));
    }

    @Override
    public Optional<Text> objection(Estimate estimate) {
        return Prediction.objection(estimate);
    }

    @Override
    public Outcome analyse(Request request) {
        Equation equation = request.equation();
        Optional<String> name = request.answers().to(SERIES).map(SeriesLists::name);
        name.filter(wanted -> equation.source().find(wanted).isPresent()).ifPresent(taken -> {
            throw UserError.of("post.fit.overwrites", taken, equation.name()).at(taken);
        });
        Sample sample = request.sample();
        Prediction prediction = prediction(request);
        Report report = PredictionReport.of(
                equation.name(),
                label(),
                equation.spec().terms().dependent().key(),
                sample,
                prediction,
                ChartOptions.read(request.call().options()));
        if (name.isEmpty()) {
            return request.showing(report);
        }
        Panel panel = request.call().panel();
        Observations rows = prediction.rows();
        // As with genr, rows outside the sample keep what they had.
        Series made = new Series.Numbers(name.get(), equation.name() + "." + verb(), rows.toSeries(prediction.values()))
                .over(panel.find(name.get()), row -> Arrays.binarySearch(rows.rows(), row) >= 0);
        return Outcome.of(
                request.call().workspace().with(panel.with(made)),
                report.withNotes(List.of(Note.information("post.fit.kept", name.get()))));
    }

    private Prediction prediction(Request request) {
        return this == FIT
                ? Prediction.fit(request.subject(), request.sample())
                : Prediction.forecast(request.subject(), request.sample());
    }

    @Override
    public List<Part> inChapter(Request request, String id) {
        return new PredictionSection(
                        prediction(request),
                        request.equation().spec().terms().dependent().key(),
                        label(),
                        request.names())
                .parts(id);
    }
}
