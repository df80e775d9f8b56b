package org.poolbench.importing.decode;

/** A sound file that cannot be read. Whoever knows what the user calls the file words the refusal. */
public final class RefusedFile extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public enum Reason {
        UNKNOWN_FORMAT,
        PASSWORD
    }

    private final Reason reason;

    public RefusedFile(Reason reason) {
        super(reason.name());
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
