package org.groupeval.weka.gui;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Method;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.front.SharedOption.Choice;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.metric.Catalog;
import org.groupeval.weka.internal.options.Flags;
import weka.core.Attribute;

/** The fields that several forms have, with their tips. */
final class CommonFields {
  static final String FOLDS = "folds";
  static final String HOLDOUT = "holdout";
  static final String EACH_GROUP = "leave-one-group-out";

  private CommonFields() {}

  static List<Choice> splits(List<Choice> more) {
    List<Choice> choices =
        new ArrayList<>(
            List.of(
                new Choice(FOLDS, "Grouped folds"),
                new Choice(HOLDOUT, "Grouped holdout"),
                new Choice(EACH_GROUP, "Leave one group out")));
    choices.addAll(more);
    return choices;
  }

  static void split(Form form, List<Choice> more, String folds, String percentage) {
    form.choice(
        "split",
        "Test by",
        "How rows are divided into training and test. All the rows of a group stay on one side, so"
            + " the score is for groups that the classifier has not met.",
        splits(more));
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
    form.text(
        "num-slots",
        "Folds at once",
        "More is quicker on a computer with several cores, and takes more memory. 0 uses every"
            + " core. The results are the same.",
        "1");
  }

  static void updateSplit(Form form) {
    form.use("x", form.get("split").equals(FOLDS));
    form.use("rebalance", form.get("split").equals(FOLDS) || form.get("split").equals(EACH_GROUP));
    form.use("num-slots", form.applies("rebalance"));
    form.use("split-percentage", form.get("split").equals(HOLDOUT));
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

  /** The metrics that suit a class, led by the usual ones. */
  static List<Choice> metrics(Attribute label, boolean costs) {
    return Stream.of(
            List.of(new Choice("", "(the usual ones)")),
            Choice.of(Catalog.forTruth(label.isNumeric())),
            Choice.of(costs && label.isNominal() ? List.of(Request.COST) : List.of()))
        .flatMap(List::stream)
        .toList();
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

  /** Checks the shared fields one by one, so that an error lands beside its own. */
  static boolean accepts(Form form, Consumer<Flags> check) {
    Function<List<String>, Flags> flags =
        words -> new Flags(Flags.flags(List.of(SharedOption.values())), words);
    if (!SharedOption.settings().stream()
        .map(SharedOption::id)
        .filter(form.flags()::contains)
        .allMatch(flag -> form.accepts(flag, () -> flags.apply(form.words(flag)).settings()))) {
      return false;
    }
    if (form.flags().contains("threshold")
        && !form.accepts(
            "threshold", () -> flags.apply(form.words("threshold", "positive")).settings())) {
      return false;
    }
    List<String> words = new ArrayList<>();
    for (String[] step :
        new String[][] {{"metric"}, {"positive"}, {"benchmark"}, {"margin", "test"}, {"method"}}) {
      String[] own = Arrays.stream(step).filter(form.flags()::contains).toArray(String[]::new);
      words.addAll(form.words(own));
      boolean lacksClass =
          form.get("positive").isEmpty()
              && takesClass(form.get("metric"))
              && Catalog.named(form.get("metric")).needsClass();
      if (own.length > 0
          && !form.accepts(
              lacksClass && !step[0].equals("method") ? "positive" : own[0],
              () -> check.accept(flags.apply(words)))) {
        return false;
      }
    }
    return true;
  }

  /** Whether the form asks for something that a positive class bears on. */
  static boolean wantsClass(Form form) {
    return form.get("metric").isEmpty()
        || takesClass(form.get("metric"))
        || !form.get("threshold").isEmpty();
  }

  static boolean takesClass(String metric) {
    return Catalog.names().contains(metric) && Catalog.named(metric).takesClass();
  }

  static boolean hasIdeal(Form form) {
    return !form.get("metric").equals(Request.COST)
        && !form.get("metric").isEmpty()
        && Catalog.named(form.get("metric")).traits().hasIdeal();
  }

  static boolean takesMargin(Form form) {
    return form.get("test").equals("noninferiority") || form.get("test").equals("equivalence");
  }
}
