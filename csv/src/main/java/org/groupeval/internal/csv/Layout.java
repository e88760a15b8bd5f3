package org.groupeval.internal.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * How a file is laid out, as told from its first lines and the names of the columns wanted.
 *
 * @param columns the names, led by an empty one where rows have a name that the header lacks
 * @param rowsAbove lines above the header that are as full as a row
 * @param sample some rows below the header
 * @param headerless whether the columns go by number
 */
record Layout(
    char separator,
    char quote,
    long headerLine,
    List<String> columns,
    boolean rowNames,
    int rowsAbove,
    List<List<String>> sample,
    boolean headerless) {
  private static final List<Character> SEPARATORS = List.of(',', ';', '\t', '|', ' ');
  private static final int LINES = 120;

  /** Weka puts single quotes around values with spaces. */
  private static final Pattern SINGLE_QUOTED =
      Pattern.compile("(?m)(^|[,;\t])'[^'\r\n]{0,1000}'([,;\t]|$)");

  private record Line(long number, List<String> fields, int filled, boolean firstQuoted) {}

  private record Guess(char separator, List<Line> lines, int header, int rank) {}

  /** Null if there is no text. */
  static @Nullable Layout of(String head, boolean whole, List<String> wanted) {
    char quote =
        head.indexOf('\'') >= 0
                && head.replace("\\\"", "").indexOf('"') < 0
                && SINGLE_QUOTED.matcher(head).find()
            ? '\''
            : '"';
    Layout numbered = numbered(head, whole, quote, wanted);
    if (numbered != null) {
      return numbered;
    }
    Guess best = null;
    for (char separator : SEPARATORS) {
      if (separator != ',' && head.indexOf(separator) < 0) {
        continue;
      }
      List<Line> lines = lines(head, whole, separator, quote);
      for (int at = 0; at < lines.size(); at++) {
        int rank = rank(lines, at, wanted, separator);
        best = best == null || rank > best.rank() ? new Guess(separator, lines, at, rank) : best;
      }
    }
    return best == null ? null : of(best, quote);
  }

  /** Of text that we wrote ourselves. */
  static Layout known(String head, boolean whole, char separator) {
    return of(new Guess(separator, lines(head, whole, separator, '"'), 0, 0), '"');
  }

  /**
   * Where every column is asked for by number, the first line is a header only if it is unlike the
   * rows. Otherwise null.
   */
  private static @Nullable Layout numbered(
      String head, boolean whole, char quote, List<String> wanted) {
    if (!NumberedColumns.areWanted(wanted)) {
      return null;
    }
    for (char separator : SEPARATORS) {
      List<Line> lines = lines(head, whole, separator, quote);
      int width = lines.isEmpty() ? 0 : lines.get(0).filled();
      if (lines.size() > 1
          && width > 1
          && lines.get(0).fields().size() == lines.get(1).fields().size()) {
        if (wanted.stream()
            .anyMatch(
                name ->
                    name.matches("\\d+")
                        && Integer.parseInt(name) > lines.get(0).fields().size())) {
          return null;
        }
        int columns = lines.stream().mapToInt(Line::filled).max().orElse(width);
        return NumberedColumns.startsWithHeader(lines.stream().map(Line::fields).toList())
            ? of(new Guess(separator, lines, 0, 0), quote)
            : new Layout(
                separator,
                quote,
                0,
                NumberedColumns.names(columns),
                false,
                0,
                lines.stream().map(Line::fields).toList(),
                true);
      }
    }
    return null;
  }

  /** A header has the wanted names; failing that, it is the first line as wide as the last. */
  private static int rank(List<Line> lines, int at, List<String> wanted, char separator) {
    Line line = lines.get(at);
    int named = 0;
    for (String name : wanted) {
      for (String field : line.fields()) {
        if (plain(field).equalsIgnoreCase(plain(name))) {
          named++;
          break;
        }
      }
    }
    int lastWidth = lines.get(lines.size() - 1).fields().size();
    boolean fits =
        line.filled() > 1
            && (line.fields().size() == lastWidth || line.fields().size() == lastWidth - 1);
    // Any title splits on spaces, so that separator needs both kinds of evidence.
    return separator == ' ' && !(fits && named > 0) ? -1 : 2 * named + (fits ? 1 : 0);
  }

  /** A name as it is compared: a spreadsheet may have wrapped it. */
  static String plain(String name) {
    return name.indexOf('\n') < 0 && name.indexOf('\r') < 0 ? name : name.replaceAll("\\s+", " ");
  }

  private static List<Line> lines(String head, boolean whole, char separator, char quote) {
    List<Line> lines = new ArrayList<>();
    Records records = new Records(new StringReader(head), separator, quote);
    try {
      while (lines.size() < LINES && records.next()) {
        if (records.filledWidth > 0 && !LaterHeaders.isRule(records, separator)) {
          lines.add(
              new Line(records.line, records.texts(), records.filledWidth, records.firstQuoted));
        }
      }
    } catch (CsvParseException wrongSeparatorOrDamage) {
      // Damage is reported, with its line, when the file is read for real.
      return lines;
    }
    // NumPy starts its header with "# ".
    if (separator == ' '
        && lines.size() > 1
        && lines.get(0).fields().get(0).equals("#")
        && lines.get(0).filled() == lines.get(1).filled() + 1) {
      Line top = lines.get(0);
      lines.set(
          0,
          new Line(top.number(), top.fields().subList(1, top.filled()), top.filled() - 1, false));
    }
    return whole || lines.size() < 2 || lines.size() == LINES
        ? lines
        : lines.subList(0, lines.size() - 1);
  }

  private static Layout of(Guess guess, char quote) {
    Line header = guess.lines().get(guess.header());
    List<Line> below = guess.lines().subList(guess.header() + 1, guess.lines().size());
    List<String> columns =
        new ArrayList<>(
            header.fields().subList(0, header.filled()).stream().map(Layout::plain).toList());
    boolean rowNames = hasRowNames(header, below);
    if (rowNames) {
      columns.add(0, "");
    }
    long full = columns.stream().filter(name -> !name.isEmpty()).count();
    long above =
        guess.lines().subList(0, guess.header()).stream()
            .filter(
                line ->
                    line.fields().size() == header.fields().size()
                        && line.fields().stream().filter(field -> !field.isEmpty()).count() >= full)
            .count();
    return new Layout(
        guess.separator(),
        quote,
        header.number(),
        List.copyOf(columns),
        rowNames,
        (int) above,
        below.stream().map(Line::fields).toList(),
        false);
  }

  /** R's write.table gives the row names no heading. They are distinct, and quoted or numbers. */
  private static boolean hasRowNames(Line header, List<Line> below) {
    int width = header.fields().size() + 1;
    return below.size() > 1
        && below.stream()
            .allMatch(
                line ->
                    line.fields().size() == width
                        && (line.firstQuoted() || line.fields().get(0).matches("\\d+")))
        && below.stream().anyMatch(line -> line.filled() == width)
        && below.stream().map(line -> line.fields().get(0)).distinct().count() == below.size();
  }
}
