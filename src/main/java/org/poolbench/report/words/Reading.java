package org.poolbench.report.words;

import java.util.List;
import org.poolbench.message.Text;

/** What one coefficient says, or several that only make sense together. */
public record Reading(List<String> keys, Text text) {}
