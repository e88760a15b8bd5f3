package org.groupeval.tribuo;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.groupeval.Warning;
import org.groupeval.internal.front.Answers;
import org.groupeval.internal.text.Text;
import org.tribuo.Dataset;
import org.tribuo.MutableDataset;
import org.tribuo.MutableOutputInfo;
import org.tribuo.Output;
import org.tribuo.Prediction;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;

/**
 * A fault of Tribuo's LibLinear and LibSVM models. Trained on a view that has no row of some class,
 * they take another class for the missing one, and set its score to 0.
 */
final class LostScores {
  private static final double ROUNDING = 1e-3;

  private LostScores() {}

  /** For such a trainer, a copy of the view that knows only its own classes. */
  static <T extends Output<T>> Dataset<T> safeFor(Trainer<T> trainer, Dataset<T> view) {
    List<String> parts =
        TrainerCopies.parts(trainer).stream().map(part -> part.getClass().getName()).toList();
    // An ensemble uses its members' classes, and not their scores.
    if (parts.stream().anyMatch(name -> name.contains(".ensemble."))
        || parts.stream()
            .noneMatch(name -> name.matches(".*\\.classification\\.lib(linear|svm).*"))) {
      return view;
    }
    MutableOutputInfo<T> own = view.getOutputFactory().generateInfo();
    view.forEach(example -> own.observe(example.getOutput()));
    return own.size() < view.getOutputInfo().size()
        ? new MutableDataset<>(view, view.getProvenance(), view.getOutputFactory())
        : view;
  }

  /** The classes whose score is 0 on every row, where the scores do not add up without it. */
  private static List<String> among(List<Prediction<Label>> predictions, List<String> domain) {
    if (predictions.stream().noneMatch(prediction -> isIncomplete(prediction, domain))) {
      return List.of();
    }
    Set<String> predicted =
        predictions.stream()
            .map(prediction -> prediction.getOutput().getLabel())
            .collect(Collectors.toSet());
    List<String> zero =
        domain.stream()
            .filter(label -> predictions.stream().allMatch(row -> isZero(row, label)))
            .toList();
    // Where the missing class has been given a 0 too, the predictions may tell the two apart.
    return zero.stream().anyMatch(predicted::contains)
        ? zero.stream().filter(predicted::contains).toList()
        : zero;
  }

  private static boolean isIncomplete(Prediction<Label> prediction, List<String> domain) {
    return prediction.hasProbabilities()
        ? prediction.getOutputScores().values().stream().mapToDouble(Label::getScore).sum()
            < 1 - ROUNDING
        : prediction.getOutputScores().size() > 1
            && prediction.getOutputScores().size() < domain.size();
  }

  private static boolean isZero(Prediction<Label> prediction, String label) {
    Label scored = prediction.getOutputScores().get(label);
    return scored != null && scored.getScore() == 0;
  }

  /** Marks those scores as missing, so that no metric is made of them, and says why. */
  static List<Warning> blank(List<Prediction<Label>> predictions, Answers answers) {
    List<String> lost = among(predictions, answers.scored());
    for (String label : lost) {
      int column = answers.scored().indexOf(label);
      Arrays.stream(answers.scores()).forEach(row -> row[column] = Double.NaN);
    }
    return lost.isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.ODD_SCORES,
                "The model's score for "
                    + Text.quoted(lost)
                    + " is 0 on every row, so metrics that need it are undefined. LibLinear and"
                    + " LibSVM lose a class's score when their fold has no row of another class."
                    + " Use crossValidate, or train on a copy: new MutableDataset<>(train,"
                    + " train.getProvenance(), train.getOutputFactory())."));
  }
}
