package org.groupeval.internal.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.front.RowNumbers;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A whole CSV file for training, with each row's group and class.
 *
 * @param features every other named column
 * @param labels null where the class is missing
 * @param target the class's column, for when it holds numbers
 */
public record CsvTable(
    List<String> columns,
    String groupName,
    List<String> groups,
    String className,
    List<@Nullable String> labels,
    Column target,
    List<Column> features,
    List<Warning> warnings) {
  private static final double MOSTLY = 0.5;

  /**
   * A feature.
   *
   * @param texts null where the value is missing
   * @param numbers NaN where the value is missing or no number
   * @param firstText where the first value that is no number stands, as an error would begin; null
   *     if there is none
   */
  public record Column(
      String name, List<@Nullable String> texts, double[] numbers, @Nullable String firstText) {
    /** Whether every value that is there is a number. */
    public boolean numeric() {
      return firstText == null;
    }
  }

  /** The truth as numbers; NaN where it is missing. */
  public double[] numbers() {
    if (!target.numeric()) {
      throw new InputException(
          target.firstText()
              + ", but that column is to be predicted as a number. Correct it, or leave it blank.");
    }
    return target.numbers();
  }

  /** The warnings that hold if the truth is a number, where 0 and -0 are no two classes. */
  public List<Warning> warningsForNumbers() {
    return warnings.stream().filter(warning -> warning.code() != Warning.Code.ODD_LABELS).toList();
  }

  /** Says which columns hold the group and the class, given the header. */
  public interface Roles {
    /** A column's name, or several with commas between. */
    String group(List<String> columns);

    /** A column's name. */
    String label(List<String> columns);

    /** A column's known values, which are values even if they look like NA. */
    default Set<String> declared(String column) {
      return Set.of();
    }
  }

  /** Reads a file by the names of its group and class columns. */
  public static CsvTable read(Path path, String group, String label) {
    return read(
        path,
        Stream.concat(CsvFile.groupNames(group).stream(), Stream.of(label)).toList(),
        new Roles() {
          @Override
          public String group(List<String> columns) {
            return group;
          }

          @Override
          public String label(List<String> columns) {
            return label;
          }
        });
  }

  /** Reads a file whose header has the {@code wanted} names. */
  public static CsvTable read(Path path, List<String> wanted, Roles roles) {
    try (CsvFile file = CsvFile.open(path, wanted, null)) {
      List<String> names = file.columns();
      int[] groupColumns = file.groupColumns(roles.group(names));
      int classColumn = file.column(roles.label(names));
      if (Arrays.stream(groupColumns).anyMatch(column -> column == classColumn)) {
        throw new InputException(
            "The column "
                + Text.quote(names.get(classColumn))
                + " cannot be both the group and the class. Name another for one of them.");
      }
      List<Reading> readings =
          IntStream.range(0, names.size())
              .filter(
                  column ->
                      column != classColumn
                          && Arrays.stream(groupColumns).noneMatch(group -> group == column))
              // An unnamed column is a row number, which must not become a feature.
              .filter(column -> !RowNumbers.isUnnamed(names.get(column)))
              .mapToObj(
                  column ->
                      new Reading(
                          file.column(names.get(column)), roles.declared(names.get(column))))
              .toList();
      Set<String> classes = roles.declared(names.get(classColumn));
      List<String> groups = new ArrayList<>();
      List<@Nullable String> labels = new ArrayList<>();
      Reading target = new Reading(classColumn, classes);
      while (file.next()) {
        target.addIfNumber(file);
        groups.add(file.id(groupColumns));
        labels.add(file.label(classColumn, classes));
        readings.forEach(reading -> reading.add(file));
      }
      List<Warning> warnings = new ArrayList<>(file.warnings());
      readings.forEach(reading -> reading.warn(warnings));
      Labels.lookAlikeIds(new LinkedHashSet<>(groups)).ifPresent(warnings::add);
      Labels.lookAlikes(labels.stream().filter(Objects::nonNull).distinct().toList())
          .ifPresent(warnings::add);
      String groupName =
          Arrays.stream(groupColumns).mapToObj(names::get).collect(Collectors.joining(","));
      return new CsvTable(
          names,
          groupName,
          groups,
          names.get(classColumn),
          labels,
          target.column(names),
          readings.stream().map(reading -> reading.column(names)).toList(),
          warnings);
    }
  }

  /** A column as it is being read. */
  private static final class Reading {
    private final int index;
    private final Set<String> declared;
    private final List<@Nullable String> texts = new ArrayList<>();
    private final DoubleStream.Builder numbers = DoubleStream.builder();
    private @Nullable String firstText;
    private int present;
    private int numeric;

    Reading(int index, Set<String> declared) {
      this.declared = declared;
      this.index = index;
    }

    void add(CsvFile file) {
      Field field = file.anyField(index);
      boolean missing = field.missing() && !declared.contains(field.text);
      double number = missing ? Double.NaN : file.parse(file.line(), index, field.text);
      texts.add(missing ? null : field.text);
      numbers.add(number);
      present += missing ? 0 : 1;
      numeric += Double.isNaN(number) ? 0 : 1;
      if (firstText == null && numeric < present) {
        firstText = file.place(file.line(), index) + Text.quote(field.text) + " is not a number";
      }
    }

    /** A class such as 1,234 is no error until it is taken for a number. */
    void addIfNumber(CsvFile file) {
      try {
        if (firstText == null) {
          add(file);
        }
      } catch (InputException e) {
        firstText = e.getMessage();
      }
    }

    void warn(List<Warning> warnings) {
      if (firstText != null && numeric >= MOSTLY * present) {
        warnings.add(
            new Warning(
                Warning.Code.FILE_READING,
                firstText
                    + ", so this column of numbers was read as categories. Correct the value, or"
                    + " leave it blank."));
        warnings.add(
            new Warning(
                Warning.Code.ODD_FEATURES,
                "A column of numbers was read as categories, so the model may do far worse than it"
                    + " should. The notes name the value to correct."));
      }
    }

    Column column(List<String> names) {
      return new Column(names.get(index), texts, numbers.build().toArray(), firstText);
    }
  }
}
