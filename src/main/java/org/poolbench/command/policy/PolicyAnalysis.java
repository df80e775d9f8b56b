package org.poolbench.command.policy;

import java.util.List;
import java.util.Optional;
import org.poolbench.command.Outcome;
import org.poolbench.command.post.Analysis;
import org.poolbench.command.post.Input;
import org.poolbench.command.post.Request;
import org.poolbench.document.paper.Part;
import org.poolbench.message.Note;
import org.poolbench.message.Question;
import org.poolbench.message.Text;
import org.poolbench.model.Trait;
import org.poolbench.report.policy.PolicyReport;
import org.poolbench.report.policy.PolicyStudy;
import org.poolbench.result.Estimate;

/** An analysis that needs a treatment, and so follows {@code did} alone. */
interface PolicyAnalysis extends Analysis {
    PolicyReport view(PolicyStudy study, Request request);

    /** Whether it counts from a date, which a treatment that switches off again does not have. */
    default boolean needsDates() {
        return true;
    }

    @Override
    default String example() {
        return verb();
    }

    @Override
    default List<Input> inputs() {
        return List.of();
    }

    @Override
    default boolean isOfferedFor(Estimate estimate) {
        return estimate.spec().method().is(Trait.TREATMENT);
    }

    @Override
    default Optional<Text> objection(Estimate estimate) {
        return !isOfferedFor(estimate)
                ? Optional.of(Text.of("policy.trends.needs-did"))
                : Optional.of(Text.of("estimate.did.must-stay-on"))
                        .filter(reason -> needsDates() && estimate.has(Note.Code.TREATMENT_ENDS));
    }

    @Override
    default Optional<Question> question() {
        return Optional.of(Question.POLICY);
    }

    private PolicyReport view(Request request) {
        return view(
                PolicyStudy.of(
                        request.subject(),
                        request.level(),
                        request.call().environment().translator()),
                request);
    }

    @Override
    default Outcome analyse(Request request) {
        return request.showing(view(request).report(request.equation().name()));
    }

    @Override
    default List<Part> inChapter(Request request, String id) {
        return view(request).inChapter(id);
    }
}
