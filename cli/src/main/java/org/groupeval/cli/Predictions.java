package org.groupeval.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.groupeval.Analysis;
import org.groupeval.InputException;
import org.groupeval.Settings;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.csv.Rows;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.text.Choices;

/**
 * Checks that the columns named fit together, and turns a file into an analysis for each candidate.
 */
final class Predictions {
  private final Columns columns;
  private final References references;
  private final Request request;
  private final Settings settings;
  private final List<ModelColumns> candidates;

  Predictions(Columns columns, References references, Settings settings, Request request) {
    this.columns = columns;
    this.references = references;
    this.request = request;
    this.settings = settings;
    candidates = ModelColumns.candidates(columns, request);
    if (columns.models == null
        ? references.baseline != null
        : references.inColumns() || candidates.size() > 1) {
      throw new InputException(
          "In a long file, name the column of the models with --models, one column of their"
              + " answers, and the model to compare with as --baseline. In a wide one, use"
              + " --reference.");
    }
    if (!references.any() && candidates.size() > 1) {
      throw new InputException(
          "Several models need a reference to be compared with. Use compare, with --reference.");
    }
    if (request.needsScores() && !columns.hasScores()) {
      throw new InputException(
          "That metric needs scores. Give --score and --positive, or --class-score for each"
              + " class.");
    }
  }

  List<Analysis> read(Formats.Opened input, boolean forAPlan) {
    if (columns.models == null) {
      ModelColumns reference =
          references.any() ? ModelColumns.reference(references, candidates.get(0), request) : null;
      try (CsvFile file = input.file()) {
        return new Pass(file, columns, candidates, reference).analyses(settings, request, forAPlan);
      }
    }
    Rows rows = input.rows();
    ModelColumns each = candidates.get(0);
    // Rows pair within both groupings, or one reader's answer would meet another's.
    List<String> group =
        Stream.of(columns.group, columns.crossed)
            .filter(Objects::nonNull)
            .flatMap(
                names ->
                    Choices.matches(names, rows.header()).length > 0
                        ? Stream.of(names)
                        : Stream.of(names.split(",")))
            .toList();
    Widened wide =
        new Widened(
            input.name(),
            rows,
            columns.models,
            group,
            columns.key.stream()
                .map(
                    key ->
                        Choices.matches(key, rows.header()).length > 0
                            ? key
                            : key.replaceFirst("=.*", ""))
                .toList(),
            each.names(),
            Stream.concat(
                    Stream.of(columns.truth, columns.weight, columns.count)
                        .filter(Objects::nonNull),
                    columns.by.stream())
                .toList(),
            columns.fold,
            columns.count != null);
    List<String> models = new ArrayList<>(wide.models());
    ModelColumns baseline =
        references.baseline == null
            ? null
            : each.of(
                models.remove(
                    Choices.index("model", CsvFile.tidyLabel(references.baseline), models)));
    if (models.isEmpty()) {
      throw new InputException(
          "The baseline is the only model in " + input.name() + ". Leave --baseline out.");
    }
    try (CsvFile file = CsvFile.of(input.name(), wide)) {
      return new Pass(file, columns, models.stream().map(each::of).toList(), baseline)
          .analyses(settings, request, forAPlan);
    }
  }
}
