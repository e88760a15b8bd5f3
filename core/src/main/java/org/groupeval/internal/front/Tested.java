package org.groupeval.internal.front;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.GroupedCounts;
import org.groupeval.Warning;
import org.groupeval.internal.summary.Counts;
import org.groupeval.internal.summary.Refits;

/**
 * Test rows in their own order, and one or two models' answers on them.
 *
 * @param indices where they stand among all the rows
 * @param foldOfRow the split that tested each, from 0
 * @param warnings about the split, which the counts keep
 */
public record Tested(
    KnownRows rows, int[] indices, int[] foldOfRow, List<Model> models, List<Warning> warnings) {
  /** One model's answers, with those of any refits. */
  public record Model(Answers answers, List<GroupedRunner.Refit> refits) {}

  /** Rows that fixed models answered. */
  public static Tested once(KnownRows rows, List<Answers> answers) {
    return new Tested(
        rows,
        IntStream.range(0, rows.size()).toArray(),
        new int[rows.size()],
        answers.stream().map(own -> new Model(own, List.of())).toList(),
        List.of());
  }

  public List<Answers> answers() {
    return models.stream().map(Model::answers).toList();
  }

  /** This model as the candidate, and another on the same rows as the reference. */
  public Tested against(Tested reference) {
    return new Tested(
        rows.declaring(
            Stream.concat(rows.declared().stream(), reference.rows.declared().stream())
                .distinct()
                .toList()),
        indices,
        foldOfRow,
        List.of(models.get(0), reference.models.get(0)),
        Stream.concat(warnings.stream(), reference.warnings.stream()).distinct().toList());
  }

  public GroupedCounts counts() {
    return withRefits(
        rows.count(answers()).warnings(warnings).build(),
        Arrays.stream(foldOfRow).max().orElse(0) + 1,
        models.stream().map(Model::refits).toList(),
        fold -> true);
  }

  /**
   * Adds the models' refits of some folds to counts. They are left out unless every model has them
   * for the same rows.
   */
  public static GroupedCounts withRefits(
      GroupedCounts counts,
      int folds,
      List<List<GroupedRunner.Refit>> byModel,
      IntPredicate wanted) {
    List<GroupedRunner.Refit> own = byModel.get(0);
    List<GroupedRunner.Refit> other = byModel.get(byModel.size() - 1);
    if (own.isEmpty()
        || own.size() != other.size()
        || IntStream.range(0, own.size())
            .anyMatch(i -> !own.get(i).rows().groups().equals(other.get(i).rows().groups()))) {
      return counts;
    }
    List<String> scored = Counts.summary(counts).cells().shape().scored();
    List<Refits.Refit> all = new ArrayList<>();
    for (int i = 0; i < own.size(); i++) {
      GroupedRunner.Refit refit = own.get(i);
      int pair = i;
      for (boolean first : List.of(true, false)) {
        int fold = first ? refit.first() : refit.second();
        int[] places =
            IntStream.range(0, refit.rows().size())
                .filter(at -> refit.inFirst()[at] == first)
                .toArray();
        if (wanted.test(fold)) {
          all.add(
              new Refits.Refit(
                  fold,
                  first ? refit.second() : refit.first(),
                  Counts.summary(
                      refit
                          .rows()
                          .by(List.of(), column -> List.of())
                          .select(places)
                          .count(
                              byModel.stream()
                                  .map(
                                      model ->
                                          model.get(pair).answers().select(places).only(scored))
                                  .toList())
                          .build())));
        }
      }
    }
    return Counts.changed(counts, summary -> summary.with(List.of(new Refits(folds, all, null))));
  }
}
