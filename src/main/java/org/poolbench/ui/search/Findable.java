package org.poolbench.ui.search;

import java.util.List;
import java.util.Optional;

/**
 * An action as the search knows it.
 *
 * @param names its label, and the textbook, EViews and Stata names, in every language
 * @param hints words that narrow a search without naming the action, such as those of its menu
 * @param objection why it cannot run now
 */
public record Findable(
        String label, String place, List<String> names, List<String> hints, Optional<String> objection, Runnable run) {}
