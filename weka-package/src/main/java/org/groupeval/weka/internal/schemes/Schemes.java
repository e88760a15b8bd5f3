package org.groupeval.weka.internal.schemes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.FeatureChecks;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.support.Work;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;
import weka.classifiers.lazy.IBk;
import weka.classifiers.meta.CVParameterSelection;
import weka.core.OptionHandler;
import weka.core.Utils;
import weka.filters.unsupervised.attribute.NominalToString;

/** Classifiers as text. */
public final class Schemes {
  /** By name, since some are in packages. */
  private static final Set<String> TUNERS =
      Set.of(
          "MultiScheme",
          "Stacking",
          "StackingC",
          "WrapperSubsetEval",
          "ClassifierSubsetEval",
          "ClassifierAttributeEval",
          "IterativeClassifierOptimizer",
          "GridSearch",
          "MultiSearch",
          "ThresholdSelector",
          "AutoWEKAClassifier");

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
    NumberedAttributes.refuseRemove(classifier);
    if (Parts.of(classifier).stream().noneMatch(part -> Hiding.wrapper(part).isPresent())) {
      return classifier;
    }
    Classifier copy =
        Hiding.unwrapped(
            Work.attempt(
                "Cannot copy the classifier", () -> AbstractClassifier.makeCopy(classifier)));
    Parts.replaceClassifiers(copy, Hiding::unwrapped);
    return copy;
  }

  /** Refuses a classifier that cannot be trained afresh on each split. */
  public static void requireSplittable(Classifier classifier) {
    NumberedAttributes.refuseRemove(classifier);
    Pretrained.refuse(classifier);
  }

  /** What to know of a classifier that is trained on these rows. */
  public static List<Warning> warnings(Classifier classifier, GroupedRows rows) {
    boolean repeated = Set.copyOf(rows.groups()).size() < rows.groups().size();
    return Stream.of(
            Pretrained.warnings(classifier).stream(),
            Parts.of(classifier).stream().anyMatch(NominalToString.class::isInstance)
                ? Stream.<Warning>empty()
                : Stream.concat(
                    FeatureChecks.textsAsCategories(rows.features()).stream(),
                    FeatureChecks.rowNames(rows.features()).stream()),
            NumberedAttributes.shifted(
                classifier, rows.source().columns(), GroupColumns.names(rows.features()))
                .stream(),
            Parts.of(classifier).stream()
                .filter(part -> repeated && tunesByRow(part))
                .limit(1)
                .map(
                    part ->
                        new Warning(
                            Warning.Code.TUNED_BY_ROW,
                            Parts.name(part)
                                + " makes its choices on training rows whose groups it has seen, so"
                                + " it favours whatever recognises the group. The score here is"
                                + " honest, but the model may be worse on new groups than it need"
                                + " be. Let meta.GroupedSelection choose instead.")))
        .flatMap(found -> found)
        .toList();
  }

  private static boolean tunesByRow(Object part) {
    return part instanceof IBk neighbours
        ? neighbours.getCrossValidate()
        : part instanceof CVParameterSelection selection
            ? !List.of(selection.getCVParameters()).isEmpty()
            : TUNERS.contains(Parts.name(part));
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

  public static boolean hasCostMatrix(Classifier classifier) {
    return !costMatrices(classifier).isEmpty();
  }

  static List<String> costMatrices(Classifier classifier) {
    return Parts.of(classifier).stream()
        .flatMap(part -> Parts.options(part, Pattern.compile("costMatrix")).values().stream())
        .toList();
  }
}
