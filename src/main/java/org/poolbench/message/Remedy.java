package org.poolbench.message;

/**
 * A command that does what a note or a verdict advises. The window shows it as a button.
 *
 * @param command addressed to no equation if it is for the one that the advice is about
 */
public record Remedy(Text label, String command) {}
