package org.poolbench.message;

/** The system that Poolbench runs on. */
public enum OperatingSystem {
    WINDOWS,
    MAC,
    LINUX;

    /** Any other Unix counts as Linux. */
    public static OperatingSystem current() {
        String name = System.getProperty("os.name", "");
        return name.startsWith("Windows") ? WINDOWS : name.startsWith("Mac") ? MAC : LINUX;
    }
}
