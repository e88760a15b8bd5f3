package org.groupeval.internal.summary;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/** Catches predictions that are spelt otherwise than the truth, which would score a silent 0. */
final class LabelCheck {
  private static final int MOST_GRADES = 20;
  private static final String AMOUNT = " If the truth is an amount, ask for a metric such as rmse.";

  private LabelCheck() {}

  /** Throws where the labels cannot be meant; returns warnings where they are only odd. */
  static List<Warning> check(Cells cells, Notes notes, int model, String name) {
    if (cells.onlyCorrectness()) {
      return List.of();
    }
    if (!cells.shape().predictions()) {
      return truthsAlone(cells, notes);
    }
    List<String> truth = cells.trueClasses();
    Set<String> trueSet = new HashSet<>(truth);
    boolean[] used = new boolean[cells.classes().size()];
    for (int label : cells.predicted(model)) {
      if (label >= 0) {
        used[label] = true;
      }
    }
    List<String> predicted =
        IntStream.range(0, used.length)
            .filter(k -> used[k])
            .mapToObj(cells.classes()::get)
            .toList();
    List<String> strays = predicted.stream().filter(label -> !trueSet.contains(label)).toList();
    List<Warning> warnings = new ArrayList<>(unexpectedTruths(truth, predicted, notes.declared()));
    if (truth.size() > MOST_GRADES && allNumbers(truth)) {
      warnings.add(
          new Warning(
              Warning.Code.FILE_READING,
              "The truth's "
                  + Numbers.whole(truth.size())
                  + " different numbers were taken for classes, so a near miss is as wrong as any."
                  + AMOUNT
                  + " A Weka experiment needs an ARFF file for that, and Tribuo"
                  + " loadRegressionCsv."));
    }
    Set<String> declared = new HashSet<>(notes.declared());
    if (!declared.containsAll(truth) || !declared.containsAll(strays)) {
      refuseScores(strays, truth, name);
      warnings.addAll(lookAlikes(strays, truth, name));
      if (!strays.isEmpty() && strays.size() == predicted.size()) {
        refuseDisjoint(strays, truth, name);
      }
    }
    if (!strays.isEmpty()) {
      warnings.add(
          new Warning(
              Warning.Code.ODD_LABELS,
              "The predictions of "
                  + name
                  + " include "
                  + Text.quoted(strays)
                  + ", which the truth never has. Those rows count as wrong, and averages run over"
                  + " the true classes only. Check that both use the same labels."));
    }
    return warnings;
  }

  /** For rows with only scores, or before a threshold has made two classes of theirs. */
  static List<Warning> truthsAlone(Cells cells, Notes notes) {
    List<String> truth = cells.trueClasses();
    List<Warning> warnings =
        new ArrayList<>(unexpectedTruths(truth, cells.shape().scored(), notes.declared()));
    if (!notes.declared().containsAll(truth)) {
      Labels.lookAlikes(truth).ifPresent(warnings::add);
    }
    return warnings;
  }

  /** True classes outside a declared list or, without one, that look like a code for "no label". */
  private static List<Warning> unexpectedTruths(
      List<String> truth, List<String> predicted, List<String> declared) {
    boolean listed = declared.size() > 1;
    Set<String> known = new HashSet<>(declared);
    boolean codes =
        truth.stream().filter(label -> !label.matches("(?i)\\d+|yes|no|true|false")).count() == 1;
    Predicate<String> noLabel =
        label ->
            (codes && label.matches("(?i)-(1|9+|100)|none|pending|tbd|x"))
                || (label.equals("255") && truth.contains("1") && !truth.contains("254"))
                || (label.matches("9+") && truth.contains("1") && !truth.contains("8"))
                || (label.matches("[-._]+|" + Labels.SHEET_ERROR) && !truth.contains("+"))
                || label.matches("(?i)unknown|unlabell?ed|missing");
    List<String> odd =
        truth.stream()
            .filter(label -> !known.contains(label))
            .filter(
                label ->
                    listed
                        || (truth.size() > 2 && noLabel.test(label) && !predicted.contains(label)))
            .toList();
    if (odd.isEmpty()) {
      return truth.size() > 2
          ? Labels.codeForNoLabel(truth.stream().filter(label -> !known.contains(label)).toList())
          : List.of();
    }
    return List.of(
        new Warning(
            Warning.Code.ODD_LABELS,
            "The truth has "
                + Text.quoted(odd)
                + (listed
                    ? ", outside the declared classes " + Text.quoted(declared)
                    : ", which looks like a code for no label")
                + ". Those rows are scored like any other. If they are unlabelled, leave their"
                + " truth blank or remove them."));
  }

  private static void refuseScores(List<String> strays, List<String> truth, String name) {
    List<String> fractions = strays.stream().filter(Labels::isFraction).toList();
    if (!fractions.isEmpty()
        && (fractions.size() > truth.size() || truth.stream().noneMatch(Labels::isFraction))) {
      throw new InputException(
          "The predictions of "
              + name
              + " look like scores ("
              + Text.quoted(fractions)
              + "), not like the classes "
              + Text.quoted(truth)
              + ". Give the predicted class, or give the scores as scores and ask for auc."
              + AMOUNT);
    }
  }

  private static List<Warning> lookAlikes(List<String> strays, List<String> truth, String name) {
    Optional<Warning> twins = Labels.lookAlikes(truth);
    if (twins.isPresent()) {
      // Spelling tells true classes apart here, so a stray may be a class of its own too.
      return List.of(twins.get());
    }
    Map<String, String> byLooks =
        truth.stream().collect(Collectors.toMap(Labels::looks, label -> label));
    for (String stray : strays) {
      String twin = byLooks.get(Labels.looks(stray));
      if (twin != null) {
        throw new InputException(
            "The labels do not match: the predictions of "
                + name
                + " have "
                + Text.quote(stray)
                + " where the truth has "
                + Text.quote(twin)
                + ". Spell them the same or, if they really differ, declare the classes.");
      }
    }
    return List.of();
  }

  private static void refuseDisjoint(List<String> predicted, List<String> truth, String name) {
    // One true class and one other predicted class of the same kind is a model that is all wrong.
    boolean allWrong =
        truth.size() == 1
            && predicted.size() == 1
            && Labels.isNumber(truth.get(0)) == Labels.isNumber(predicted.get(0));
    if (!allWrong) {
      throw new InputException(
          "The labels do not match: the truth has "
              + Text.quoted(truth)
              + ", but the predictions of "
              + name
              + " have "
              + Text.quoted(predicted)
              + ". Use the same labels in both or, if every row really is wrong, declare the"
              + " classes."
              + (truth.size() > 2 && allNumbers(truth) && allNumbers(predicted) ? AMOUNT : ""));
    }
  }

  private static boolean allNumbers(List<String> labels) {
    return labels.stream().allMatch(Labels::isNumber);
  }
}
