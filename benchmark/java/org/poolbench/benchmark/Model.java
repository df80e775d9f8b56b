package org.poolbench.benchmark;

/** A fit as both programs write it, with the share of gretl's time that it may take. */
enum Model {
    CLUSTERED("Clustered fixed effects", "cx=f, cov=cxcluster", "--fixed-effects --robust", 1 / 8.0),
    TWO_WAY("Two-way fixed effects", "cx=f, per=f", "--fixed-effects --time-dummies", 1 / 20.0),
    RANDOM("Random effects", "cx=r", "--random-effects", 1 / 10.0);

    static final String REGRESSORS = "x1 x2 x3 x4 x5 x6 x7 x8 x9 x10";

    final String title;
    final double target;
    private final String options;
    private final String gretlOptions;

    Model(String title, String options, String gretlOptions, double target) {
        this.title = title;
        this.options = options;
        this.gretlOptions = gretlOptions;
        this.target = target;
    }

    String command() {
        return "ls(" + options + ") y c " + REGRESSORS;
    }

    String gretlCommand() {
        return "panel y const " + REGRESSORS + " " + gretlOptions;
    }
}
