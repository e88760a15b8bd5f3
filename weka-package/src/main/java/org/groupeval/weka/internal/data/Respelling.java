package org.groupeval.weka.internal.data;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Misread;
import weka.core.Attribute;
import weka.core.Instances;

/**
 * Weka's loaders go by Java's default encoding, and ours by the file. So where each has read one of
 * two files, an accent can differ between them.
 */
public final class Respelling {
  /** More are texts, and too slow to match one by one. */
  private static final int MOST_VALUES = 1000;

  private Respelling() {}

  /** The test rows, with such labels, categories and ids as the training data has them. */
  public static Instances like(Instances training, Instances test) {
    List<String> names = GroupColumns.names(training).stream().map(GroupMark::bare).toList();
    Instances result = null;
    for (int index = 0; index < test.numAttributes(); index++) {
      Set<String> own = Set.copyOf(unusualValues(test.attribute(index)));
      if (own.isEmpty()) {
        continue;
      }
      int[] found = Choices.matches(GroupMark.bare(test.attribute(index).name()), names);
      List<String> trained =
          found.length == 1 ? unusualValues(training.attribute(found[0])) : List.of();
      for (String spelling : trained) {
        List<String> twins =
            own.contains(spelling)
                ? List.of()
                : own.stream().filter(value -> Misread.same(value, spelling)).toList();
        if (twins.size() == 1 && !trained.contains(twins.get(0))) {
          result = result == null ? Source.copy(test) : result;
          int place = result.attribute(index).indexOfValue(twins.get(0));
          if (place >= 0) {
            result.renameAttributeValue(index, place, spelling);
          }
        }
      }
    }
    return result == null ? test : result;
  }

  private static List<String> unusualValues(Attribute attribute) {
    List<String> values =
        IntStream.range(0, attribute.isRelationValued() ? 0 : attribute.numValues())
            .mapToObj(attribute::value)
            .filter(value -> !Misread.isPlain(value))
            .toList();
    return values.size() > MOST_VALUES ? List.of() : values;
  }
}
