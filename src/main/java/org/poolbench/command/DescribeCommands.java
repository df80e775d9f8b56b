package org.poolbench.command;

import java.util.Arrays;
import java.util.List;
import org.poolbench.design.Observations;
import org.poolbench.expr.Term;
import org.poolbench.inference.series.Observed;
import org.poolbench.message.UserError;
import org.poolbench.model.Dimension;
import org.poolbench.option.Option;
import org.poolbench.option.Options;
import org.poolbench.panel.Panel;
import org.poolbench.panel.Series;
import org.poolbench.report.DescribeReport;
import org.poolbench.report.GraphReports;
import org.poolbench.report.MissingReport;
import org.poolbench.report.ScatterReport;

/** The commands that describe and graph series. */
public final class DescribeCommands {
    public static final Option<Boolean> MEANS_REMOVED = Option.flag("m");
    public static final Option<Boolean> BY_UNIT = Option.flag("c");
    public static final Option<Boolean> BY_PERIOD = Option.flag("t");
    public static final Option<Boolean> MULTIPLES = Option.flag("m");

    private DescribeCommands() {}

    /** The terms listed, or every numeric series that has values in the sample. */
    private static List<Term> terms(Call call) {
        List<Term> listed = Term.parseList(call.statement().arguments());
        int[] rows = call.sample().rows(call.panel());
        List<Term> terms = !listed.isEmpty()
                ? listed
                : call.panel().series().stream()
                        .filter(series -> series instanceof Series.Numbers
                                && !Arrays.stream(rows).allMatch(series::isMissing))
                        .map(series -> Term.parse(series.name()))
                        .toList();
        if (terms.isEmpty()) {
            throw UserError.of("command.series-needed", call.statement().verb());
        }
        return terms;
    }

    private static List<Observed> each(Call call) {
        return terms(call).stream()
                .map(term -> Observed.of(call.panel(), call.sample(), term))
                .toList();
    }

    private static List<Observed> together(Call call) {
        return Observed.together(call.panel(), call.sample(), terms(call));
    }

    static Outcome describe(Call call) {
        Options options = call.options(MEANS_REMOVED, BY_UNIT, BY_PERIOD);
        if (options.written().size() > 1) {
            throw UserError.of("command.describe-one-way");
        }
        return call.showing(
                options.has(BY_UNIT) || options.has(BY_PERIOD)
                        ? DescribeReport.grouped(each(call), options.has(BY_UNIT) ? Dimension.UNIT : Dimension.PERIOD)
                        : DescribeReport.stacked(each(call), options.has(MEANS_REMOVED)));
    }

    static Outcome correlations(Call call) {
        call.options();
        return call.showing(DescribeReport.correlations(together(call)));
    }

    static Outcome lines(Call call) {
        Options options = call.options(MULTIPLES, ChartOptions.FIND, ChartOptions.PAGE, ChartOptions.FREE);
        return call.showing(
                options.has(MULTIPLES)
                        ? GraphReports.smallLines(together(call), ChartOptions.read(options))
                        : GraphReports.lines(each(call)));
    }

    static Outcome boxPlots(Call call) {
        Options options = call.options(BY_PERIOD, ChartOptions.FIND, ChartOptions.PAGE);
        return call.showing(GraphReports.boxPlots(
                each(call), options.has(BY_PERIOD) ? Dimension.PERIOD : Dimension.UNIT, ChartOptions.read(options)));
    }

    static Outcome histograms(Call call) {
        call.options();
        return call.showing(GraphReports.histograms(each(call)));
    }

    static Outcome scatter(Call call) {
        if (Term.parseList(call.arguments()).size() != 2) {
            throw UserError.of("command.scat-form");
        }
        List<Observed> pair = together(call);
        return call.showing(ScatterReport.of(pair.get(0), pair.get(1)));
    }

    static Outcome missing(Call call) {
        Options options = call.options(ChartOptions.FIND, ChartOptions.PAGE);
        Panel panel = call.panel();
        return call.showing(MissingReport.of(
                Observations.of(panel.index(), call.sample().rows(panel)),
                DataCommands.series(panel, call.statement().arguments()),
                ChartOptions.read(options)));
    }
}
