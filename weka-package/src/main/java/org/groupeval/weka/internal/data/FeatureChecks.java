package org.groupeval.weka.internal.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.front.KnownRows;
import org.groupeval.internal.front.OtherGroups;
import org.groupeval.internal.front.RowNumbers;
import org.groupeval.internal.front.SecondIds;
import org.groupeval.internal.front.TruthCopies;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.Instance;
import weka.core.Instances;

/** Looks among the attributes for the real subject, row numbers, and what was misread. */
public final class FeatureChecks {
  private static final int MOST_LEVELS = 20;

  private FeatureChecks() {}

  /** All that there is to say of these rows: a data set, or a training and a test set. */
  public static List<Warning> of(List<GroupedRows> parts) {
    Instances first = parts.get(0).features();
    OtherGroups others = watcher(parts.get(0).groupName(), first.firstInstance());
    List<Warning> warnings = new ArrayList<>();
    for (GroupedRows part : parts) {
      warnings.addAll(part.source().warnings());
      warnings.addAll(Rescaling.ofClass(part.features()));
      warnings.addAll(infinite(part.features()));
      warnings.addAll(
          Labels.ofLoadedClasses(part.known().truths().stream().filter(Objects::nonNull)));
      List<String> names = GroupColumns.names(part.features());
      int[] places = GroupColumns.names(first).stream().mapToInt(names::indexOf).toArray();
      for (int i = 0; i < part.groups().size(); i++) {
        Instance row = part.features().instance(i);
        others.add(
            part.groups().get(i), index -> places[index] < 0 ? null : text(row, places[index]));
      }
    }
    warnings.addAll(others.warnings());
    warnings.addAll(classesAsNumbers(parts.get(0)));
    // Our own reader has said it better.
    if (warnings.stream().noneMatch(warning -> warning.code() == Warning.Code.ODD_FEATURES)) {
      warnings.addAll(numbersAsCategories(first));
    }
    IntStream.range(0, first.numAttributes())
        .filter(
            index ->
                first.attribute(index).type() == Attribute.NUMERIC && index != first.classIndex())
        .forEach(
            index ->
                warnings.addAll(
                    RowNumbers.check(
                        first.attribute(index).name(),
                        first.size(),
                        row -> first.instance(row).value(index))));
    return warnings.stream().distinct().toList();
  }

  /** Some classifiers fail on such a value, and others quietly lose the whole attribute. */
  private static List<Warning> infinite(Instances data) {
    for (int row = 0; row < data.size(); row++) {
      Instance values = data.instance(row);
      for (int at = 0; at < values.numValues(); at++) {
        if (Double.isInfinite(values.valueSparse(at))) {
          return List.of(
              new Warning(
                  Warning.Code.ODD_FEATURES,
                  "The attribute "
                      + Text.quote(values.attributeSparse(at).name())
                      + " is infinite in row "
                      + (row + 1)
                      + ", so the model may do worse than it should. Leave such values blank, or"
                      + " give them a number."));
        }
      }
    }
    return List.of();
  }

