package org.groupeval.internal.summary;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.text.Text;

/**
 * The filled cells of every group's confusion matrix, as columns sorted by group. With scores, each
 * row is a cell of its own. The arrays are never changed, so views share them.
 */
public record Cells(
    Shape shape,
    List<String> groupIds,
    List<String> crossedIds,
    List<String> classes,
    int[][] keys,
    double[][] values) {
  /** The predicted class of a row that the model left unclassified. */
  public static final int UNCLASSIFIED = -1;

  /**
   * Where only right or wrong is known, every truth is this class, and a prediction is it or {@link
   * #WRONG}.
   */
  public static final String RIGHT = "(right)";

  public static final String WRONG = "(wrong)";

  public boolean onlyCorrectness() {
    return classes.contains(RIGHT) && List.of(RIGHT, WRONG).containsAll(classes);
  }

  public int size() {
    return group().length;
  }

  public int[] group() {
    return keys[Shape.GROUP];
  }

  int[] crossed() {
    return keys[Shape.CROSSED];
  }

  public int[] truth() {
    return keys[Shape.TRUTH];
  }

  public int[] predicted(int model) {
    return keys[Shape.PREDICTED + model];
  }

  public double[] rows() {
    return values[Shape.ROWS];
  }

  public double[] weight() {
    return values[Shape.WEIGHT];
  }

  public double[] squaredWeight() {
    return values[Shape.SQUARED_WEIGHT];
  }

  public double totalRows() {
    return sum(rows());
  }

  /** One model's scores for a class. */
  public double[] scores(int model, String label) {
    int scored = shape.scored().indexOf(label);
    if (scored < 0) {
      throw new InputException(
          "There are no scores for the class "
              + Text.quote(label)
              + ", only for "
              + Text.quoted(shape.scored())
              + ". Give its scores, or ask about a class that has them.");
    }
    return values[shape.scoreColumn(model, scored)];
  }

  /** For each class, whether it occurs in the truth. */
  public boolean[] present() {
    boolean[] present = new boolean[classes.size()];
    for (int truth : truth()) {
      present[truth] = true;
    }
    return present;
  }

  public List<String> trueClasses() {
    boolean[] present = present();
    return IntStream.range(0, present.length)
        .filter(k -> present[k] && !shape.numeric())
        .mapToObj(classes::get)
        .toList();
  }

  /** With each cell's weight multiplied by a factor. */
  public Cells reweighted(IntToDoubleFunction factorOfCell) {
    double[][] changed = values.clone();
    double[] weight = weight().clone();
    double[] squared = squaredWeight().clone();
    for (int cell = 0; cell < weight.length; cell++) {
      double factor = factorOfCell.applyAsDouble(cell);
      weight[cell] *= factor;
      squared[cell] = squared[cell] * factor * factor;
    }
    changed[Shape.WEIGHT] = weight;
    changed[Shape.SQUARED_WEIGHT] = squared;
    return new Cells(shape, groupIds, crossedIds, classes, keys, changed);
  }

  public Cells withoutSecondGrouping() {
    int[][] fewer = keys.clone();
    fewer[Shape.CROSSED] = new int[0];
    return new Cells(shape.uncrossed(), groupIds, List.of(), classes, fewer, values);
  }

  /** With the classes numbered as in a longer, or reordered, list. */
  Cells withClasses(List<String> all) {
    if (all.equals(classes)) {
      return this;
    }
    int[] numbers = places(classes, all);
    int[][] renumbered = keys.clone();
    for (int key = Shape.TRUTH; key < Shape.KEYS; key++) {
      renumbered[key] =
          Arrays.stream(keys[key]).map(label -> label < 0 ? label : numbers[label]).toArray();
    }
    return new Cells(shape, groupIds, crossedIds, all, renumbered, values);
  }

  /** With another model's cells for some of the groups, on the same rows. */
  public Cells replacing(Cells part) {
    List<String> labels =
        Stream.concat(classes.stream(), part.classes.stream()).distinct().toList();
    int[][] numbers = {
      places(part.groupIds, groupIds),
      places(part.crossedIds, crossedIds),
      places(part.classes, labels)
    };
    boolean[] replaced = new boolean[groupIds.size()];
    Arrays.stream(numbers[Shape.GROUP]).filter(id -> id >= 0).forEach(id -> replaced[id] = true);
    // A cell of the part is written as the complement of its index, and both stay in the order of
    // the groups.
    IntStream.Builder order = IntStream.builder();
    int next = 0;
    for (int cell = 0; cell < size(); cell++) {
      if (!replaced[group()[cell]]) {
        order.add(cell);
      }
      for (;
          next < part.size() && numbers[Shape.GROUP][part.group()[next]] <= group()[cell];
          next++) {
        if (numbers[Shape.GROUP][part.group()[next]] >= 0) {
          order.add(~next);
        }
      }
    }
    int[] sources = order.build().toArray();
    int[][] newKeys = new int[keys.length][];
    Arrays.setAll(
        newKeys,
        key ->
            Arrays.stream(shape.hasKey(key) ? sources : new int[0])
                .map(
                    from ->
                        from >= 0
                            ? keys[key][from]
                            : part.keys[key][~from] < 0
                                ? UNCLASSIFIED
                                : numbers[Math.min(key, Shape.TRUTH)][part.keys[key][~from]])
                .toArray());
    double[][] newValues = new double[values.length][];
    Arrays.setAll(
        newValues,
        value ->
            Arrays.stream(sources)
                .mapToDouble(from -> from >= 0 ? values[value][from] : part.values[value][~from])
                .toArray());
    return new Cells(shape, groupIds, crossedIds, labels, newKeys, newValues);
  }

  public static int[] places(List<String> texts, List<String> among) {
    Map<String, Integer> places = new HashMap<>();
    among.forEach(text -> places.put(text, places.size()));
    return texts.stream().mapToInt(text -> places.getOrDefault(text, -1)).toArray();
  }

  /**
   * The chosen groups of a grouping, each choice as a group of its own, with no second grouping.
   */
  public Cells select(Grouping grouping, int[] chosen) {
    int size = Arrays.stream(chosen).map(g -> grouping.end(g) - grouping.start(g)).sum();
    int[] source = new int[size];
    int[][] newKeys = new int[Shape.KEYS][0];
    newKeys[Shape.GROUP] = new int[size];
    int cell = 0;
    for (int g = 0; g < chosen.length; g++) {
      for (int i = grouping.start(chosen[g]); i < grouping.end(chosen[g]); i++) {
        newKeys[Shape.GROUP][cell] = g;
        source[cell++] = grouping.cell(i);
      }
    }
    for (int key = Shape.TRUTH; key < Shape.KEYS; key++) {
      int[] column = keys[key];
      if (shape.hasKey(key)) {
        newKeys[key] = Arrays.stream(source).map(from -> column[from]).toArray();
      }
    }
    double[][] newValues =
        Arrays.stream(values)
            .map(column -> Arrays.stream(source).mapToDouble(from -> column[from]).toArray())
            .toArray(double[][]::new);
    List<String> ids = Arrays.stream(chosen).mapToObj(grouping.ids()::get).toList();
    return new Cells(shape.uncrossed(), ids, List.of(), classes, newKeys, newValues);
  }

  public static double sum(double[] values) {
    double sum = 0;
    for (double value : values) {
      sum += value;
    }
    return sum;
  }
}
