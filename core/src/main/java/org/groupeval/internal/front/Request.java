package org.groupeval.internal.front;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.groupeval.Hypothesis;
import org.groupeval.Hypothesis.Kind;
import org.groupeval.InputException;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Report;
import org.groupeval.Warning;
import org.groupeval.internal.inference.IntervalMethod;
import org.groupeval.internal.metric.Catalog;
import org.groupeval.internal.metric.Costs;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Labels;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * The metrics and tests that a user asked for by name, as every front end takes them.
 *
 * @param metricNames none for the usual ones
 * @param own a metric that is not built in, such as the expected cost, which can then be named
 * @param test the paired test's name; null means noninferiority if there is a margin, or else none
 * @param order the classes from least to most; empty if that is not known
 */
public record Request(
    List<String> metricNames,
    @Nullable String positive,
    @Nullable Double benchmark,
    @Nullable Double margin,
    @Nullable String test,
    @Nullable Metric own,
    boolean perGroup,
    boolean numbered,
    List<String> order) {
  /** The name of the metric that a cost matrix gives. */
  public static final String COST = Costs.NAME;

  /** Fails now, before long work, on all that can be told without results. */
  public void check(boolean hasReference) {
    metrics(List.of());
    if (!hasReference && pairedTestAsked() && !aboutIdeal()) {
      throw new InputException(
          "A margin or a paired test needs a reference model. Give one, or test against a"
              + " benchmark.");
    }
    hypotheses();
  }

  /** Fails now if the method does not serve what is asked. */
  public void requireServedBy(Method method, boolean crossed) {
    Stream.concat(
            metricNames.stream()
                .filter(name -> own(name).isEmpty())
                .map(name -> Catalog.define(name, "")),
            Stream.of(Catalog.ACCURACY.define(null)))
        .forEach(metric -> IntervalMethod.of(method).requireServes(metric, crossed));
  }

  /** The same about another positive class. */
  public Request about(String label) {
    return new Request(metricNames, label, benchmark, margin, test, own, perGroup, numbered, order);
  }

  public Request inOrder(List<String> classes) {
    return new Request(
        metricNames, positive, benchmark, margin, test, own, perGroup, numbered, classes);
  }

  /** With the order that a header declares, unless one was given or the classes are numbers. */
  public Request inDeclaredOrder(List<String> classes) {
    return !order.isEmpty() || classes.stream().allMatch(Labels::isNumber)
        ? this
        : inOrder(classes);
  }

  private boolean aboutIdeal() {
    return metrics(List.of("")).stream()
        .anyMatch(metric -> metric.direction() == Metric.Direction.NEAR_IDEAL);
  }

  /** Fails now, before any training, on a metric of the other kind of truth. */
  public void requireSuits(boolean numbers, String truth) {
    metrics(List.of("")).stream()
        .filter(metric -> metric.needsNumbers() != numbers)
        .findFirst()
        .ifPresent(
            metric -> {
              throw new InputException(
                  metric.name()
                      + " is not for "
                      + (numbers ? "numbers" : "classes")
                      + ", which "
                      + Text.quote(truth)
                      + " holds. Choose a metric such as "
                      + (numbers
                          ? "rmse or, if those numbers stand for classes, apply the filter"
                              + " NumericToNominal to it."
                          : "accuracy or, if it is a number to predict, make it a numeric"
                              + " attribute, as in an ARFF file."));
            });
  }

  /** Whether its metrics are for a number to predict. */
  public boolean needsNumbers() {
    return metrics(List.of("")).stream().anyMatch(Metric::needsNumbers);
  }

  /** Works a report out, and refuses one whose rows do not suit a metric. */
  public static Report build(Report.Builder builder) {
    Report report = builder.build();
    report.warnings().stream()
        .filter(warning -> warning.code() == Warning.Code.UNSUITED_METRIC)
        .findFirst()
        .ifPresent(
            warning -> {
              throw new InputException(warning.message());
            });
    return report;
  }

  private Metric named(String name, @Nullable String label) {
    return order.isEmpty() ? Metric.named(name, label) : Metric.named(name, label).inOrder(order);
  }

  /** Refuses a positive class that the data does not have, which is most likely misspelt. */
  public void requireKnownPositive(List<String> classes) {
    if (positive != null && classes.isEmpty()) {
      throw new InputException(
          "These rows hold numbers, so there is no positive class. Leave it out.");
    }
    if (positive != null && !classes.contains(positive)) {
      throw Choices.unknown("true class", positive, classes);
    }
  }

  /** Whether any metric asked for needs scores. */
  public boolean needsScores() {
    return metrics(List.of("")).stream().anyMatch(Metric::needsScores);
  }

  /** The metrics asked for; a one-class metric without a positive class is given for each class. */
  public List<Metric> metrics(List<String> classes) {
    return metricNames.stream()
        .flatMap(name -> own(name).map(List::of).orElseGet(() -> builtIn(name, classes)).stream())
        .toList();
  }

  private List<Metric> builtIn(String name, List<String> classes) {
    if (positive == null && Catalog.named(name).needsClass()) {
      return classes.stream().map(label -> Metric.named(name, label)).toList();
    }
    return List.of(named(name, positive));
  }

  /** The one metric that a test or a plan is about. */
  public Metric single() {
    if (metricNames.size() != 1) {
      throw new InputException(
          "A test or a plan is about exactly one metric, chosen beforehand, and "
              + (metricNames.isEmpty() ? "none was" : metricNames.size() + " were")
              + " named. Name one metric, such as accuracy for classes, or rmse for numbers.");
    }
    return own(metricNames.get(0)).orElseGet(() -> named(metricNames.get(0), positive));
  }

  private Optional<Metric> own(String name) {
    if (own == null && name.equalsIgnoreCase(COST)) {
      throw new InputException(COST + " needs a cost matrix. Give one, or choose another metric.");
    }
    return Optional.ofNullable(own).filter(metric -> metric.name().equalsIgnoreCase(name));
  }

  private boolean pairedTestAsked() {
    return margin != null || test != null;
  }

  /** The claims to test: against the benchmark, then against the reference. */
  public List<Hypothesis> hypotheses() {
    List<Hypothesis> hypotheses = new ArrayList<>();
    if (benchmark != null) {
      hypotheses.add(Hypothesis.beats(single(), benchmark));
    }
    if (pairedTestAsked()) {
      hypotheses.add(paired());
    }
    return hypotheses;
  }

  private Hypothesis paired() {
    Metric metric = single();
    if (aboutIdeal() && margin != null) {
      return Hypothesis.within(metric, margin);
    }
    Kind[] kinds = {Kind.NONINFERIORITY, Kind.SUPERIORITY, Kind.EQUIVALENCE};
    Kind kind = test == null ? Kind.NONINFERIORITY : Choices.constant("test", test, kinds);
    if ((kind == Kind.SUPERIORITY) != (margin == null)) {
      throw new InputException(
          margin == null
              ? "A test of "
                  + kind
                  + " needs a margin: the largest difference that does not matter, such as 0.02."
              : "A test of superiority takes no margin. Leave it out, or test noninferiority.");
    }
    if (margin == null) {
      return Hypothesis.superior(metric);
    }
    return kind == Kind.EQUIVALENCE
        ? Hypothesis.equivalent(metric, margin)
        : Hypothesis.noninferior(metric, margin);
  }

  /** Adds the metrics and tests to a report on these classes. */
  public Report.Builder fill(Report.Builder report, List<String> classes) {
    report
        .positive(positive)
        .metrics(
            metricNames.isEmpty() && own != null
                ? List.of(own, Metric.accuracy())
                : metrics(classes));
    hypotheses().forEach(report::test);
    metrics(classes).stream()
        .filter(metric -> !metric.equals(metric.inOrder(List.of())))
        .forEach(
            metric ->
                report.detail(
                    metric,
                    "The classes are taken in the order "
                        + (order.isEmpty() ? "of their values" : String.join(", ", order))
                        + "."));
    if (perGroup) {
      report.perGroup();
    }
    if (numbered) {
      report.numberGroups();
    }
    return report;
  }
}
