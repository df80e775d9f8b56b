package org.poolbench.message;

import com.google.errorprone.annotations.Immutable;

/**
 * What a student wants to know, as a heading of the Estimate menu. The menu shows the questions that methods declare, so a
 * method that answers a new one makes it from a message of its own.
 */
@Immutable
public record Question(String key) {
    public static final Question EFFECTS = new Question("question.effects");
    public static final Question ENDOGENEITY = new Question("question.endogeneity");
    public static final Question DYNAMICS = new Question("question.dynamics");
    public static final Question LONG_RUN = new Question("question.long-run");
    public static final Question HETEROGENEITY = new Question("question.heterogeneity");
    public static final Question LIMITED_OUTCOME = new Question("question.limited-outcome");
    public static final Question POLICY = new Question("question.policy");
    public static final Question REGRESSORS = new Question("question.regressors");
    public static final Question ERRORS = new Question("question.errors");
    public static final Question MEANING = new Question("question.meaning");
    public static final Question PREDICTION = new Question("question.prediction");
    public static final Question ROBUSTNESS = new Question("question.robustness");
}
