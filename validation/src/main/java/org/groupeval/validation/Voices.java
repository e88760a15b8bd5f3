package org.groupeval.validation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Assessment;
import org.groupeval.GroupedCounts;
import org.groupeval.Method;
import org.groupeval.Metric;
import org.groupeval.Settings;
import org.groupeval.Splitter;
import org.groupeval.internal.csv.CsvTable;
import org.groupeval.tribuo.GroupedLabelEvaluator;
import org.tribuo.Dataset;
import org.tribuo.Example;
import org.tribuo.Feature;
import org.tribuo.Trainer;
import org.tribuo.classification.Label;
import org.tribuo.classification.dtree.CARTClassificationTrainer;
import org.tribuo.classification.sgd.linear.LogisticRegressionTrainer;
import org.tribuo.impl.ArrayExample;

/**
 * Real recordings of 40 subjects, 8 each, with diagnoses dealt at random, so that the true accuracy
 * is 0.5. Both hosts' own learners are cross-validated on them.
 */
final class Voices {
  static final String FAMILY = "Cross-validation, real voices";
  private static final int SUBJECTS = 40;
  private static final int RECORDINGS = 8;

  private final List<CsvTable.Column> features;
  private final List<List<Integer>> rowsOfSubject;

  /** The file is UCI's Parkinsons Telemonitoring, whose voice measures follow its scores. */
  Voices(Path file) {
    CsvTable table = CsvTable.read(file, "subject#", "total_UPDRS");
    features =
        table.features().stream()
            .dropWhile(column -> !column.name().startsWith("Jitter"))
            .map(
                column ->
                    new CsvTable.Column(
                        column.name(),
                        column.texts(),
                        org.apache.commons.math3.stat.StatUtils.normalize(column.numbers()),
                        null))
            .toList();
    rowsOfSubject =
        List.copyOf(
            IntStream.range(0, table.groups().size())
                .boxed()
                .collect(
                    Collectors.groupingBy(table.groups()::get, TreeMap::new, Collectors.toList()))
                .values());
  }

  List<Trial> trials(Path root) {
    return List.of(
        weka(root, "weka.classifiers.functions.Logistic"), weka(root, "weka.classifiers.lazy.IBk"),
        tribuo("Tribuo's tree", CARTClassificationTrainer::new),
            tribuo("Tribuo's logistic regression", LogisticRegressionTrainer::new));
  }

  private Dataset<Label> draw(SplittableRandom random) {
    Random shuffler = new Random(random.nextLong());
    List<List<Integer>> subjects = new ArrayList<>(rowsOfSubject);
    Collections.shuffle(subjects, shuffler);
    List<Example<Label>> examples = new ArrayList<>();
    for (int subject = 0; subject < SUBJECTS; subject++) {
      List<Integer> rows = new ArrayList<>(subjects.get(subject));
      Collections.shuffle(rows, shuffler);
      for (int row : rows.subList(0, RECORDINGS)) {
        Example<Label> example =
            new ArrayExample<>(
                new Label(Scenario.label(subject % 2 == 0)),
                features.stream()
                    .map(column -> new Feature(column.name(), column.numbers()[row]))
                    .toList());
        example.setMetadataValue(Subjects.KEY, Integer.toString(subject));
        examples.add(example);
      }
    }
    return Subjects.dataset(examples);
  }

  private static List<Trial.Case> judged(GroupedCounts counts) {
    return List.of(
        new Trial.Case(FAMILY, "accuracy", Assessment.of(counts), Metric.accuracy(), 0.5));
  }

  private Trial tribuo(String name, Supplier<Trainer<Label>> trainer) {
    GroupedLabelEvaluator evaluator =
        GroupedLabelEvaluator.groupedBy(Subjects.KEY)
            .with(Settings.withDefaults().with(Method.GUARDED));
    return new Trial(
        name,
        random ->
            judged(
                evaluator
                    .crossValidate(
                        trainer.get(), draw(random), Splitter.folds(10, random.nextLong()))
                    .counts()));
  }

  /**
   * Only the package's module links to Weka, so a process from there answers each study's rows with
   * their counts. It ends when this one does.
   */
  private Trial weka(Path root, String scheme) {
    List<Process> worker = new ArrayList<>();
    return new Trial(
        scheme,
        random -> {
          try {
            if (worker.isEmpty()) {
              worker.add(
                  new ProcessBuilder(
                          Processes.weka(root, null, "org.groupeval.weka.FoldWorker", scheme))
                      .redirectError(ProcessBuilder.Redirect.DISCARD)
                      .start());
            }
            var out = worker.get(0).outputWriter(StandardCharsets.UTF_8);
            for (Example<Label> example : draw(random)) {
              out.write(example.getMetadataValue(Subjects.KEY).orElseThrow().toString());
              for (Feature feature : example) {
                out.write("," + feature.getValue());
              }
              out.write("," + example.getOutput().getLabel() + " ");
            }
            out.write(random.nextInt() + "\n");
            out.flush();
            return judged(
                GroupedCounts.decode(
                    String.valueOf(worker.get(0).inputReader(StandardCharsets.UTF_8).readLine())));
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
