package org.groupeval.internal.splitting;

import org.groupeval.Warning;
import org.groupeval.Warning.Code;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/** What both hosts say about how a model was trained and tested. */
public final class SplitWarnings {
  private SplitWarnings() {}

  /**
   * For a test set that shares {@code shared} of its {@code groups} groups with the training rows.
   */
  public static Warning sharedGroups(int shared, int groups) {
    return new Warning(
        Code.SHARED_GROUPS,
        Numbers.whole(shared)
            + " of the "
            + Text.count(groups, "test group")
            + " also had rows in training. The score is then optimistic for new groups, and no"
            + " interval mends that. Split the data by group.");
  }

  /**
   * For splits by the first grouping, which leave groups of the second in both training and test.
   */
  public static Warning sharedCrossedGroups(String column) {
    return new Warning(
        Code.SHARED_GROUPS,
        "Groups of "
            + Text.quote(column)
            + " have rows in both training and test. The score may be optimistic for new ones. To"
            + " rule that out, supply a test set that shares neither grouping.");
  }

  /** For a model that was trained with the group column among its features. */
  public static Warning groupAsFeature(String column) {
    return new Warning(
        Code.GROUP_AS_FEATURE,
        "The model had the group "
            + Text.quote(column)
            + " as a feature, so it may have learnt who is who. Train it without that column.");
  }

  /** For rows that were scored by the models of several folds. */
  public static Warning crossValidation() {
    return new Warning(
        Code.CROSS_VALIDATION,
        "Cross-validation can make intervals too narrow, unless the method is guarded.");
  }
}
