package org.groupeval.tribuo;

import java.util.List;
import org.groupeval.Warning;

/**
 * What is known of whether a model was trained on test groups.
 *
 * @param checked false where neither provenance nor the training data could tell
 */
record Overlap(boolean checked, List<Warning> warnings) {
  static final Overlap UNKNOWN = new Overlap(false, List.of());
  static final Overlap NONE = new Overlap(true, List.of());

  static Overlap found(String cause) {
    return new Overlap(
        true,
        List.of(
            new Warning(
                Warning.Code.SHARED_GROUPS,
                cause
                    + " The score is then optimistic for new groups, and no interval mends that."
                    + " Train on a grouped fold's train(), and evaluate on the same fold's test()."
                    + " If the groups do differ, show it with trainedOn.")));
  }

  List<String> details() {
    return checked
        ? List.of()
        : List.of(
            "Not checked: whether the model was trained on any test group. Call trainedOn(training"
                + " data) to check.");
  }
}
