package org.groupeval.weka.internal.data;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.csv.CsvTable;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.Nullable;
import weka.core.Attribute;
import weka.core.DenseInstance;
import weka.core.Instances;
import weka.core.Utils;
import weka.core.converters.AbstractFileLoader;
import weka.core.converters.ArffLoader;
import weka.core.converters.ConverterUtils;

/**
 * The one reader of data sets. CSV goes through our own, since Weka's merges ids such as 007 and 7,
 * and takes row numbers for a feature.
 */
public final class DataFile {
  private static final int MOST_DECIMAL_CLASSES = 10;

  private DataFile() {}

  /** A file's attributes, without reading its rows. */
  public static List<String> columns(Path file, List<String> wanted) {
    AbstractFileLoader loader = loader(file);
    if (loader == null) {
      try (CsvFile csv = CsvFile.open(file, wanted, null)) {
        return csv.columns();
      }
    }
    return GroupColumns.names(header(file, loader));
  }

  /** Weka's name for a file's data set, which is the key of an experiment's results. */
  public static String relationName(Path file) {
    AbstractFileLoader loader = loader(file);
    return loader == null
        ? String.valueOf(file.getFileName()).replaceFirst("(?i)\\.csv(\\.gz)?$", "")
        : header(file, loader).relationName();
  }

  private static Instances header(Path file, AbstractFileLoader loader) {
    return Work.attempt(
        "Cannot read " + file,
        () -> {
          loader.setFile(file.toFile());
          return loader.getStructure();
        });
  }

  /** The group's name in a file, of several with ; between. */
  public static String chooseGroup(Path file, String choices) {
    List<String> wanted =
        Arrays.stream(choices.split("[;,]")).filter(name -> !name.isBlank()).toList();
    return GroupColumns.choose(columns(file, wanted), choices, String.valueOf(file.getFileName()));
  }

  /** Null for CSV. */
  private static @Nullable AbstractFileLoader loader(Path file) {
    if (!Files.isRegularFile(file)) {
      throw new InputException("There is no file " + file + ". Check its name and folder.");
    }
    String name = file.toString().toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
    return name.matches(".*\\.(csv|tsv|txt|tab)") || (name.endsWith(".data") && !hasNames(file))
        ? null
        : name.endsWith(".arff")
            ? new ArffLoader()
            : ConverterUtils.getLoaderForFile(file.toFile());
  }

  /** Many a .names file is just a description. */
  private static boolean hasNames(Path file) {
    try {
      weka.core.converters.C45Loader loader = new weka.core.converters.C45Loader();
      loader.setFile(file.toFile());
      return loader.getStructure().numAttributes() > 1
          && loader.getNextInstance(loader.getStructure()) != null;
    } catch (IOException | RuntimeException notC45) {
      return false;
    }
  }

  /**
   * Reads a file, and sets its class.
   *
   * @param classSpec "first", "last", a number from 1, or a name; empty for the file's own class,
   *     or else the last
   * @param like the training header, whose types a CSV file should follow; null if there is none
   */
  public static Instances read(
      Path file, String group, String crossed, String classSpec, @Nullable Instances like) {
    return read(file, group, crossed, classSpec, like, false);
  }

  /** With {@code numeric}, a CSV file's class is a number even if it is whole. */
  public static Instances read(
      Path file,
      String group,
      String crossed,
      String classSpec,
      @Nullable Instances like,
      boolean numeric) {
    AbstractFileLoader loader = loader(file);
    if (loader == null) {
      return csv(file, group, crossed, classSpec.isEmpty() ? "last" : classSpec, like, numeric);
    }
    Instances data =
        Work.attempt(
            "Cannot read " + file,
            () -> {
              loader.setFile(file.toFile());
              return loader.getDataSet();
            });
    if (!classSpec.isEmpty() || data.classIndex() < 0) {
      data.setClassIndex(
          GroupColumns.position(
              GroupColumns.names(data), classSpec.isEmpty() ? "last" : classSpec));
    }
    return data;
  }

  private static Instances csv(
      Path file,
      String group,
      String crossed,
      String classSpec,
      @Nullable Instances like,
      boolean numeric) {
    List<String> wanted =
        Stream.concat(CsvFile.groupNames(group).stream(), Stream.of(classSpec))
            .filter(name -> !name.isBlank())
            .toList();
    CsvTable table =
        CsvTable.read(
            file,
            wanted,
            new CsvTable.Roles() {
              @Override
              public String group(List<String> columns) {
                return GroupColumns.find(columns, group).indices().stream()
                    .map(columns::get)
                    .collect(Collectors.joining(","));
              }

              @Override
              public Set<String> declared(String column) {
                Attribute trained = trained(column, like);
                return trained != null && trained.isNominal()
                    ? Set.copyOf(GroupedRows.labels(trained))
                    : Set.of();
              }

              @Override
              public String label(List<String> columns) {
                return columns.get(GroupColumns.position(columns, classSpec));
              }
            });
    ArrayList<Attribute> attributes = new ArrayList<>();
    List<double[]> columns = new ArrayList<>();
    String groupName =
        Arrays.stream(table.groupName().split(",", -1))
            .map(GroupMark::bare)
            .collect(Collectors.joining(","));
    addNominal(
        GroupMark.withPattern(GroupMark.PREFIX + groupName, GroupMark.pattern(table.groupName())),
        table.groups(),
        attributes,
        columns);
    for (CsvTable.Column column : table.features()) {
      if (isNumeric(column, crossed, like)) {
        attributes.add(new Attribute(column.name()));
        columns.add(column.numbers());
      } else {
        addNominal(
            column.name(), asTrained(column.name(), column.texts(), like), attributes, columns);
      }
    }
    if ((like != null && like.classIndex() >= 0)
        ? like.classAttribute().isNumeric()
        : (numeric || isMeasured(table.target()))) {
      attributes.add(new Attribute(table.className()));
      columns.add(table.numbers());
    } else {
      addNominal(
          table.className(),
          asTrained(table.className(), table.labels(), like),
          attributes,
          columns);
      requireClasses(attributes.get(attributes.size() - 1), table);
    }
    Instances data =
        new Source.Rows(
            String.valueOf(file.getFileName()),
            attributes,
            table.groups().size(),
            new Source(
                table.columns(),
                attributes.get(attributes.size() - 1).isNumeric()
                    ? table.warningsForNumbers()
                    : Stream.concat(table.warnings().stream(), spoiledNumbers(table).stream())
                        .toList()));
    IntStream.range(0, table.groups().size())
        .forEach(
            row ->
                data.add(
                    new DenseInstance(
                        1, columns.stream().mapToDouble(column -> column[row]).toArray())));
    data.setClassIndex(attributes.size() - 1);
    return data;
  }

