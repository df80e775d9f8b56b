/** Results as a neutral document of tables, charts and notes, which every view and every export format draws. */
@NullMarked
package org.poolbench.report;

import org.jspecify.annotations.NullMarked;
