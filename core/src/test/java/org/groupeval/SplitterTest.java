package org.groupeval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SplitterTest {
  private static List<String> column(List<Data.Row> rows, Function<Data.Row, String> field) {
    return rows.stream().map(field).toList();
  }

  private static List<Set<String>> testGroups(Splitter splitter, List<Data.Row> rows) {
    return splitter.split(column(rows, Data.Row::group), column(rows, Data.Row::truth)).stream()
        .map(split -> groups(split.test(), rows))
        .toList();
  }

  private static Set<String> groups(int[] indices, List<Data.Row> rows) {
    return Arrays.stream(indices)
        .mapToObj(row -> rows.get(row).group())
        .collect(Collectors.toSet());
  }

  @Property(seed = "1")
  void groupsStayWholeAndRowOrderDoesNotMatter(@ForAll long seed) {
    List<Data.Row> rows = Data.random(seed);
    List<Data.Row> shuffled = new ArrayList<>(rows);
    Collections.shuffle(shuffled, new Random(seed));
    for (Splitter splitter :
        List.of(
            Splitter.folds(3, seed), Splitter.holdout(0.66, seed), Splitter.leaveOneGroupOut())) {
      List<Integer> tested = new ArrayList<>();
      for (Splitter.Split split :
          splitter.split(column(rows, Data.Row::group), column(rows, Data.Row::truth))) {
        assertThat(groups(split.test(), rows))
            .isNotEmpty()
            .doesNotContainAnyElementsOf(groups(split.train(), rows));
        assertThat(split.train().length + split.test().length).isEqualTo(rows.size());
        Arrays.stream(split.test()).forEach(tested::add);
      }
      assertThat(tested).doesNotHaveDuplicates();
      assertThat(tested.size() == rows.size()).isEqualTo(splitter.crossValidates());
      assertThat(testGroups(splitter, shuffled)).isEqualTo(testGroups(splitter, rows));
    }
  }

  @Property(seed = "2", tries = 20)
  void aRareClassAndLargeGroupsAreSpreadOverTheFolds(@ForAll long seed) {
    List<Data.Row> rows = new ArrayList<>();
    for (int group = 0; group < 40; group++) {
      rows.addAll(
          Collections.nCopies(
              group >= 35 ? 50 : 10,
              new Data.Row("g" + group, group < 5 ? "rare" : "common", null, null, 1)));
    }
    for (Splitter.Split split :
        Splitter.folds(5, seed)
            .split(column(rows, Data.Row::group), column(rows, Data.Row::truth))) {
      assertThat(split.test()).hasSize(120);
      assertThat(Arrays.stream(split.test()).filter(row -> rows.get(row).truth().equals("rare")))
          .hasSize(10);
    }
    assertThat(new HashSet<>(testGroups(Splitter.folds(5, seed), rows)))
        .isNotEqualTo(new HashSet<>(testGroups(Splitter.folds(5, seed + 1), rows)));
  }

  @Test
  void tooManyFoldsAreRefused() {
    assertThatThrownBy(
            () -> Splitter.folds(10, 1).split(List.of("a", "b", "c"), List.of("x", "y", "x")))
        .hasMessageContainingAll("group column", "use 3 folds or fewer");
  }
}
