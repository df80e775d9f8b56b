/** What a change to the data does, and what the data check finds. */
@NullMarked
package org.poolbench.report.cleaning;

import org.jspecify.annotations.NullMarked;
