package org.groupeval.weka;

import static org.groupeval.weka.internal.options.Flags.flag;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.groupeval.Goal;
import org.groupeval.InputException;
import org.groupeval.Report;
import org.groupeval.Warning;
import org.groupeval.internal.front.Progress;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.front.WholeFile;
import org.groupeval.internal.text.Text;
import org.groupeval.report.Chart;
import org.groupeval.report.Format;
import org.groupeval.report.internal.Destination;
import org.groupeval.report.internal.PredictionsFile;
import org.groupeval.weka.internal.data.ClassOrder;
import org.groupeval.weka.internal.data.Costs;
import org.groupeval.weka.internal.data.DataFile;
import org.groupeval.weka.internal.data.GroupColumns;
import org.groupeval.weka.internal.options.CommonFlags;
import org.groupeval.weka.internal.options.Flags;
import org.groupeval.weka.internal.running.Contender;
import org.groupeval.weka.internal.running.EvaluationFlags;
import org.groupeval.weka.internal.running.Evaluator;
import org.groupeval.weka.internal.running.Outcome;
import org.groupeval.weka.internal.schemes.SavedModel;
import org.groupeval.weka.internal.schemes.Schemes;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Classifier;
import weka.classifiers.CostMatrix;
import weka.core.Instances;
import weka.core.Option;

/** The command line of {@link GroupedEvaluation}. */
final class EvaluationCommand {
  private static final List<String> INPUTS = List.of("t", "T", "l", "reference-model", "m");

  private final Flags flags;
  private final String command;

  private EvaluationCommand(List<String> words) {
    flags = new Flags(flags(), words);
    command = EvaluationFlags.command(words);
  }

  private static List<Option> flags() {
    return CommonFlags.join(
        List.of(
            EvaluationFlags.ALL,
            List.of(
                flag("l", "FILE", "Test this saved model on -T, in place of training one."),
                flag("reference-model", "FILE", "A saved model as the reference, with -T."),
                flag(
                    "d",
                    "FILE",
                    "Save the model: the one tested or, after cross-validation, one trained on all"
                        + " rows."),
                flag(
                    "predictions",
                    "FILE",
                    "Save each test row's group, truth and answers as CSV, which bin/groupeval"
                        + " reads."),
                flag("plan", "", "Take the result as a pilot, and plan a study.")),
            CommonFlags.PLAN,
            CommonFlags.OUTPUT));
  }

  static String usage() {
    return Flags.usage(
        "GroupedEvaluation -t TRAIN -group NAME [OPTIONS] -W SCHEME [-- SCHEME OPTIONS]", flags());
  }

  static String run(List<String> words) {
    try (Progress progress = new Progress()) {
      return new EvaluationCommand(words).execute(progress);
    }
  }

  private String execute(Progress progress) {
    requireCoherent();
    Destination destination = Destination.of(flags);
    INPUTS.forEach(input -> destination.besides(flags.path(input)));
    Contender saved = Optional.ofNullable(flags.path("l")).map(Contender::read).orElse(null);
    Instances header =
        ClassOrder.apply(
            saved == null ? read("t", null) : Objects.requireNonNull(saved.header()),
            flags.list("classes"));
    CostMatrix costs = Optional.ofNullable(flags.path("m")).map(Costs::read).orElse(null);
    Request request =
        EvaluationFlags.request(
            flags, header, costs, flags.has("reference") || flags.has("reference-model"));
    Goal goal = flags.has("plan") ? flags.goal(request) : null;
    Evaluator evaluator = EvaluationFlags.evaluator(flags, costs);
    evaluator.progress = progress::show;
    evaluator.reference = reference();
    evaluator.keepsUntested = flags.has("d");
    Outcome result =
        saved == null
            ? train(evaluator, header)
            : evaluator.test(saved, flags.has("t") ? read("t", header) : null, testSet(header));
    Optional.ofNullable(flags.path("predictions"))
        .ifPresent(
            file ->
                WholeFile.write(
                    file, PredictionsFile.of(result.tested(), result.analysis().settings())));
    if (goal != null) {
      return destination.deliver(result.analysis().plan(goal), command);
    }
    Report report =
        Request.build(
            request
                .fill(result.report().warnings(unusedClass(header)), result.analysis().classes())
                .command(command));
    return destination.deliver(
        (destination.format() == Format.TEXT ? result.wekaSummary() : "")
            + destination.format().render(report),
        () -> Chart.of(report));
  }

