/**
 * Results as charts, JSON, CSV, LaTeX and HTML. Start at {@link org.groupeval.report.Format} and
 * {@link org.groupeval.report.Chart}.
 */
@NullMarked
package org.groupeval.report;

import org.jspecify.annotations.NullMarked;