  private static boolean isMeasured(CsvTable.Column target) {
    return target.numeric()
        && Arrays.stream(target.numbers())
                .filter(number -> number % 1 != 0 && !Double.isNaN(number))
                .distinct()
                .count()
            > MOST_DECIMAL_CLASSES;
  }

  /** One value such as "below 10" turns a column of measurements into classes. */
  private static Optional<Warning> spoiledNumbers(CsvTable table) {
    List<String> labels = table.labels().stream().filter(Objects::nonNull).distinct().toList();
    return table.target().numeric()
            || labels.stream().filter(Labels::isFraction).count()
                <= Math.max(MOST_DECIMAL_CLASSES, labels.size() / 2)
        ? Optional.empty()
        : Optional.of(
            new Warning(
                Warning.Code.ODD_LABELS,
                table.target().firstText()
                    + ", so each number in that column is a class of its own. If it is a number to"
                    + " predict, correct that value, or leave it blank."));
  }

  private static void requireClasses(Attribute label, CsvTable table) {
    int rows = table.groups().size();
    if (label.numValues() == 0) {
      throw new InputException(
          "No row has a value in the class column "
              + Text.quote(label.name())
              + ". Scores need the true answers: fill them in, or make another column the class:"
              + " put it last or, outside an experiment, name it with -c.");
    }
    if (label.numValues() > 20 && label.numValues() > rows / 2) {
      Optional<Warning> spoiled = spoiledNumbers(table);
      if (spoiled.isPresent()) {
        throw new InputException(spoiled.get().message());
      }
      throw new InputException(
          "The column "
              + Text.quote(label.name())
              + " has "
              + Text.count(label.numValues(), "different value")
              + " in "
              + Text.count(rows, "row")
              + ", so it is no class. Name the class with -c or, if it is a number to predict, add"
              + " -numeric. An experiment takes the last column, and needs an ARFF file for whole"
              + " numbers.");
    }
  }

  /** The training attribute of a column; null unless exactly one has its name. */
  private static @Nullable Attribute trained(String column, @Nullable Instances like) {
    if (like == null) {
      return null;
    }
    int[] found = Choices.matches(column, GroupColumns.names(like));
    return found.length == 1 ? like.attribute(found[0]) : null;
  }

  private static boolean isNumeric(
      CsvTable.Column column, String crossed, @Nullable Instances like) {
    if (CsvFile.groupNames(crossed).stream().anyMatch(column.name()::equalsIgnoreCase)) {
      return false;
    }
    Attribute trained = trained(column.name(), like);
    if (trained == null) {
      return column.numeric();
    }
    if (trained.isDate()) {
      return false;
    }
    if (trained.isNumeric() && !column.numeric()) {
      throw new InputException(
          column.firstText()
              + ", but the model was trained on numbers there. Correct the value, or leave it"
              + " blank.");
    }
    return trained.isNumeric();
  }

  /** Weka's own loader keeps the space after a comma, so the training values may have it. */
  private static List<? extends @Nullable String> asTrained(
      String column, List<? extends @Nullable String> texts, @Nullable Instances like) {
    Attribute trained = trained(column, like);
    if (trained == null || !trained.isNominal()) {
      return texts;
    }
    Map<String, String> spelt =
        GroupedRows.labels(trained).stream()
            .collect(Collectors.toMap(String::strip, label -> label, (one, other) -> one.strip()));
    return texts.stream()
        .<@Nullable String>map(text -> text == null ? null : spelt.getOrDefault(text, text))
        .toList();
  }

  /** Values are numbered in the order in which they first come, as in Weka's own loader. */
  private static void addNominal(
      String name,
      List<? extends @Nullable String> texts,
      List<Attribute> attributes,
      List<double[]> columns) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    columns.add(
        texts.stream()
            .mapToDouble(
                text ->
                    text == null
                        ? Utils.missingValue()
                        : numbers.computeIfAbsent(text, unseen -> numbers.size()))
            .toArray());
    attributes.add(new Attribute(name, new ArrayList<>(numbers.keySet())));
  }
}
