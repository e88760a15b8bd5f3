package org.groupeval.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.groupeval.Interval;
import org.groupeval.Method;
import org.groupeval.Report;
import org.groupeval.Result;
import org.groupeval.Verdict;
import org.groupeval.Warning;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;

/** The words and figures of a report's table, shared by every format. */
public final class ResultWords {
  /** The heading of the column of {@link #narrowing}. */
  public static final String IGNORING_GROUPS = "Ignoring groups";

  /** What that column means. */
  public static final String LEGEND =
      IGNORING_GROUPS
          + ": how the interval would wrongly look if every row were taken as independent.";

  /** What a verdict of "not shown" means. */
  private static final String NOT_SHOWN =
      "'Not shown' does not show the opposite: the data may just be too few.";

  /** The warnings that put a verdict itself in doubt, each in a few words. */
  private static final Map<Warning.Code, String> THREATS =
      Map.of(
          Warning.Code.SHARED_GROUPS,
          "training and test seem to share groups",
          Warning.Code.ODD_IDS,
          "one group may be counted as two",
          Warning.Code.OTHER_GROUP,
          "the group may be the wrong column",
          Warning.Code.STACKED_ROWS,
          "several models seem to be pooled",
          Warning.Code.SHIFTED_FOLDS,
          "the folds bias the scores",
          Warning.Code.ROW_NUMBER,
          "a feature numbers the rows",
          Warning.Code.ODD_SCORES,
          "the scores look wrong",
          Warning.Code.SAME_COLUMN,
          "one thing seems to be compared with itself");

  private ResultWords() {}

  /** What goes right below the verdicts, where a reader who skips the warnings still sees it. */
  public static List<String> belowVerdicts(Report report) {
    List<String> notes = new ArrayList<>();
    List<Verdict> verdicts =
        report.results().stream().flatMap(result -> result.verdict().stream()).toList();
    List<String> threats =
        report.warnings().stream()
            .map(warning -> THREATS.get(warning.code()))
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (verdicts.stream().anyMatch(Verdict::isShown) && !threats.isEmpty()) {
      notes.add(
          "Caution: "
              + Text.list(threats, threats.size())
              + ", so 'shown' may not hold for new groups. See the warnings.");
    }
    if (verdicts.stream().anyMatch(verdict -> verdict.isDefined() && !verdict.isShown())) {
      notes.add(NOT_SHOWN);
    }
    return notes;
  }

  /** Whose line it is, within its metric. */
  public static String label(Report report, Result result) {
    if (result.role() != Result.Role.DIFFERENCE) {
      return result.model();
    }
    return report.analyses().size() == 1 ? "difference" : result.model() + " - reference";
  }

  /** The estimate, or "undefined". */
  public static String estimate(Interval interval) {
    return interval.isDefined() ? Numbers.score(interval.estimate()) : "undefined";
  }

  /** "0.7745 to 0.8495", or nothing. */
  public static String ends(Interval interval) {
    return interval.isDefined()
        ? Numbers.score(interval.lower()) + " to " + Numbers.score(interval.upper())
        : "";
  }

  /** How much narrower the naive interval is, or nothing where that is not known. */
  public static String narrowing(Interval interval) {
    if (interval.method() == Method.NAIVE || interval.naive().isEmpty()) {
      return "";
    }
    Interval naive = interval.naive().get();
    if (naive.standardError() == 0) {
      return "no width";
    }
    double ratio = (interval.upper() - interval.lower()) / (naive.upper() - naive.lower());
    if (ratio >= 1.05) {
      return ratio > 999 ? "far too narrow" : Numbers.fixed(ratio, 1) + "x too narrow";
    }
    return ratio > 0.95 ? "about the same" : "wider";
  }

  /** The verdicts as sentences, each naming its model where there are several. */
  public static List<String> verdicts(Report report) {
    return report.results().stream()
        .flatMap(
            result ->
                result
                    .verdict()
                    .map(
                        verdict ->
                            (report.analyses().size() > 1 || result.role() == Result.Role.CANDIDATE
                                    ? result.model() + ". "
                                    : "")
                                + verdict.message())
                    .stream())
        .toList();
  }

  /** Why some estimates are undefined. */
  public static List<String> undefined(Report report) {
    return report.results().stream()
        .filter(
            result -> result.role() == Result.Role.MODEL || result.role() == Result.Role.DIFFERENCE)
        .flatMap(result -> result.interval().reason().stream())
        .distinct()
        .toList();
  }

  /** The sentences under the table: why something is undefined, and what the columns mean. */
  public static List<String> footnotes(Report report) {
    List<String> notes = new ArrayList<>(undefined(report));
    report
        .reference()
        .ifPresent(
            name ->
                notes.add(
                    "A difference is the candidate's score minus the reference's"
                        + (name.equals("the reference") ? "." : " (" + name + ").")));
    if (report.results().stream().anyMatch(result -> !narrowing(result.interval()).isEmpty())) {
      notes.add(LEGEND);
    }
    return notes;
  }
}
