package org.groupeval.internal.csv;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.internal.text.Text;

/**
 * Reads numbers with a decimal point or comma, and refuses one like 1,234 that the file leaves
 * open.
 */
final class NumberStyle {
  private static final Pattern PLAIN =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern HUNDREDS = Pattern.compile("-?[1-9]\\d\\d");
  private static final Pattern GROUPED =
      Pattern.compile(
          "[-+]?[1-9]\\d{0,2}([., '\u2019\u202f])\\d{3}(?:\\1\\d{3}){0,6}(?:(?!\\1)[.,]\\d+)?");
  private static final Pattern INFINITE = Pattern.compile("(?i)[-+]?inf(inity)?");
  private static final Pattern ACCOUNTING = Pattern.compile("\\([\\d.,]+\\)|[\\d.,]+-");
  private static final char UNKNOWN = 0;
  private static final int MOST_DIGITS = 15;
  private static final double[] POWERS =
      DoubleStream.iterate(1, power -> 10 * power).limit(MOST_DIGITS).toArray();

  private final Layout layout;
  private char decimalMark;
  private boolean looked;

  /** Whether the separator between fields is too little to go by. */
  private boolean doubtful;

  /** Examples; empty if there are none. */
  private String percentage = "";

  private String assumed = "";

  NumberStyle(Layout layout) {
    this.layout = layout;
  }

  /** Only once a number needs it: a file of classes has none. */
  private void lookAtSample() {
    if (!looked) {
      looked = true;
      decimalMark = decimalMarkOfSample();
      doubtful =
          decimalMark == UNKNOWN
              && IntStream.range(0, layout.columns().size()).anyMatch(this::seemsToHaveThousands);
    }
  }

  /** As 616 and 702 beside 3.302. It counts only where no number shows the decimal mark. */
  private boolean seemsToHaveThousands(int column) {
    List<String> values =
        layout.sample().stream()
            .filter(row -> column < row.size())
            .map(row -> row.get(column))
            .toList();
    double[] asDecimals =
        values.stream()
            .filter(AMBIGUOUS.asMatchPredicate())
            .mapToDouble(text -> Math.abs(Double.parseDouble(text.replace(',', '.'))))
            .sorted()
            .toArray();
    return asDecimals.length >= 2
        && values.stream()
                .filter(HUNDREDS.asMatchPredicate())
                .filter(
                    text ->
                        Math.abs(Integer.parseInt(text)) > 5 * asDecimals[asDecimals.length / 2])
                .distinct()
                .count()
            >= 2;
  }

  /** What was assumed, once all numbers are read. */
  Stream<String> notes() {
    return Stream.of(
            percentage.isEmpty()
                ? ""
                : "Percentages such as "
                    + Text.quote(percentage)
                    + " were divided by 100. Errors, benchmarks, margins and thresholds are on that"
                    + " scale.",
            assumed.isEmpty()
                ? ""
                : "In numbers such as "
                    + Text.quote(assumed)
                    + " the comma was taken for a decimal comma. If it marks thousands, save the"
                    + " numbers without it.")
        .filter(note -> !note.isEmpty());
  }

  /** NaN if the text is no number; throws {@link InputException} if it could be two. */
  double parse(String field) {
    if (isSimple(field)) {
      return Double.parseDouble(field);
    }
    String text = field.replace('\u2212', '-');
    if (text.endsWith("%") && text.indexOf('%') == text.length() - 1) {
      double percent = parse(text.substring(0, text.length() - 1).strip());
      percentage = Double.isNaN(percent) ? percentage : field;
      return percent / 100;
    }
    // Accounting formats write -5 as (5) or 5-.
    if (ACCOUNTING.matcher(text).matches()) {
      return -parse(text.replaceAll("[()-]", ""));
    }
    if (INFINITE.matcher(text).matches()) {
      return text.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    Matcher grouped = GROUPED.matcher(text);
    if (grouped.matches()
        && (!AMBIGUOUS.matcher(text).matches()
            || marksThousands(grouped.group(1).charAt(0), text))) {
      text = text.replace(grouped.group(1), "");
    }
    text = text.replace(',', '.');
    return PLAIN.matcher(text).matches() ? Double.parseDouble(text) : Double.NaN;
  }

  /**
   * The common case, without a regular expression: digits with at most one point, not before
   * exactly three.
   */
  private static boolean isSimple(String text) {
    int start = text.startsWith("-") ? 1 : 0;
    int point = -1;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '.' && point < 0 && i > start) {
        point = i;
      } else if (c < '0' || c > '9') {
        return false;
      }
    }
    return text.length() > start
        && (point < 0 || point != text.length() - 4 || text.charAt(start) == '0');
  }

  /**
   * Up to 15 digits with at most one point, for which one division rounds correctly; otherwise NaN.
   */
  static double plainDecimal(char[] text, int offset, int count, boolean pointIsDecimal) {
    int end = offset + count;
    int start = count > 0 && text[offset] == '-' ? offset + 1 : offset;
    int point = -1;
    long digits = 0;
    if (start == end || end - start > MOST_DIGITS) {
      return Double.NaN;
    }
    for (int i = start; i < end; i++) {
      char c = text[i];
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + c - '0';
      } else if (c == '.' && point < 0 && i > start) {
        point = i;
      } else {
        return Double.NaN;
      }
    }
    int decimals = point < 0 ? 0 : end - 1 - point;
    return decimals == 3 && !pointIsDecimal && text[start] != '0'
        ? Double.NaN
        : (start > offset ? -1 : 1) * ((double) digits / POWERS[decimals]);
  }

  boolean pointIsDecimal() {
    lookAtSample();
    return decimalMark == '.' || (decimalMark == UNKNOWN && layout.separator() != ';' && !doubtful);
  }

  private boolean marksThousands(char mark, String text) {
    lookAtSample();
    if (decimalMark != UNKNOWN) {
      return mark != decimalMark;
    }
    if (mark == (layout.separator() == ';' ? ',' : '.') && !doubtful) {
      assumed = mark == ',' ? text : assumed;
      return false;
    }
    throw new InputException(
        Text.quote(text)
            + " could be a decimal number or have a thousands separator. Save the numbers without"
            + " thousands separators, or with other than three decimals.");
  }

  private char decimalMarkOfSample() {
    Set<Character> marks =
        layout.sample().stream()
            .flatMap(List::stream)
            .filter(text -> text.matches("-?\\d+[.,]\\d+") && !AMBIGUOUS.matcher(text).matches())
            .map(text -> text.indexOf(',') >= 0 ? ',' : '.')
            .collect(Collectors.toSet());
    return marks.size() == 1 ? marks.iterator().next() : UNKNOWN;
  }
}
