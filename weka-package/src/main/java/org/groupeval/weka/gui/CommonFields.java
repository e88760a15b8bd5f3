package org.groupeval.weka.gui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.groupeval.InputException;
import org.groupeval.Method;
import org.groupeval.Metric;

/** The fields that several forms have, with their tips. */
final class CommonFields {
  static final String FOLDS = "folds";
  static final String HOLDOUT = "holdout";
  static final String EACH_GROUP = "leave-one-group-out";

  private CommonFields() {}

  static void split(Form form, List<Form.Choice> more, String folds, String percentage) {
    List<Form.Choice> choices =
        new ArrayList<>(
            List.of(
                new Form.Choice(FOLDS, "Grouped folds"),
                new Form.Choice(HOLDOUT, "Grouped holdout"),
                new Form.Choice(EACH_GROUP, "Leave one group out")));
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
  }

  static void updateSplit(Form form) {
    form.enable("x", form.get("split").equals(FOLDS));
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
    return split.equals(EACH_GROUP)
        ? List.of("-" + EACH_GROUP)
        : form.words("x", "split-percentage");
  }

  static void metric(Form form, List<Form.Choice> metrics, List<Form.Choice> classes) {
    form.choice(
        "metric",
        "Metric",
        "The score to work out. A test is about one metric: choose it before you see the results."
            + " Accuracy is the share of rows right; macro-f1 gives every class the same say.",
        metrics);
    form.choice(
        "positive",
        "Positive class",
        "For a metric about one class, such as sensitivity: the class that you are looking for.",
        classes);
  }

  /** The built-in metrics, each under one name. */
  static List<Form.Choice> metrics(boolean withAuc) {
    List<String> aliases = List.of("micro-f1", "recall", "macro-recall");
    return Form.Choice.of(
        Metric.names().stream()
            .filter(
                name ->
                    !aliases.contains(name) && (withAuc || !Metric.named(name, "").needsScores()))
            .toList());
  }

  static boolean takesClass(String metric) {
    return Metric.names().contains(metric) && Metric.named(metric, "").positive().isPresent();
  }

  static void method(Form form, Method... methods) {
    form.choice(
        "method",
        "Method",
        "How intervals are worked out. Keep jackknife, unless a warning points you to conservative,"
            + " which is wider and safer. Sandwich is the published method; naive ignores the"
            + " groups.",
        Form.Choice.of(Arrays.stream(methods).map(Method::toString).toList()));
  }

  static void settings(Form form) {
    form.choice(
        "weighting",
        "Count equally",
        "Each row: how well for a typical row, so large groups weigh more. Each group: the rows are"
            + " pooled with every patient or subject weighing the same.",
        List.of(new Form.Choice("rows", "Each row"), new Form.Choice("groups", "Each group")));
    form.text(
        "level",
        "Interval level",
        "How often an interval should hold the true score. 0.95 is usual.",
        "0.95");
    form.text(
        "alpha",
        "Test error rate (alpha)",
        "The risk that a test says 'shown' when the claim is false. 0.05 is usual.",
        "0.05");
  }

  static void test(Form form, List<Form.Choice> more) {
    List<Form.Choice> choices =
        new ArrayList<>(
            List.of(
                new Form.Choice("noninferiority", "Not much worse (noninferiority)"),
                new Form.Choice("superiority", "Better (superiority)"),
                new Form.Choice("equivalence", "About the same (equivalence)")));
    choices.addAll(more);
    form.choice(
        "test",
        "Claim to test",
        "What you want to show about the classifier, set against the one that it is compared with.",
        choices);
    form.text(
        "margin",
        "Margin",
        "The largest loss that you would accept, on the metric's own scale: 0.02 is two points of"
            + " accuracy.",
        "");
  }

  static boolean takesMargin(Form form) {
    return form.get("test").equals("noninferiority") || form.get("test").equals("equivalence");
  }
}