  /** A saved model keeps its own class. */
  private List<Warning> unusedClass(Instances header) {
    if (!flags.has("l") || !flags.has("c")) {
      return List.of();
    }
    String own = header.classAttribute().name();
    List<String> columns = DataFile.columns(Objects.requireNonNull(flags.path("T")), List.of(own));
    String named = columns.get(GroupColumns.position(columns, flags.text("c", "")));
    return named.equalsIgnoreCase(own)
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.ODD_LABELS,
                "The scores are against "
                    + Text.quote(own)
                    + ", the saved model's class, and not against "
                    + Text.quote(named)
                    + ", which -c names. To score against that column, give it the class's name."));
  }

  private void requireCoherent() {
    flags.atMostOne("T", "x", "split-percentage", "leave-one-group-out");
    flags.atMostOne("reference", "reference-model");
    flags.atMostOne("T", "rebalance");
    List.of("W", "d").forEach(other -> flags.atMostOne("l", other));
    if (!flags.has("reference")) {
      flags.atMostOne("l", "t");
    }
    if (flags.has("l") ? !flags.has("T") : !flags.has("t") || !flags.has("W")) {
      throw new InputException(
          "Give the data and the classifier (-t FILE -W SCHEME), or a saved model and a test set"
              + " (-l MODEL -T FILE). See -h.");
    }
    if (!flags.has("plan")
        && CommonFlags.PLAN.stream().anyMatch(option -> flags.has(option.name()))) {
      throw new InputException(
          "-power, -expected, -group-size, -groups and -width belong to a plan. Add -plan.");
    }
    for (Path file :
        Stream.of("d", "predictions")
            .filter(flags::has)
            .map(flags::path)
            .filter(Objects::nonNull)
            .toList()) {
      Stream.concat(INPUTS.stream(), Stream.of("output"))
          // A new model may replace the one that it was compared with.
          .filter(other -> !other.equals("reference-model") || !file.equals(flags.path("d")))
          .forEach(
              other -> new Destination(Format.TEXT, file, null, "png").besides(flags.path(other)));
    }
  }

  private @Nullable Contender reference() {
    Path file = flags.path("reference-model");
    return file != null
        ? Contender.read(file)
        : flags.has("reference")
            ? Contender.untrained(Schemes.parse(flags.text("reference", "")))
            : null;
  }

  private Outcome train(Evaluator evaluator, Instances data) {
    Classifier classifier = Schemes.parse(flags.text("W", ""), flags.rest().toArray(String[]::new));
    Outcome result =
        flags.has("T")
            ? evaluator.test(Contender.untrained(classifier), data, testSet(data))
            : evaluator.split(classifier, data, EvaluationFlags.splitter(flags));
    Path file = flags.path("d");
    if (file != null) {
      SavedModel saved =
          Optional.ofNullable(result.model())
              .orElseGet(() -> evaluator.trainOnAll(classifier, data));
      new SavedModel(saved.model(), ClassOrder.remembered(saved.header(), data)).write(file);
    }
    return result;
  }

  private Instances testSet(Instances like) {
    return Evaluator.inTestSet(() -> read("T", like));
  }

  private Instances read(String flag, @Nullable Instances like) {
    String group = flags.text("group", "");
    if (group.isEmpty()
        && like != null
        && !GroupColumns.marked(GroupColumns.names(like)).isEmpty()) {
      group = GroupColumns.find(GroupColumns.names(like), "").name();
    }
    return DataFile.read(
        Objects.requireNonNull(flags.path(flag)),
        group,
        flags.text("crossed", ""),
        like == null ? flags.text("c", "") : like.classAttribute().name(),
        like,
        flags.asksForNumbers());
  }
}
