package org.groupeval;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Page;
import org.groupeval.internal.text.Text;

/** Words a report's table of groups, for its leading metric. */
final class GroupPage {
  private static final int MOST_LINES = 200;
  private static final int MOST_MODELS = 3;

  private GroupPage() {}

  static Optional<Page.Section> section(List<GroupResult> all, List<Result> results) {
    if (all.isEmpty()) {
      return Optional.empty();
    }
    Metric metric = ReportPage.lead(results);
    List<Result> models =
        results.stream()
            .filter(
                result ->
                    result.role() != Result.Role.DIFFERENCE
                        && result.interval().metric().equals(metric))
            .toList();
    List<GroupResult> own = all.stream().filter(group -> group.metric().equals(metric)).toList();
    int groups = own.size() / models.size();
    int shown = Math.min(MOST_MODELS, models.size());
    List<Map<String, GroupResult>> byModel =
        IntStream.range(0, shown)
            .mapToObj(
                model ->
                    own.subList(model * groups, (model + 1) * groups).stream()
                        .collect(Collectors.toMap(GroupResult::id, group -> group)))
            .toList();
    List<Page.Block> blocks =
        new ArrayList<>(
            Page.paragraphs(
                Page.Style.PLAIN,
                IntStream.range(0, models.size())
                    .filter(model -> metric.direction() != Metric.Direction.NEAR_IDEAL)
                    .mapToObj(
                        model ->
                            outlook(
                                models.get(model),
                                own.subList(model * groups, (model + 1) * groups),
                                models.size() > 1))
                    .distinct()
                    .toList()));
    if (own.get(0).lackingAClass > 0) {
      blocks.add(lackingAClass(own.subList(0, groups)));
    }
    List<Page.Column> columns =
        new ArrayList<>(
            List.of(new Page.Column("Group", 22, true), new Page.Column("Rows", 9, false)));
    models.stream()
        .limit(shown)
        .forEach(
            model ->
                columns.add(
                    new Page.Column(
                        Text.shorten(
                            shown == 1 ? metric.toString() : model.model(), 48 / shown - 1),
                        Math.min(26, 48 / shown),
                        false)));
    blocks.add(
        new Page.Table(
            columns,
            own.stream()
                .limit(Math.min(groups, MOST_LINES))
                .map(
                    group ->
                        new Page.Row(
                            Stream.concat(
                                    Stream.of(group.id(), Numbers.whole((double) group.rows())),
                                    byModel.stream()
                                        .map(
                                            model ->
                                                Objects.requireNonNull(model.get(group.id()))
                                                    .estimate()
                                                    .stream()
                                                    .mapToObj(
                                                        score -> ReportPage.number(metric, score))
                                                    .findFirst()
                                                    .orElse("undefined")))
                                .toList(),
                            false))
                .toList()));
    if (groups > MOST_LINES || all.size() > groups * shown) {
      blocks.add(
          new Page.Paragraph(
              Page.Style.NOTE, "The CSV and JSON forms list every group, model and metric."));
    }
    return Optional.of(new Page.Section("Each group's " + metric + ", worst first", true, blocks));
  }

  private static Page.Block lackingAClass(List<GroupResult> groups) {
    return new Page.Paragraph(
        Page.Style.PLAIN,
        "A class is missing from "
            + groups.get(0).lackingAClass
            + " of the "
            + groups.stream().filter(group -> group.estimate().isPresent()).count()
            + " groups that have a score, so their own "
            + groups.get(0).metric()
            + " is not like the overall one, and can be far higher. For those, look at accuracy or"
            + " sensitivity.");
  }

  private static String outlook(Result result, List<GroupResult> groups, boolean named) {
    Metric metric = result.interval().metric();
    long unanswered = groups.stream().filter(group -> group.unanswered).count();
    boolean leftOut =
        groups.stream().anyMatch(group -> group.estimate().isEmpty() && !group.unanswered);
    String failures =
        unanswered == 0
            ? ""
            : " The answers"
                + (named ? " of " + result.model() : "")
                + " leave "
                + Text.count((double) unanswered, "group")
                + " with no "
                + metric
                + ", as when they never vary. Those count as the worst.";
    return result.newGroupBound().stream()
            .mapToObj(
                bound ->
                    (named ? "With " + result.model() + ", a" : "A")
                        + " new subject"
                        + (leftOut ? ", of those whose rows allow a score," : "")
                        + " has a 9 in 10 chance of "
                        + metric
                        + " "
                        + ReportPage.number(metric, bound)
                        + " or better. The interval is about the overall score, and does not tell"
                        + " this.")
            .findFirst()
            .orElse(
                unanswered > 0
                    ? "There is no " + metric + " that 9 in 10 new subjects can expect."
                    : "It takes 9 groups with a score to say what a new subject can expect.")
        + failures;
  }
}
