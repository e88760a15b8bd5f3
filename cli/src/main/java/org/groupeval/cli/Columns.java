package org.groupeval.cli;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that say what is in the file. */
final class Columns {
  static final String FILE =
      "A CSV file with a line for each row, gzipped or not; - for standard input.";

  @Option(
      names = "--group",
      paramLabel = "COL",
      description = "The patient or subject. a,b makes one id of two columns.")
  @Nullable String group;

  @Option(names = "--truth", paramLabel = "COL", description = "The true class.")
  @Nullable String truth;

  @Option(
      names = "--predicted",
      paramLabel = "COL",
      description = "The predicted class. In compare, repeat it for several candidates.")
  List<String> predicted = new ArrayList<>();

  @Option(
      names = "--score",
      paramLabel = "COL",
      description =
          "The score of the --positive class, for auc; higher means more likely. In compare, repeat"
              + " it for several candidates.")
  List<String> scores = new ArrayList<>();

  @Option(
      names = "--class-score",
      paramLabel = "LABEL=COL",
      description = "The score of one class; repeat it for each, for macro-auc.")
  Map<String, String> classScores = new LinkedHashMap<>();

  @Option(
      names = "--crossed",
      paramLabel = "COL",
      description = "A second grouping, such as the reader.")
  @Nullable String crossed;

  @Option(names = "--weight", paramLabel = "COL", description = "Each row's share.")
  @Nullable String weight;

  @Option(
      names = "--count",
      paramLabel = "COL",
      description = "How many rows each line stands for.")
  @Nullable String count;

  @Option(
      names = "--classes",
      paramLabel = "LABEL",
      split = ",",
      description = "Declare the classes, where labels only look mismatched or missing.")
  List<String> classes = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The file's encoding, such as Shift_JIS. Default: worked out.")
  @Nullable Charset encoding;

  boolean hasScores() {
    return !scores.isEmpty() || !classScores.isEmpty();
  }
}
