package org.groupeval.cli;

import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.groupeval.Analysis;
import org.groupeval.Comparison;
import org.groupeval.Goal;
import org.groupeval.InputException;
import org.groupeval.Plan;
import org.groupeval.Report;
import org.groupeval.Verdict;
import org.groupeval.internal.csv.CsvFile;
import org.groupeval.internal.csv.Rows;
import org.groupeval.internal.front.GivenOptions;
import org.groupeval.internal.front.OptionEntry;
import org.groupeval.internal.front.Progress;
import org.groupeval.internal.front.Request;
import org.groupeval.report.Chart;
import org.groupeval.report.internal.Destination;
import org.jspecify.annotations.Nullable;

/** One run of a command. Each returns what is to be printed. */
final class Job {
  private final Arguments arguments;
  private final InputStream standardInput;
  private final String commandLine;
  private final @Nullable String file;
  private final Columns columns;
  private final References references;
  private final Statistics statistics;
  private final Destination destination;
  private Formats.@Nullable Opened input;
  private boolean failsGate;

  Job(Arguments arguments, InputStream standardInput, String commandLine) {
    this.arguments = arguments;
    this.standardInput = standardInput;
    this.commandLine = commandLine;
    file = arguments.file();
    if (file != null && !FirstTry.missing(arguments).isEmpty()) {
      input = withoutRoles(Input.open(arguments, file, standardInput));
    }
    columns = new Columns(arguments);
    references = new References(arguments);
    statistics = new Statistics(arguments);
    destination =
        Destination.of(arguments).besides(file == null ? null : GivenOptions.toPath(file));
    Stream.of(Flag.JOIN, Flag.COSTS)
        .flatMap(flag -> arguments.all(flag).stream())
        .forEach(input -> destination.besides(GivenOptions.toPath(input)));
  }

  /** Only lines of counts can be read with no more than their group. */
  private Formats.Opened withoutRoles(Formats.Opened opened) {
    Rows rows = opened.rows();
    if (!Tallies.fits(rows.header())
        || !arguments.has("group")
        || Stream.of("truth", "predicted", "score", "count").anyMatch(arguments::has)) {
      try (rows) {
        throw FirstTry.advice(arguments, opened.name(), rows, commandLine);
      }
    }
    List<String> flags = List.of("truth", "predicted", "count");
    flags.forEach(flag -> arguments.supply(flag, Tallies.ADDED.get(flags.indexOf(flag))));
    arguments.supply("positive", "positive");
    return new Formats.Opened(
        opened.name(),
        new Tallies(
            opened.name(),
            rows,
            CsvFile.groupNames(arguments.text("group", "")),
            arguments.text("positive", "")));
  }

  /** Whether a claim that had to be shown was not. */
  boolean failsGate() {
    return failsGate;
  }

  String compare() {
    if (!references.any()) {
      throw new InputException(
          "compare needs the reference model's column. Give --reference, or --reference-score for"
              + " auc; for a long file, --baseline.");
    }
    return evaluate();
  }

  String evaluate() {
    Request request = checkedRequest();
    if (arguments.has("require-shown") && request.hypotheses().isEmpty()) {
      throw new InputException(
          "--require-shown needs a claim to show. Give a --benchmark or a --margin.");
    }
    List<Analysis> analyses = read(request, false);
    Report.Builder builder =
        references.any()
            ? Report.onCandidates(analyses.stream().map(Comparison.class::cast).toList())
            : Report.onModels(analyses.stream().map(Analysis::candidate).toList());
    if (!arguments.has("metric")
        && columns.hasScores()
        && (!columns.predicted.isEmpty()
            || arguments.has("threshold")
            || arguments.has("decide"))) {
      builder.usualMetrics();
    }
    Report report;
    try (Progress progress = new Progress()) {
      progress.showSoon("Working out the intervals");
      if (columns.kind == Columns.Kind.VALUE) {
        builder.detail(
            arguments.has("smaller-is-better")
                ? "Smaller values count as better."
                : "Larger values count as better. If smaller ones are, add --smaller-is-better.");
      }
      report = Request.build(request.fill(builder, analyses.get(0).classes()).command(commandLine));
    }
    failsGate =
        arguments.has("require-shown")
            && (report.results().stream()
                    .flatMap(result -> result.verdict().stream())
                    .anyMatch(verdict -> !verdict.isShown())
                || report.inEverySubgroup().stream()
                    .anyMatch(verdict -> verdict.outcome() != Verdict.Outcome.SHOWN));
    return destination.deliver(destination.format().render(report), () -> Chart.of(report));
  }

  String plan() {
    Double variance = arguments.number(Flag.VARIANCE.id());
    if ((file == null) == (variance == null)) {
      throw new InputException(
          "plan needs either a pilot file with its columns, or --variance with --expected and"
              + " --group-size, and not both.");
    }
    Plan plan = variance == null ? planFromPilot() : planFromVariance(variance);
    return destination.deliver(plan, commandLine);
  }

  private Plan planFromPilot() {
    Request request = checkedRequest();
    Goal goal = arguments.goal(request);
    List<Analysis> analyses = read(request, true);
    if (analyses.size() > 1) {
      throw new InputException(
          "A plan is for one candidate. Give one, and divide --alpha by the number of candidates"
              + " that the study will test.");
    }
    return analyses.get(0).plan(goal);
  }

  private Plan planFromVariance(double variance) {
    if (references.any()
        || Command.PLAN.flags().stream()
            .anyMatch(
                flag ->
                    (flag.section() == OptionEntry.Section.COLUMNS
                            || flag.section() == OptionEntry.Section.FILES)
                        && arguments.has(flag.id()))) {
      throw new InputException(
          "Columns belong to a pilot file, and a plan from --variance has none. Leave them out.");
    }
    return Plan.fromVariance(
        variance, arguments.goal(statistics.requestWithoutData(columns)), statistics.settings());
  }

  private Request checkedRequest() {
    Request request = statistics.request(columns);
    try {
      request.check(references.any());
    } catch (InputException e) {
      throw new InputException(
          String.valueOf(e.getMessage())
              .replace("Give one, or test", "Use compare, with --reference, or test"),
          e);
    }
    return request;
  }

  private List<Analysis> read(Request request, boolean forAPlan) {
    if (file == null) {
      throw new InputException("Name the file of predictions, or - for standard input.");
    }
    return new Predictions(columns, references, statistics.settings(), request)
        .read(input != null ? input : Input.open(arguments, file, standardInput), forAPlan);
  }
}
