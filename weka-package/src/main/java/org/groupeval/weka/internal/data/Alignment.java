package org.groupeval.weka.internal.data;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.Instances;
import weka.core.Utils;

/**
 * Fits test rows to a model's header by the names of attributes and values, as Weka's stricter
 * check will not.
 */
public final class Alignment {
  private Alignment() {}

  /**
   * The test rows under the model's header, with the class missing. An id that the header has is
   * left missing.
   *
   * @param warnings gets a warning if values had to be set missing
   */
  public static Instances to(Instances header, GroupedRows test, Collection<Warning> warnings) {
    Instances source = test.features();
    if (header.equalHeaders(source)) {
      Instances blind = new Instances(source);
      blind.forEach(Instance::setClassMissing);
      return blind;
    }
    Instances aligned = header.stringFreeStructure();
    int[] from =
        IntStream.range(0, header.numAttributes())
            .map(
                index ->
                    index == header.classIndex() || isId(header.attribute(index).name(), test)
                        ? -1
                        : match(header.attribute(index), source))
            .toArray();
    Map<String, Integer> unseen = new TreeMap<>();
    for (Instance row : source) {
      double[] values = new double[from.length];
      for (int index = 0; index < from.length; index++) {
        values[index] =
            from[index] < 0 || row.isMissing(from[index])
                ? Utils.missingValue()
                : convert(row, from[index], aligned.attribute(index), unseen);
      }
      aligned.add(new DenseInstance(row.weight(), values));
    }
    if (!unseen.isEmpty()) {
      warnings.add(
          new Warning(
              Warning.Code.FILE_READING,
              "The test set has "
                  + Text.count(unseen.values().stream().mapToInt(count -> count).sum(), "value")
                  + " that training never saw, in "
                  + Text.quoted(unseen.keySet())
                  + ". The model got them as missing. Check their spelling."));
    }
    List<String> mostly =
        unseen.keySet().stream()
            .filter(name -> 4 * unseen.getOrDefault(name, 0) > source.size())
            .toList();
    if (!mostly.isEmpty()) {
      warnings.add(
          new Warning(
              Warning.Code.ODD_FEATURES,
              "In over a quarter of the test rows, the model did not know the value of "
                  + Text.quoted(mostly)
                  + ", so it may do far worse than it should. "
                  + advice(header, mostly.get(0))));
    }
    return aligned;
  }

  private static String advice(Instances header, String name) {
    Attribute trained = header.attribute(name);
    if (GroupedRows.labels(trained).stream().anyMatch(value -> value.contains("(-inf-"))) {
      return "Discretize made the training values. Train on the numbers, with that filter inside a"
          + " FilteredClassifier.";
    }
    return FeatureChecks.isFreeText(trained, 0)
        ? "If those are texts to classify, apply NominalToString to the training data first."
            + " Otherwise spell them as in training."
        : "Spell the values as in training, letter case included.";
  }

  /** Whether a model's attribute is one of the test rows' ids. */
  public static boolean isId(String attribute, GroupedRows test) {
    return GroupMark.isOn(attribute)
        || Stream.of(test.groupName(), test.known().crossedName())
            .flatMap(name -> CsvFile.groupNames(name).stream())
            // AddID's ID is a feature of its own beside a group called id.
            .anyMatch(
                id ->
                    attribute.equals(id)
                        || (attribute.equalsIgnoreCase(id)
                            && test.features().attribute(attribute) == null));
  }

  private static int match(Attribute wanted, Instances source) {
    int[] found = Choices.matches(wanted.name(), GroupColumns.names(source));
    if (found.length != 1 || found[0] == source.classIndex()) {
      throw new InputException(
          "The model needs the attribute "
              + Text.quote(wanted.name())
              + ", which is not among the test set's features. Give both sets the same attributes"
              + " and the same class.");
    }
    Attribute given = source.attribute(found[0]);
    if (given.isRelationValued() != wanted.isRelationValued()
        || (!wanted.isDate() && (given.isDate() || given.isNumeric() != wanted.isNumeric()))) {
      throw new InputException(
          "The attribute "
              + Text.quote(wanted.name())
              + " is "
              + Attribute.typeToString(wanted)
              + " in training but "
              + Attribute.typeToString(given)
              + " in the test set. Give it the same type in both.");
    }
    return found[0];
  }

  private static double convert(
      Instance row, int index, Attribute target, Map<String, Integer> unseen) {
    if (target.isDate() && !row.attribute(index).isDate()) {
      return date(row, index, target);
    }
    if (target.isNumeric()) {
      return row.value(index);
    }
    if (target.isRelationValued()) {
      return target.addRelation(row.relationalValue(index));
    }
    int value =
        target.isString()
            ? target.addStringValue(row.stringValue(index))
            : target.indexOfValue(row.stringValue(index));
    if (value < 0) {
      unseen.merge(target.name(), 1, Integer::sum);
    }
    return value < 0 ? Utils.missingValue() : value;
  }

  /** A date that the test set holds as text, or as a number such as 20240131. */
  private static double date(Instance row, int index, Attribute target) {
    String text =
        row.attribute(index).isNumeric()
            ? Numbers.significant(row.value(index), 17)
            : row.stringValue(index);
    try {
      return target.parseDate(text);
    } catch (java.text.ParseException e) {
      if (text.matches("\\d{12,13}")) {
        // Weka's own form of a date: milliseconds since 1970.
        return Double.parseDouble(text);
      }
      throw new InputException(
          "The attribute "
              + Text.quote(target.name())
              + " is a date written "
              + target.getDateFormat()
              + " in training, but the test set has "
              + Text.quote(text)
              + ". Write its dates the same way.",
          e);
    }
  }
}
