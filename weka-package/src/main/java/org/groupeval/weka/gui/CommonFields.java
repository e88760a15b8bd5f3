package org.groupeval.weka.gui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Method;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.front.SharedOption.Choice;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.metric.Catalog;

/** The fields that several forms have, with their tips. */
final class CommonFields {
  static final String FOLDS = "folds";
  static final String HOLDOUT = "holdout";
  static final String EACH_GROUP = "leave-one-group-out";

  private CommonFields() {}

  static void split(Form form, List<Choice> more, String folds, String percentage) {
    List<Choice> choices =
        new ArrayList<>(
            List.of(
                new Choice(FOLDS, "Grouped folds"),
                new Choice(HOLDOUT, "Grouped holdout"),
                new Choice(EACH_GROUP, "Leave one group out")));
    choices.addAll(more);
    form.choice(
        "split",
        "Test by",
        "How rows are divided into training and test. All the rows of a group stay on one side, so"
            + " the score is for groups that the classifier has not met.",
        choices);
    form.text(
        "x",
        "Folds",
        "The groups are dealt into this many parts, and each part is tested once. It cannot be more"
            + " than the number of groups.",
        folds);
    form.text(
        "split-percentage",
        "Train on (% of groups)",
        "This percentage of the groups is for training, and the rest for testing.",
        percentage);
    form.tick(
        "rebalance",
        "Rebalance the folds",
        "Leaves out a few training rows, so that every fold trains on the same class shares. Use it"
            + " when a warning says that the folds are shifted.");
  }

  static void updateSplit(Form form) {
    form.enable("x", form.get("split").equals(FOLDS));
    form.enable(
        "rebalance", form.get("split").equals(FOLDS) || form.get("split").equals(EACH_GROUP));
    form.enable("split-percentage", form.get("split").equals(HOLDOUT));
  }

  static List<String> splitWords(Form form) {
    String split = form.get("split");
    if (form.words("x", "split-percentage").isEmpty()
        && (split.equals(FOLDS) || split.equals(HOLDOUT))) {
      throw new InputException(
          split.equals(FOLDS)
              ? "Fill in the number of folds, such as 10."
              : "Fill in the percentage to train on, such as 66.");
    }
    return Stream.concat(
            Stream.of("-" + EACH_GROUP).filter(word -> split.equals(EACH_GROUP)),
            form.words("x", "split-percentage", "rebalance").stream())
        .toList();
  }

  /** An option's own choices, then some more. */
  static List<Choice> choices(SharedOption option, List<Choice> more) {
    return Stream.concat(option.field().choices().stream(), more.stream()).toList();
  }

  static List<Choice> methods(Predicate<IntervalMethod> serves) {
    return Choice.of(
        Arrays.stream(Method.values())
            .filter(method -> serves.test(IntervalMethod.of(method)))
            .toList());
  }

  /** Every option that changes the settings, with these methods on offer. */
  static void settings(Form form, Predicate<IntervalMethod> serves) {
    SharedOption.settings()
        .forEach(
            option ->
                form.add(
                    option,
                    option == SharedOption.METHOD ? methods(serves) : option.field().choices()));
  }

  static boolean takesClass(String metric) {
    return Catalog.names().contains(metric) && Catalog.named(metric).takesClass();
  }

  static boolean takesMargin(Form form) {
    return form.get("test").equals("noninferiority") || form.get("test").equals("equivalence");
  }
}
