package org.poolbench.report.policy;

import java.util.List;
import org.poolbench.document.Report;
import org.poolbench.document.paper.Part;

/** One view of a difference-in-differences. */
public interface PolicyReport {
    Report report(String equation);

    /** @param id starts the ids of its tables and figures */
    List<Part> inChapter(String id);
}
