package org.groupeval.weka.gui;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.groupeval.Method;
import org.groupeval.Report;
import org.groupeval.Warning;
import org.groupeval.internal.front.Request;
import org.groupeval.weka.internal.options.Flags;
import org.groupeval.weka.internal.running.Contender;
import org.groupeval.weka.internal.running.EvaluationFlags;
import org.groupeval.weka.internal.running.Evaluator;
import org.groupeval.weka.internal.running.Outcome;
import org.groupeval.weka.internal.schemes.SavedModel;
import org.groupeval.weka.internal.schemes.Schemes;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.Nullable;
import weka.classifiers.Classifier;
import weka.classifiers.CostMatrix;
import weka.core.Instances;
import weka.gui.explorer.ClassifierPanel;

/**
 * One run from the dialog. It is put together, and cut loose from the panel, on the event thread,
 * then run off it.
 */
final class ExplorerRun {
  /** A finished run, as the result list keeps it. */
  record Finished(
      ExplorerRun run, Outcome outcome, Report report, String text, List<Object> forWeka) {}

  final Instances data;
  final @Nullable CostMatrix costs;
  private final WekaResult wekaResult;
  private final String seed;
  private Contender candidate;
  private @Nullable Contender reference;
  private @Nullable TestSet testSet;
  private List<String> candidateWords = List.of();
  private List<String> referenceWords = List.of();
  private List<String> splitWords = List.of();
  private List<String> asked = List.of();
  private @Nullable List<String> firstAsked;
  private @Nullable SavedModel finalModel;

  ExplorerRun(ClassifierPanel panel, Instances data) {
    this.data = data;
    costs = panel.isSelectedEvalWithRespectToCosts() ? panel.getCostMatrix() : null;
    seed =
        Work.attempt("The random seed under More options is no whole number", panel::getRandomSeed)
            .toString();
    wekaResult = new WekaResult(panel);
    candidate = Contender.untrained(panel.getClassifier());
  }

  /** With the file that a frozen model goes by in the command that repeats the run. */
  void candidate(Contender chosen, String file) {
    candidate = chosen;
    candidateWords =
        chosen.header() != null
            ? List.of("-l", file)
            : Stream.concat(
                    Stream.of("-W", chosen.classifier().getClass().getName(), "--"),
                    Schemes.options(chosen.classifier()).stream())
                .toList();
  }

  void reference(Contender chosen, String file) {
    reference = chosen;
    referenceWords =
        chosen.header() != null
            ? List.of("-reference-model", file)
            : List.of("-reference", Schemes.specification(chosen.classifier()));
  }

  void testOn(TestSet rows) {
    testSet = rows;
    splitWords = List.of("-T", rows.name());
  }

  void split(List<String> words, List<String> ids) {
    splitWords = Stream.concat(words.stream(), Stream.of("-s", seed)).toList();
    contenders().forEach(contender -> Schemes.requireSplittable(contender.classifier()));
    List<String> groups = ids.stream().distinct().toList();
    EvaluationFlags.splitter(new Flags(EvaluationFlags.ALL, splitWords))
        .split(groups, Collections.nCopies(groups.size(), ""));
  }

  /** The group and the shared options. */
  void ask(List<String> words) {
    asked = words;
    firstAsked = firstAsked == null ? words : firstAsked;
  }

  /** The same run with some options replaced. */
  ExplorerRun asking(Set<String> replaced, List<String> words) {
    Flags old = flags();
    ExplorerRun copy = new ExplorerRun(this);
    copy.ask(
        Stream.concat(
                EvaluationFlags.ALL.stream()
                    .filter(option -> !replaced.contains(option.name()))
                    .flatMap(
                        option ->
                            old.all(option.name()).stream()
                                .flatMap(
                                    value ->
                                        Stream.of("-" + option.name(), value)
                                            .limit(1L + option.numArguments()))),
                words.stream())
            .toList());
    return copy;
  }

