package org.groupeval.tribuo;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.groupeval.InputException;
import org.groupeval.Interval;
import org.groupeval.Metric;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Text;
import org.tribuo.Dataset;
import org.tribuo.regression.Regressor;

/** A regression model's results, one for each of its outputs. */
public sealed class GroupedOutputs permits GroupedRegressionEvaluation {
  final Map<String, GroupedResult> results;

  GroupedOutputs(Map<String, GroupedResult> results) {
    this.results = results;
  }

  /** The outputs' names. */
  public final List<String> outputs() {
    return List.copyOf(results.keySet());
  }

  /** One output's intervals, tests, comparisons and plans. */
  public final GroupedResult output(String name) {
    return List.copyOf(results.values()).get(Choices.index("output", name, outputs()));
  }

  /** The same for a model that has just one output. */
  public final GroupedResult output() {
    if (results.size() > 1) {
      throw new InputException(
          "The model has the outputs " + Text.quoted(outputs()) + ". Name one, with output(name).");
    }
    return output(outputs().get(0));
  }

  /** The only output's estimate and interval. */
  public final Interval interval(Metric metric) {
    return output().interval(metric);
  }

  final Map<String, GroupedResult> checkedAgainst(Dataset<Regressor> training) {
    Map<String, GroupedResult> checked = new LinkedHashMap<>();
    results.forEach(
        (name, result) ->
            checked.put(name, new GroupedResult(result, result.overlapWith(training))));
    return checked;
  }

  /** Each output's default report. */
  @Override
  public String toString() {
    return results.entrySet().stream()
        .map(
            entry ->
                (results.size() > 1 ? "Output " + Text.quote(entry.getKey()) + "\n" : "")
                    + entry.getValue())
        .collect(Collectors.joining("\n"));
  }
}
