/** What Weka's Explorer and GUI chooser load. Not API: it may change in any release. */
@NullMarked
package org.groupeval.weka.gui;

import org.jspecify.annotations.NullMarked;
