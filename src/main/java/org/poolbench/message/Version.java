package org.poolbench.message;

import java.util.Objects;

/** The version of this build, as its jar states it, or Maven where there is no jar. */
public final class Version {
    private Version() {}

    public static String current() {
        return Objects.requireNonNullElse(
                Version.class.getPackage().getImplementationVersion(),
                System.getProperty("poolbench.version", "unpackaged"));
    }
}
