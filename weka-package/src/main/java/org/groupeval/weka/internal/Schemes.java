package org.groupeval.weka.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.Text;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.meta.HideGroup;
import weka.core.OptionHandler;
import weka.core.Utils;

/** Classifiers as text. */
public final class Schemes {
  private Schemes() {}

  /** A classifier from its class and options, such as "weka.classifiers.trees.J48 -M 5". */
  public static Classifier parse(String specification, String... moreOptions) {
    return Work.attempt(
        "Cannot set up the classifier " + Text.quote(specification),
        () -> {
          String[] words = Utils.splitOptions(specification);
          if (words.length == 0) {
            throw new InputException(
                "A classifier's name is empty. Give one, such as weka.classifiers.trees.J48.");
          }
          return AbstractClassifier.forName(
              words[0],
              Stream.concat(Arrays.stream(words).skip(1), Arrays.stream(moreOptions))
                  .toArray(String[]::new));
        });
  }

  /**
   * A classifier as it should run on rows that have lost their group attribute already.
   *
   * @throws InputException if it removes attributes by number, which would then hit other ones
   */
  public static Classifier forRowsWithoutGroup(Classifier classifier) {
    if (Pattern.compile("attribute\\.Remove( -V)? -R \\S*(\\d|first)")
        .matcher(specification(classifier))
        .find()) {
      throw new InputException(
          "The classifier's Remove filter picks attributes by number, but the group attribute is"
              + " taken out before the classifier runs, so it would remove the wrong ones. Leave"
              + " the filter out if it only hides the group; otherwise use RemoveByName.");
    }
    return classifier instanceof HideGroup wrapper ? wrapper.getClassifier() : classifier;
  }

  /** A classifier's options. */
  public static List<String> options(Classifier classifier) {
    return classifier instanceof OptionHandler handler
        ? Arrays.stream(handler.getOptions()).filter(word -> !word.isEmpty()).toList()
        : List.of();
  }

  /** A classifier's class and options. */
  public static String specification(Classifier classifier) {
    return (classifier.getClass().getName()
            + " "
            + Utils.joinOptions(options(classifier).toArray(String[]::new)))
        .strip();
  }

  /**
   * Short names for specifications: the class's simple name and, where that is shared, the options
   * that differ.
   */
  public static List<String> shortNames(List<String> specifications) {
    List<List<String>> parts =
        specifications.stream().map(text -> List.of(text.split(" (?=-[A-Za-z])"))).toList();
    List<String> names = new ArrayList<>();
    for (List<String> own : parts) {
      List<List<String>> namesakes =
          parts.stream().filter(other -> other.get(0).equals(own.get(0))).toList();
      Stream<String> telling =
          own.stream()
              .skip(1)
              .filter(option -> !namesakes.stream().allMatch(other -> other.contains(option)));
      String name =
          Text.shorten(
              Stream.concat(Stream.of(own.get(0).replaceFirst("^\\S*\\.", "")), telling)
                  .collect(Collectors.joining(" ")),
              40);
      names.add(names.contains(name) ? name + " (" + (names.size() + 1) + ")" : name);
    }
    return names;
  }
}
