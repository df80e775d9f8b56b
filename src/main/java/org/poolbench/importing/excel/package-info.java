/** Excel's workbooks: xlsx, and the xls of Excel 95 and of Excel 97 to 2003. */
@NullMarked
package org.poolbench.importing.excel;

import org.jspecify.annotations.NullMarked;
