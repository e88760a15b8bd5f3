package org.groupeval.weka.internal.data;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.Warning;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import weka.core.Attribute;
import weka.core.Instances;

/** Finds rows that are there again under other ids, which no split by id keeps apart. */
public final class Copies {
  private static final int FEWEST_ROWS = 20;
  private static final int FEWEST_OF_A_GROUP = 3;

  private Copies() {}

  /** Whole groups that are there twice. Where other rows repeat too, that may be chance. */
  static List<Warning> among(GroupedRows rows) {
    List<Long> prints = fingerprints(rows.features(), GroupColumns.names(rows.features())).toList();
    Map<String, List<Long>> byGroup = new LinkedHashMap<>();
    for (int row = 0; row < prints.size(); row++) {
      byGroup.computeIfAbsent(rows.groups().get(row), id -> new ArrayList<>()).add(prints.get(row));
    }
    Map<Set<Long>, String> originals = new HashMap<>();
    List<String> pairs = new ArrayList<>();
    byGroup.forEach(
        (id, own) -> {
          Set<Long> distinct = Set.copyOf(own);
          String original = originals.putIfAbsent(distinct, id);
          if (original != null && distinct.size() >= FEWEST_OF_A_GROUP) {
            pairs.add(Text.quote(original) + " / " + Text.quote(id));
          }
        });
    int kept = originals.keySet().stream().mapToInt(Set::size).sum();
    return pairs.isEmpty() || kept < FEWEST_ROWS || Set.copyOf(prints).size() < 0.99 * kept
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.SHARED_GROUPS,
                "These groups have the very same rows: "
                    + Text.list(pairs, 3)
                    + ". A split can put one in training and its copy in the test, which makes the"
                    + " scores optimistic. Remove the copies."));
  }

  /** Copies under other ids. Where rows repeat inside the training set, a copy says nothing. */
  public static List<Warning> between(GroupedRows training, GroupedRows test) {
    List<String> names = GroupColumns.names(training.features());
    if (training.features().size() < FEWEST_ROWS
        || !GroupColumns.names(test.features()).containsAll(names)) {
      return List.of();
    }
    Set<Long> trained = fingerprints(training.features(), names).collect(Collectors.toSet());
    long copies = fingerprints(test.features(), names).filter(trained::contains).count();
    return trained.size() < 0.99 * training.features().size()
            || 4 * copies <= test.features().size()
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.SHARED_GROUPS,
                Numbers.whole((double) copies)
                    + " of the "
                    + Text.count(test.features().size(), "test row")
                    + " are copies of training rows, under other ids. The score is then optimistic"
                    + " for new groups, and no interval mends that. Check that this is the right"
                    + " file."));
  }

  private static Stream<Long> fingerprints(Instances data, List<String> names) {
    List<Attribute> attributes = names.stream().map(data::attribute).toList();
    return data.stream()
        .map(
            row -> {
              long hash = 0;
              for (Attribute attribute : attributes) {
                boolean text =
                    !row.isMissing(attribute) && (attribute.isNominal() || attribute.isString());
                hash =
                    new SplittableRandom(
                            hash
                                + (text
                                    ? row.stringValue(attribute).hashCode()
                                    : Double.doubleToLongBits(row.value(attribute))))
                        .nextLong();
              }
              return hash;
            });
  }
}
