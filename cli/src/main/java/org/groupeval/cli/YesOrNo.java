package org.groupeval.cli;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads predictions of true and false against a truth of 1 and 0, and the other way round, as a
 * comparison in pandas or R leaves them.
 */
final class YesOrNo {
  private static final List<List<String>> SPELLINGS =
      List.of(
          List.of("0", "1"),
          List.of("False", "True"),
          List.of("FALSE", "TRUE"),
          List.of("false", "true"));

  private final Set<String> declared;
  private List<String> own = List.of();
  private List<String> truths = List.of();
  private boolean decided;

  YesOrNo(Set<String> declared) {
    this.declared = declared;
  }

  /** The prediction as the truth spells it. The first row that has both decides. */
  @Nullable String spelt(@Nullable String predicted, String truth) {
    if (!decided && predicted != null) {
      decided = true;
      List<String> ofPrediction = spelling(predicted);
      List<String> ofTruth = spelling(truth);
      if (!declared.contains(predicted)
          && !ofPrediction.isEmpty()
          && !ofTruth.isEmpty()
          && ofPrediction.contains("0") != ofTruth.contains("0")) {
        own = ofPrediction;
        truths = ofTruth;
      }
    }
    int place = own.isEmpty() || predicted == null ? -1 : own.indexOf(predicted);
    return place < 0 ? predicted : truths.get(place);
  }

  private static List<String> spelling(String label) {
    return SPELLINGS.stream().filter(pair -> pair.contains(label)).findFirst().orElse(List.of());
  }

  /** What was assumed. Throws if the truth turned out to have other classes. */
  Optional<Warning> note(String model, List<String> classes) {
    if (!own.isEmpty() && !truths.containsAll(classes)) {
      throw new InputException(
          "The labels do not match: the truth has "
              + Text.quoted(classes)
              + ", but the predictions of "
              + model
              + " are "
              + Text.quoted(own)
              + ". Use the same labels in both.");
    }
    return own.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.FILE_READING,
                "In the predictions of "
                    + model
                    + ", "
                    + Text.quoted(own)
                    + " were read as "
                    + Text.quoted(truths)
                    + "."));
  }
}
