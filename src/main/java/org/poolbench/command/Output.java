package org.poolbench.command;

import org.poolbench.document.Report;
import org.poolbench.syntax.Statement;

/**
 * What a command has shown.
 *
 * @param isRemark whether it is said in passing, as a status line is
 */
public record Output(Statement statement, Report report, boolean isRemark) {}
