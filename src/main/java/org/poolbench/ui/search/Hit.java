package org.poolbench.ui.search;

/**
 * An action that a query found.
 *
 * @param name the one of its names that matched, or empty if the label shows as much or it took several
 */
public record Hit(Findable action, String name) {}
