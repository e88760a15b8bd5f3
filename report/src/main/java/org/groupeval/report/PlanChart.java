package org.groupeval.report;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.groupeval.Plan;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jfree.chart.axis.NumberAxis;

/** Power, or interval width, over the number of groups, with the target and the answer marked. */
final class PlanChart {
  private static final int POINTS = 60;

  private PlanChart() {}

  /** The numbers of groups on the curve, the answer among them. */
  static int[] sizes(Plan plan) {
    double most = Math.max(10, 2.0 * plan.groups());
    double least = Math.max(2, hasPower(plan) ? 2 : plan.groups() / 4.0);
    return IntStream.concat(
            IntStream.of(plan.groups()),
            IntStream.rangeClosed(0, POINTS).map(i -> (int) (least + (most - least) * i / POINTS)))
        .distinct()
        .sorted()
        .toArray();
  }

  private static boolean hasPower(Plan plan) {
    return plan.powerAt(plan.groups()).isPresent();
  }

  static Chart of(Plan plan) {
    boolean power = hasPower(plan);
    String title = (power ? "Power" : "Interval width") + " by number of groups: " + plan.metric();
    String caption =
        power
            ? "Power is the chance that the study shows the claim, if the plan's assumptions hold."
            : "The expected width of the interval, from end to end.";
    return new Chart(power ? "power" : "width", title, caption, () -> draw(plan, title, power));
  }

  private static Plot draw(Plan plan, String title, boolean power) {
    Plot chart =
        new Plot(
            title,
            "Groups of about " + Text.count(plan.groupSize(), "row"),
            power ? "Power (%)" : "Width",
            Plot.HEIGHT);
    IntToDoubleFunction height =
        groups -> power ? 100 * plan.powerAt(groups).orElseThrow() : plan.widthAt(groups);
    int[] sizes = sizes(plan);
    chart.line(
        power ? "power" : "width",
        Arrays.stream(sizes).asDoubleStream().toArray(),
        Arrays.stream(sizes).mapToDouble(height).toArray(),
        Plot.MAIN,
        2.5f);
    if (power || plan.hypothesis().isEmpty()) {
      double target = power ? 100 * plan.target() : plan.target();
      chart.dashed(
          "target " + (power ? Numbers.percent(plan.target()) : Numbers.plain(target)),
          new double[] {sizes[0], sizes[sizes.length - 1]},
          new double[] {target, target},
          Plot.THRESHOLD);
    }
    double reached = height.applyAsDouble(plan.groups());
    chart.dashed(
        "", new double[] {plan.groups(), plan.groups()}, new double[] {0, reached}, Plot.QUIET);
    chart.points(
        "the plan: " + Text.count(plan.groups(), "group"),
        new double[] {plan.groups()},
        new double[] {reached},
        Plot.INK,
        Plot.dot(9));
    chart.area.getDomainAxis().setStandardTickUnits(NumberAxis.createIntegerTickUnits());
    if (power) {
      chart.area.getRangeAxis().setRange(0, 102);
    }
    return chart;
  }
}
