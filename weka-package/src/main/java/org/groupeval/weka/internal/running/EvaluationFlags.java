package org.groupeval.weka.internal.running;

import static org.groupeval.weka.internal.options.Flags.flag;

import java.util.List;
import org.groupeval.Splitter;
import org.groupeval.internal.front.OptionEntry;
import org.groupeval.internal.front.Parallel;
import org.groupeval.internal.front.Request;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.text.Shell;
import org.groupeval.weka.internal.data.ClassOrder;
import org.groupeval.weka.internal.data.Costs;
import org.groupeval.weka.internal.data.GroupedRows;
import org.groupeval.weka.internal.options.CommonFlags;
import org.groupeval.weka.internal.options.Flags;
import org.jspecify.annotations.Nullable;
import weka.classifiers.CostMatrix;
import weka.core.Instances;
import weka.core.Option;

/** The flags that the Explorer's dialog fills in too, so that its command line repeats its run. */
public final class EvaluationFlags {
  /** The flags. */
  public static final List<Option> ALL =
      CommonFlags.join(
          List.of(
              List.of(
                  flag("t", "FILE", "The data: ARFF, CSV, or anything else that Weka loads."),
                  flag("W", "SCHEME", "The classifier. Its options follow --."),
                  flag(
                      "group",
                      "NAME",
                      "The patient or subject; a,b makes one id of two attributes. Default: the one"
                          + " marked group:."),
                  CommonFlags.PATTERN,
                  flag("crossed", "NAME", "A second grouping, such as the reader."),
                  flag("c", "CLASS", "The class: a name, a number, first or last. Default: last."),
                  flag(
                      "numeric",
                      "",
                      "A CSV file's class is a number to predict. A metric such as rmse implies it,"
                          + " as do decimals."),
                  flag(
                      "classes",
                      "A,B",
                      "The classes from least to most, for the weighted kappas and, in a CSV file,"
                          + " for cost matrices. Default: as the ARFF header has them."),
                  flag("T", "FILE", "A supplied test set.")),
              CommonFlags.SPLIT,
              List.of(
                  CommonFlags.REBALANCE,
                  CommonFlags.SLOTS,
                  flag("s", "SEED", "The seed of the split. Default: 1."),
                  flag(
                      "reference",
                      "\"SCHEME OPTIONS\"",
                      "A classifier to compare with, on the same splits."),
                  flag("m", "FILE", "A cost matrix.")),
              CommonFlags.STATISTICS,
              Flags.flags(SharedOption.in(OptionEntry.Section.BREAKDOWN))));

  private EvaluationFlags() {}

  /** The whole command line for these words. */
  public static String command(List<String> words) {
    return "java weka.Run org.groupeval.weka.GroupedEvaluation " + Shell.line(words);
  }

  /** The evaluation that the flags ask for, as yet without a reference. */
  public static Evaluator evaluator(Flags flags, @Nullable CostMatrix costs) {
    Evaluator evaluator = new Evaluator();
    evaluator.group = flags.text("group", "");
    evaluator.pattern = flags.text("group-pattern", "");
    evaluator.crossed = flags.text("crossed", "");
    evaluator.settings = flags.settings();
    evaluator.classes = flags.list("classes");
    evaluator.subgroups = flags.all("by");
    evaluator.threads = Parallel.threads(flags.whole("num-slots", 1));
    evaluator.costs = costs == null ? null : new CostMatrix(costs);
    return evaluator;
  }

  /** The split that the flags ask for. */
  public static Splitter splitter(Flags flags) {
    return CommonFlags.splitter(flags, flags.whole("s", 1));
  }

  /** The metrics and tests that the flags ask for, checked against the data before any training. */
  public static Request request(
      Flags flags, Instances header, @Nullable CostMatrix costs, boolean hasReference) {
    List<String> labels = GroupedRows.labels(header.classAttribute());
    Request request = flags.request(List.of(), costs == null ? null : Costs.metric(costs, labels));
    request =
        request
            .inOrder(flags.list("classes"))
            .inDeclaredOrder(ClassOrder.isDeclared(header) ? labels : List.of());
    request.check(hasReference);
    request.requireSuits(header.classAttribute().isNumeric(), header.classAttribute().name());
    request.requireKnownPositive(labels);
    request.requireServedBy(flags.settings().method(), flags.has("crossed"));
    return request;
  }
}