  private ExplorerRun(ExplorerRun other) {
    data = other.data;
    costs = other.costs;
    wekaResult = other.wekaResult;
    seed = other.seed;
    candidate = other.candidate;
    reference = other.reference;
    testSet = other.testSet;
    candidateWords = other.candidateWords;
    referenceWords = other.referenceWords;
    splitWords = other.splitWords;
    firstAsked = other.firstAsked;
    finalModel = other.finalModel;
  }

  private Stream<Contender> contenders() {
    return Stream.concat(Stream.of(candidate), Stream.ofNullable(reference));
  }

  private boolean trains() {
    return contenders().anyMatch(contender -> contender.header() == null);
  }

  Classifier classifier() {
    return candidate.classifier();
  }

  Flags flags() {
    return new Flags(EvaluationFlags.ALL, asked);
  }

  Request request(Flags flags) {
    return EvaluationFlags.request(
        flags, Objects.requireNonNullElse(candidate.header(), data), costs, reference != null);
  }

  private String command() {
    return EvaluationFlags.command(
        Stream.of(
                trains()
                    ? List.of("-t", "DATA.arff", "-c", data.classAttribute().name())
                    : List.<String>of(),
                splitWords,
                asked,
                costs == null ? List.<String>of() : List.of("-m", "COSTS.cost"),
                referenceWords,
                candidateWords)
            .flatMap(List::stream)
            .toList());
  }

  Finished run(Consumer<String> progress) {
    Evaluator evaluator = EvaluationFlags.evaluator(flags(), costs);
    evaluator.reference = reference;
    evaluator.progress = progress;
    Outcome outcome =
        testSet == null
            ? evaluator.split(
                classifier(),
                data,
                EvaluationFlags.splitter(new Flags(EvaluationFlags.ALL, splitWords)))
            : evaluator.test(
                candidate,
                trains() ? data : null,
                testSet
                    .reader()
                    .read(flags(), Objects.requireNonNullElse(candidate.header(), data)));
    if (finalModel == null) {
      finalModel =
          testSet == null
              ? evaluator.trainOnAll(classifier(), data)
              : Objects.requireNonNull(outcome.model());
    }
    Report report = report(outcome);
    String text =
        "=== Run information ===\n\nScheme:       "
            + Schemes.specification(classifier())
            + "\n"
            + (reference == null
                ? ""
                : "Reference:    " + Schemes.specification(reference.classifier()) + "\n")
            + "Relation:     "
            + outcome.source().relationName()
            + "\nInstances:    "
            + outcome.source().numInstances()
            + "\n\n"
            + wekaResult.text(finalModel, candidate.header() == null, outcome)
            + outcome.wekaSummary()
            + "=== To repeat this run ===\n\n"
            + "Save the data from the Preprocess tab, and any costs or models, under these names,"
            + " then run:\n"
            + command()
            + "\n\n=== Group-aware results ===\n\n"
            + report
            + "\nRight-click this result in the list for its report, and to save its model.\n";
    return new Finished(this, outcome, report, text, wekaResult.objects(finalModel, outcome));
  }

  /** What is asked now, of rows that have been tested already. */
  Report report(Outcome outcome) {
    Outcome set = outcome.with(flags().settings());
    return Request.build(
        request(flags())
            .fill(set.report(), set.analysis().classes())
            .command(command())
            .warnings(
                isLate()
                    ? List.of(
                        new Warning(
                            Warning.Code.LATE_TEST,
                            "This test was chosen after a first look at the results, so it is no"
                                + " proof: of many tries, one succeeds by luck. Say so when you"
                                + " report it, and confirm it on new groups."))
                    : List.of()));
  }

  /**
   * Whether a test differs from the one that was asked for before any result was seen. The stricter
   * method and the intervals' level do not count.
   */
  private boolean isLate() {
    Flags first = new Flags(EvaluationFlags.ALL, Objects.requireNonNullElse(firstAsked, asked));
    Function<Flags, List<String>> claims =
        flags ->
            request(flags).hypotheses().stream()
                .map(claim -> claim + " " + flags.settings().with(Method.JACKKNIFE).withLevel(0.95))
                .toList();
    return !claims.apply(first).containsAll(claims.apply(flags()));
  }
}
