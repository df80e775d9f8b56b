package org.poolbench.importing.decode;

/** The file breaks the rules of its format. No other exception may be reported as damage. */
public final class DamagedFile extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public DamagedFile(String rule) {
        super(rule);
    }

    /** @param cause what a library threw while it parsed the file */
    public DamagedFile(Exception cause) {
        super(cause);
    }

    public static void unless(boolean holds, String rule) {
        if (!holds) {
            throw new DamagedFile(rule);
        }
    }
}
