package org.groupeval.weka;

import static org.groupeval.weka.internal.Flags.flag;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.groupeval.Analysis;
import org.groupeval.Goal;
import org.groupeval.InputException;
import org.groupeval.Plan;
import org.groupeval.Report;
import org.groupeval.internal.front.Progress;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.front.WholeFile;
import org.groupeval.report.Chart;
import org.groupeval.report.Format;
import org.groupeval.report.internal.Destination;
import org.groupeval.weka.internal.CommonFlags;
import org.groupeval.weka.internal.Costs;
import org.groupeval.weka.internal.DataFile;
import org.groupeval.weka.internal.EvaluationFlags;
import org.groupeval.weka.internal.Flags;
import org.groupeval.weka.internal.GroupColumns;
import org.groupeval.weka.internal.SavedModel;
import org.groupeval.weka.internal.Schemes;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Classifier;
import weka.classifiers.CostMatrix;
import weka.core.Instances;
import weka.core.Option;

/** The command line of {@link GroupedEvaluation}. */
final class EvaluationCommand {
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
    Destination destination =
        CommonFlags.destination(flags).besides(flags.path("t")).besides(flags.path("T"));
    SavedModel saved = Optional.ofNullable(flags.path("l")).map(SavedModel::read).orElse(null);
    Instances header = saved == null ? read("t", null) : saved.header();
    CostMatrix costs = Optional.ofNullable(flags.path("m")).map(Costs::read).orElse(null);
    Request request =
        EvaluationFlags.request(
            flags, header, costs, flags.has("reference") || flags.has("reference-model"));
    Goal goal = flags.has("plan") ? CommonFlags.goal(flags, request) : null;
    GroupedEvaluation evaluation =
        withReference(EvaluationFlags.evaluation(flags, costs).withProgress(progress::show));
    GroupedResult result =
        saved == null
            ? train(evaluation, header)
            : evaluation.evaluateTrained(saved.model(), header, read("T", header));
    if (goal != null) {
      Plan plan =
          result.comparison().map(Analysis.class::cast).orElse(result.assessment()).plan(goal);
      return destination.deliver(
          destination.format().render(plan, command), () -> List.of(Chart.of(plan)));
    }
    Report report =
        request.fill(result.report(), result.assessment().classes()).command(command).build();
    return destination.deliver(
        (destination.format() == Format.TEXT ? result.wekaSummary() : "")
            + destination.format().render(report),
        () -> Chart.of(report));
  }

  private void requireCoherent() {
    flags.atMostOne("T", "x", "split-percentage", "leave-one-group-out");
    flags.atMostOne("reference", "reference-model");
    List.of("t", "W", "d").forEach(other -> flags.atMostOne("l", other));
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
    Optional.ofNullable(flags.path("d")).ifPresent(WholeFile::requireWritable);
  }

  private GroupedEvaluation withReference(GroupedEvaluation evaluation) {
    Path file = flags.path("reference-model");
    if (file != null) {
      SavedModel reference = SavedModel.read(file);
      return evaluation.withTrainedReference(reference.model(), reference.header());
    }
    return flags.has("reference")
        ? evaluation.withReference(Schemes.parse(flags.text("reference", "")))
        : evaluation;
  }

  private GroupedResult train(GroupedEvaluation evaluation, Instances data) {
    Classifier classifier = Schemes.parse(flags.text("W", ""), flags.rest().toArray(String[]::new));
    GroupedResult result =
        flags.has("T")
            ? evaluation.evaluate(classifier, data, read("T", data))
            : evaluation.evaluate(classifier, data, EvaluationFlags.splitter(flags));
    Path file = flags.path("d");
    if (file != null) {
      result.saved().orElseGet(() -> evaluation.trainOnAll(classifier, data)).write(file);
    }
    return result;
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
        like);
  }
}
