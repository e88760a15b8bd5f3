package org.groupeval.tribuo;

import java.util.List;
import org.groupeval.Warning;
import org.tribuo.provenance.ModelProvenance;

/**
 * What is known of whether a model was trained on test groups.
 *
 * @param checked false where neither provenance nor the training data could tell
 * @param trainingRows how many rows the model was trained on; 0 or less if that is not known
 * @param fold whether the test rows are one fold of several, and so train the others' models
 */
record Overlap(boolean checked, List<Warning> warnings, int trainingRows, boolean fold) {
  Overlap(boolean checked, List<Warning> warnings) {
    this(checked, warnings, 0, false);
  }

  Overlap of(ModelProvenance model) {
    return new Overlap(checked, warnings, model.getDatasetProvenance().getNumExamples(), fold);
  }

  Overlap inFold(boolean oneOfSeveral) {
    return new Overlap(checked, warnings, trainingRows, oneOfSeveral);
  }

  /** One member's training data cannot clear another, unless all had the same. */
  static Overlap ofMembers(List<Overlap> members, boolean sameData) {
    List<Warning> warnings =
        members.stream().flatMap(member -> member.warnings.stream()).distinct().toList();
    return new Overlap(
        members.stream().allMatch(Overlap::checked),
        warnings,
        warnings.isEmpty()
            ? members.stream().mapToInt(Overlap::trainingRows).max().orElse(0) + (sameData ? 0 : 1)
            : Integer.MAX_VALUE,
        members.stream().anyMatch(Overlap::fold));
  }

  /**
   * What a look at some training data found. Fewer rows than the model was trained on cannot clear
   * it.
   */
  Overlap replacedBy(Overlap found, int rows) {
    return found.warnings.stream()
                .noneMatch(warning -> warning.code() == Warning.Code.SHARED_GROUPS)
            && rows < trainingRows
        ? this
        : new Overlap(found.checked, found.warnings, trainingRows, fold);
  }

  static final Overlap UNKNOWN = new Overlap(false, List.of());

  /** Of our own cross-validation, whose models each had other training rows. */
  static final Overlap OWN_FOLDS = new Overlap(true, List.of(), -1, false);

  static final Overlap SAME_ROWS =
      found(
          "The training and the test data have the same source and size, so they seem to be the"
              + " same rows.");

  static Overlap found(String cause) {
    return new Overlap(
        true,
        List.of(
            new Warning(
                Warning.Code.SHARED_GROUPS,
                cause
                    + " The score is then optimistic for new groups, and no interval mends that."
                    + " Train on a grouped fold's train(), and evaluate on the same fold's test()."
                    + " If the groups do differ, show it with trainedOn(all the training data).")));
  }

  /** The warnings or, where nothing could be told, a note that says so. */
  List<Warning> toReport() {
    return checked || !warnings.isEmpty()
        ? warnings
        : List.of(
            new Warning(
                Warning.Code.NOT_CHECKED,
                "Not checked: whether the model was trained on any test group. Call trainedOn(all"
                    + " the training data) to check."));
  }
}
