package org.groupeval.validation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.groupeval.Assessment;
import org.groupeval.GroupedCounts;
import org.groupeval.Method;
import org.groupeval.Metric;

/** One metric in one scenario, with each method's coverage. */
record Cell(Scenario scenario, Metric metric, Map<Method, Coverage> byMethod) {
  static List<Cell> simulate(Simulator simulator, List<Scenario> scenarios, List<Method> methods) {
    return simulator
        .each("Coverage", scenarios, scenario -> simulate(simulator, scenario, methods))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static List<Cell> simulate(Simulator simulator, Scenario scenario, List<Method> methods) {
    List<Cell> cells =
        scenario.truths().keySet().stream()
            .map(metric -> new Cell(scenario, metric, new EnumMap<>(Method.class)))
            .toList();
    simulator.repeat(
        scenario.name(),
        random -> {
          GroupedCounts counts = scenario.draw().apply(random);
          for (Method method : methods) {
            Assessment assessment = Assessment.of(counts, Simulator.settings(method, random));
            cells.forEach(
                cell ->
                    cell.of(method)
                        .add(
                            assessment.interval(cell.metric()),
                            assessment.warnings(),
                            cell.truth()));
          }
        });
    return cells;
  }

  Coverage of(Method method) {
    return byMethod.computeIfAbsent(method, unseen -> new Coverage());
  }

  double truth() {
    return Objects.requireNonNull(scenario.truths().get(metric));
  }

  String name() {
    return scenario.name() + "," + metric.name();
  }
}
