package org.groupeval.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.Warning;
import org.groupeval.internal.text.ColumnNames;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Sees from a column of ids, such as an image's or a question's, that each row is there again. */
final class RepeatedItems {
  /** Ids are slow to read, so a long file is judged by its start. */
  private static final int MOST_LINES = 50_000;

  private static final int MOST_ITEMS = 1000;
  private static final int FEWEST_ITEMS = 20;
  private static final int MOST_COPIES = 4;

  private static final class Item {
    final String group;
    final List<@Nullable String> context;
    int times;
    int lastLine;

    /** Whether other lines lie between its own. An image's tiles come together. */
    boolean scattered;

    Item(String group, List<@Nullable String> context, int line) {
      this.group = group;
      this.context = context;
      lastLine = line;
    }
  }

  /** -1 if no spare column is named like an item. */
  final int column;

  private final String name;
  private final int[] apart;
  private final Map<String, Item> items = new HashMap<>();
  private int lines;

  /** Whether an id came again as another row, as a slice's number does. */
  private boolean reused;

  /** The user has told rows apart by the columns {@code apart}. */
  RepeatedItems(List<String> spareNames, int[] apart) {
    column =
        IntStream.range(0, spareNames.size())
            .filter(each -> ColumnNames.isItem(spareNames.get(each)))
            .findFirst()
            .orElse(-1);
    name = column < 0 ? "" : spareNames.get(column);
    this.apart = apart;
  }

  boolean watching() {
    return column >= 0 && !reused && lines < MOST_LINES;
  }

  void add(String group, String truth, IntFunction<@Nullable String> line) {
    lines++;
    String id = line.apply(column);
    Item item = items.get(id);
    if (id == null || (item == null && items.size() == MOST_ITEMS)) {
      return;
    }
    List<@Nullable String> context = new ArrayList<>(List.of(truth));
    IntStream.of(apart).mapToObj(line).forEach(context::add);
    if (item == null) {
      item = new Item(group, context, lines);
      items.put(id, item);
    }
    reused |= !item.group.equals(group) || !item.context.equals(context);
    item.scattered |= lines > item.lastLine + 1;
    item.lastLine = lines;
    item.times++;
  }

  /** With one item to a group, the column is just another name for it. */
  private boolean namesRows() {
    long groups = items.values().stream().map(item -> item.group).distinct().count();
    return !reused && items.size() >= Math.max(FEWEST_ITEMS, 2 * groups);
  }

  /** How often nearly every item is there; 1 if that is not known. */
  int times() {
    if (!namesRows()) {
      return 1;
    }
    return items.values().stream()
        .collect(Collectors.groupingBy(item -> item.times, Collectors.counting()))
        .entrySet()
        .stream()
        .filter(usual -> usual.getValue() >= 0.9 * items.size())
        .mapToInt(Map.Entry::getKey)
        .findFirst()
        .orElse(1);
  }

  /**
   * For when only some items are there again, and no column says why. Many lines to most items are
   * more likely their frames or tiles.
   */
  List<Warning> doubled() {
    long again = items.values().stream().filter(item -> item.times > 1).count();
    boolean pieces =
        2 * again > items.size()
            && items.values().stream().filter(item -> item.times > MOST_COPIES).count() > again / 4;
    return !namesRows() || 20 * again < items.size() || pieces
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.NOT_CHECKED,
                "Not checked: why some values of "
                    + Text.quote(name)
                    + " are on several lines ("
                    + again
                    + " of the first "
                    + Numbers.whole(items.size())
                    + "). Each line counts. If a merge, a resumed run or oversampling repeated"
                    + " them, the scores are wrong: keep one line for each."));
  }

  /** For when no other column tells the copies apart. */
  List<Warning> appended(int times) {
    return times < 2 || !items.values().stream().allMatch(item -> item.scattered || item.times < 2)
        ? List.of()
        : List.of(
            new Warning(
                Warning.Code.STACKED_ROWS,
                "Nearly every "
                    + Text.quote(name)
                    + " is there "
                    + times
                    + " times, as when a run is added to the file of an earlier one. If those are"
                    + " different models, these scores pool them and describe none: keep one"
                    + " run's lines."));
  }
}
