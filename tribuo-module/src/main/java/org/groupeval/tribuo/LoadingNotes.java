package org.groupeval.tribuo;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.csv.CsvTable;
import org.groupeval.internal.front.RowNumbers;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.groupeval.internal.text.Warnings;
import org.tribuo.Example;

/**
 * Takes what the loader had to say to the report, in the examples' metadata. It is plain text, so
 * that saved data loads without groupeval: a line for each warning, as "code: message".
 */
final class LoadingNotes {
  static final String KEY = "groupeval.notes";

  private LoadingNotes() {}

  static List<Warning> about(CsvTable table, List<CsvTable.Column> features, boolean numbers) {
    List<String> notes = new ArrayList<>();
    long unlabelled = table.labels().stream().filter(Objects::isNull).count();
    if (unlabelled > 0) {
      notes.add(
          "Left out on loading: "
              + Text.count((double) unlabelled, "row")
              + " with no truth. Fill them in if they should count.");
    }
    List<String> gappy =
        features.stream()
            .filter(column -> column.numeric() && column.texts().contains(null))
            .map(CsvTable.Column::name)
            .toList();
    if (!gappy.isEmpty()) {
      notes.add(
          "Values are missing in "
              + Text.quoted(gappy)
              + ", and Tribuo's models take a missing number as 0. Fill them in if 0 is"
              + " misleading.");
    }
    return Stream.of(
            (numbers ? table.warningsForNumbers() : table.warnings()).stream(),
            notes.stream().map(note -> new Warning(Warning.Code.FILE_READING, note)),
            features.stream()
                .filter(column -> !column.numeric())
                .flatMap(column -> aboutCategories(column).stream()),
            features.stream()
                .flatMap(
                    column ->
                        RowNumbers.check(
                            column.name(), column.numbers().length, row -> column.numbers()[row])
                            .stream()))
        .flatMap(found -> found)
        .toList();
  }

  private static List<Warning> aboutCategories(CsvTable.Column column) {
    List<String> values = column.texts().stream().filter(Objects::nonNull).distinct().toList();
    int rows = column.texts().size();
    return Labels.areTexts(values, rows)
        ? List.of(wholeTexts(column))
        : RowNumbers.named(column.name(), values, rows);
  }

  private static Warning wholeTexts(CsvTable.Column column) {
    return new Warning(
        Warning.Code.ODD_FEATURES,
        "Each whole text in "
            + Text.quote(column.name())
            + " is one category, so the model cannot see its words, and may do far worse than it"
            + " should. To classify texts, load them with a RowProcessor and a TextFieldProcessor."
            + " If it is just a name or a remark, give the column as metadata.");
  }

  /** Not an error, since one standardisation for training and test leaves the ids distinct. */
  static Warning transformedId(String feature) {
    return new Warning(
        Warning.Code.ODD_IDS,
        "The id "
            + Text.quote(feature)
            + " was transformed while it was a feature. Binning or clipping merges subjects, and a"
            + " scale fitted to each file gives one subject two ids, so the groups and the check"
            + " for shared groups may be wrong. Call GroupedData.moveToMetadata before the"
            + " transformation.");
  }

  /** Gives a new copy the example's notes and these, if there are any of these. */
  static void carry(Example<?> example, Example<?> copy, List<Warning> warnings) {
    if (!warnings.isEmpty()) {
      copy.setMetadataValue(
          KEY, text(Stream.concat(of(List.of(example)).stream(), warnings.stream()).toList()));
    }
  }

  static void log(List<Warning> warnings) {
    warnings.forEach(
        warning -> Logger.getLogger(GroupedData.class.getName()).warning(warning.message()));
  }

  static String text(List<Warning> warnings) {
    return warnings.stream()
        .map(warning -> warning.code() + ": " + warning.message())
        .collect(Collectors.joining("\n"));
  }

  static List<Warning> of(List<? extends Example<?>> examples) {
    return examples.stream()
        .limit(1)
        .flatMap(example -> example.getMetadataValue(KEY).stream())
        .flatMap(notes -> notes.toString().lines())
        .map(LoadingNotes::warning)
        .toList();
  }

  private static Warning warning(String line) {
    String[] parts = line.split(": ", 2);
    return Warnings.stored(parts[0], parts[parts.length - 1]);
  }
}
