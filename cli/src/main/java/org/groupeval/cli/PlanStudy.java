package org.groupeval.cli;

import java.util.List;
import org.groupeval.Analysis;
import org.groupeval.Goal;
import org.groupeval.InputException;
import org.groupeval.Plan;
import org.groupeval.internal.Request;
import org.groupeval.report.Chart;
import org.groupeval.report.internal.Destination;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code groupeval plan}. */
@Command(
    name = "plan",
    sortOptions = false,
    description = "How many groups a study needs, from a pilot or from a given variance.",
    customSynopsis = {
      "groupeval plan PILOT --group COL --truth COL --predicted COL",
      "         --metric NAME (--benchmark X | --reference COL --margin X) [...]",
      "   or: groupeval plan --variance V --expected X --group-size M",
      "         (--benchmark X | --margin X) [...]"
    })
final class PlanStudy extends Job {
  @Parameters(paramLabel = "PILOT", arity = "0..1", description = Columns.FILE)
  @Nullable String file;

  @Mixin References references = new References();

  @Option(
      names = "--power",
      paramLabel = "P",
      description = "The wanted chance of showing the claim. Default: 0.8.")
  @Nullable Double power;

  @Option(
      names = "--expected",
      paramLabel = "X",
      description = "The true score, or difference, to assume. Default: the pilot's.")
  @Nullable Double expected;

  @Option(
      names = "--variance",
      paramLabel = "V",
      description = "Rows times the squared standard error, in place of a pilot.")
  @Nullable Double variance;

  @Option(
      names = "--group-size",
      paramLabel = "M",
      description = "The mean number of rows in a group. Default: the pilot's.")
  @Nullable Double groupSize;

  @Option(
      names = "--groups",
      paramLabel = "N",
      description = "Fix the number of groups, and ask what they can show.")
  @Nullable Integer groups;

  @Option(
      names = "--width",
      paramLabel = "W",
      description = "Plan for an interval this wide, not for a test.")
  @Nullable Double width;

  @Override
  void run(Console console) {
    Destination destination = output.destination(file);
    Plan plan;
    if (file != null && variance == null) {
      plan = fromPilot(file, console);
    } else if (file == null && variance != null) {
      plan =
          Plan.fromVariance(
              variance,
              goal(statistics.requestWithoutData(columns, references)),
              statistics.settings());
    } else {
      throw new InputException(
          "plan needs either a pilot file with its columns, or --variance with --expected and"
              + " --group-size, and not both.");
    }
    console
        .out()
        .print(
            destination.deliver(
                destination.format().render(plan, console.command()),
                () -> List.of(Chart.of(plan))));
  }

  private Plan fromPilot(String pilot, Console console) {
    Request request = statistics.request(columns, references);
    request.check(references.any());
    Goal goal = goal(request);
    List<Analysis> analyses =
        new Predictions(columns, references, statistics, request).read(pilot, console.in());
    if (analyses.size() > 1) {
      throw new InputException(
          "A plan is for one candidate. Give one, and divide --alpha by the number of candidates"
              + " that the study will test.");
    }
    return analyses.get(0).plan(goal);
  }

  private Goal goal(Request request) {
    return request.goal(width, power, expected, groupSize, groups);
  }
}