  /** Whole numbers may be codes, but many different decimals are measurements. */
  public static List<Warning> numbersAsCategories(Instances header) {
    List<String> measured =
        Collections.list(header.enumerateAttributes()).stream()
            .filter(attribute -> attribute.isNominal() && attribute.numValues() > MOST_LEVELS)
            .filter(attribute -> !GroupMark.isOn(attribute.name()))
            .filter(
                attribute ->
                    GroupedRows.labels(attribute).stream()
                            .filter(value -> !Labels.isNumber(value))
                            .limit(3)
                            .count()
                        < 3)
            .filter(
                attribute ->
                    GroupedRows.labels(attribute).stream()
                            .filter(Labels::isFraction)
                            .limit(MOST_LEVELS)
                            .count()
                        == MOST_LEVELS)
            .map(Attribute::name)
            .toList();
    return measured.isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.ODD_FEATURES,
                "The decimal numbers in "
                    + Text.quoted(measured)
                    + " are taken as categories. If they are measurements, the model may do far"
                    + " worse than it should. Apply NumericToNominal to the id and the class alone,"
                    + " and load a file that has NA with that as its missing value."));
  }

  /** Categories that just name the rows. */
  public static List<Warning> rowNames(Instances data) {
    return Collections.list(data.enumerateAttributes()).stream()
        .filter(attribute -> attribute.isNominal() && attribute.numValues() > data.size() / 2)
        .flatMap(
            attribute ->
                RowNumbers.named(
                    attribute.name(),
                    data.stream()
                        .filter(row -> !row.isMissing(attribute))
                        .map(row -> row.stringValue(attribute))
                        .distinct()
                        .toList(),
                    data.size())
                    .stream())
        .toList();
  }

  /** A CSV file cannot declare a string attribute, and text filters pass over any other. */
  public static List<Warning> textsAsCategories(Instances data) {
    List<String> texts =
        Collections.list(data.enumerateAttributes()).stream()
            .filter(attribute -> isFreeText(attribute, data.size()))
            .map(Attribute::name)
            .toList();
    return texts.isEmpty()
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.ODD_FEATURES,
                "Each whole text in "
                    + Text.quoted(texts)
                    + " is one category, so the model cannot see its words, and may do far worse"
                    + " than it should. To classify texts, first apply the filter NominalToString"
                    + " to that attribute, and save the data as ARFF. If it is just a name or a"
                    + " remark, remove it."));
  }

  static boolean isFreeText(Attribute attribute, int rows) {
    return attribute.isNominal() && Labels.areTexts(GroupedRows.labels(attribute), rows);
  }

  /** For all the rows of a data set that models are to learn from. */
  public static List<Warning> beforeSplit(GroupedRows rows) {
    return Stream.of(oneClass(rows), giveaways(rows), Copies.among(rows))
        .flatMap(List::stream)
        .toList();
  }

  /** The group or the class under another name, among rows that a model is trained on. */
  public static List<Warning> giveaways(GroupedRows rows) {
    Instances data = rows.features();
    List<Warning> warnings = new ArrayList<>();
    Map<String, IntFunction<@Nullable String>> values = new LinkedHashMap<>();
    for (Attribute attribute : Collections.list(data.enumerateAttributes())) {
      IntFunction<@Nullable String> value = row -> text(data.instance(row), attribute.index());
      values.put(attribute.name(), value);
      // A string may be a text to classify.
      warnings.addAll(
          SecondIds.check(attribute.name(), !attribute.isNominal(), rows.groups(), value));
    }
    warnings.addAll(
        rows.known().numeric()
            ? TruthCopies.amongNumbers(values, rows.known().targets())
            : TruthCopies.among(values, rows.groups(), rows.known().truths()::get));
    return warnings;
  }

  private static List<Warning> oneClass(GroupedRows rows) {
    return rows.known().truths().stream().filter(Objects::nonNull).distinct().limit(2).count() != 1
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.ODD_LABELS,
                "Every row has the same class in "
                    + Text.quote(rows.features().classAttribute().name())
                    + ", so any model is always right. Check that this attribute is the class: some"
                    + " filters add others after it."));
  }

  /** Every attribute's name without its mark; empty unless it is marked and was not chosen. */
  static List<String> unusedMarks(Instances data, KnownRows rows) {
    List<String> chosen = List.of((rows.groupName() + "," + rows.crossedName()).split(","));
    return GroupColumns.names(data).stream()
        .map(name -> GroupMark.isOn(name) ? GroupMark.bare(name) : "")
        .map(name -> chosen.contains(name) || name.equals(rows.groupName()) ? "" : name)
        .toList();
  }

  /** A marked attribute is no feature, but may still be the real subject. */
  static List<Warning> overriddenMark(Instances data, KnownRows rows) {
    List<String> names = unusedMarks(data, rows);
    if (names.stream().allMatch(String::isEmpty)) {
      return List.of();
    }
    OtherGroups others =
        new OtherGroups(rows.groupName(), names, index -> text(data.firstInstance(), index));
    IntStream.range(0, data.size())
        .forEach(
            row -> others.add(rows.groups().get(row), index -> text(data.instance(row), index)));
    return others.warnings();
  }

  /** For ids that are held as numbers: where 1.11 follows 1.9, there was probably a 1.10. */
  static List<Warning> mergedDecimals(KnownRows rows) {
    Set<String> ids = Set.copyOf(rows.groups());
    return ids.stream()
        .filter(id -> id.endsWith(".9") && ids.contains(id.replace(".9", ".11")))
        .limit(1)
        .map(
            id ->
                new Warning(
                    Warning.Code.ODD_IDS,
                    "The ids in "
                        + Text.quote(rows.groupName())
                        + " were read as numbers, so two such as 1.1 and 1.10 count as one group."
                        + " If both exist, open the CSV file again with 'Invoke options dialog'"
                        + " ticked, and list that column under nominalAttributes."))
        .toList();
  }

  /** Weka's own CSV loader reads a class of 0 and 1 as a number. */
  private static List<Warning> classesAsNumbers(GroupedRows rows) {
    return !rows.known().numeric()
            || Arrays.stream(rows.known().targets())
                    .filter(target -> !Double.isNaN(target))
                    .distinct()
                    .limit(3)
                    .count()
                != 2
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.FILE_READING,
                Text.quote(rows.features().classAttribute().name())
                    + " has only two values, and is predicted as a number. If they are classes,"
                    + " apply the filter NumericToNominal to it."));
  }

  public static OtherGroups watcher(String group, Instance example) {
    List<String> names = new ArrayList<>(GroupColumns.names(example.dataset()));
    names.set(example.classIndex(), "");
    names.replaceAll(name -> GroupMark.isOn(name) ? "" : name);
    return new OtherGroups(group, names, index -> text(example, index));
  }

  public static @Nullable String text(Instance row, int index) {
    return row.isMissing(index) || row.attribute(index).isRelationValued()
        ? null
        : row.attribute(index).isNumeric()
            ? Double.toString(row.value(index))
            : row.stringValue(index);
  }
}
