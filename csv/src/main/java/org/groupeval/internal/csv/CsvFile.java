package org.groupeval.internal.csv;

import de.siegmar.fastcsv.reader.CsvParseException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.front.Progress;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.GroupIds;
import org.groupeval.internal.text.Numbers;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * Streams the rows of a CSV file. Every error is an {@link InputException} that names the file, the
 * line and the column.
 */
public final class CsvFile implements AutoCloseable {
  private static final int MOST_LAST_VALUES = 1000;

  private final String name;
  private final TextSource source;
  private final Replay replay;
  private final Layout layout;
  private final Records records;
  private final NumberStyle numbers;
  private final boolean[] unused;
  private final boolean[] skipped;
  private final LaterHeaders headers;
  private final int width;
  private final Progress progress = new Progress();
  private final Set<String> earlierLastValues = new HashSet<>();
  private Field lastValue = Field.EMPTY;
  private long lastLine;
  private long rows;
  private long repeatedHeaders;
  private long comments;

  private final @Nullable Rows origin;
  private final java.util.function.LongFunction<String> where;

  private CsvFile(
      String name,
      InputStream in,
      List<String> wanted,
      @Nullable Charset charset,
      @Nullable Rows origin)
      throws IOException {
    this.name = name;
    this.origin = origin;
    where = in instanceof RowsAsText text ? text::place : line -> "line " + line;
    source = new TextSource(in, charset);
    replay = new Replay(source);
    layout =
        origin == null
            ? Damage.layout(name, replay, wanted)
            : Layout.known(replay.head(), replay.whole(), origin.separator());
    records = new Records(replay, layout.separator(), layout.quote());
    numbers = new NumberStyle(layout);
    width = layout.columns().size();
    unused = new boolean[width];
    Arrays.fill(unused, true);
    skipped = unused.clone();
    headers = new LaterHeaders(layout, unused, origin != null);
  }

  /**
   * Opens a file, which may be gzipped.
   *
   * @param wanted names of columns, by which the header is found
   * @param charset null to work it out
   */
  public static CsvFile open(Path file, List<String> wanted, @Nullable Charset charset) {
    return open(file.toString(), Damage.open(file), wanted, charset);
  }

  /** Reads rows from another source, which it closes. */
  public static CsvFile of(String name, Rows rows) {
    return open(name, new RowsAsText(rows), List.of(), StandardCharsets.UTF_8, rows);
  }

  /** As {@link #open(Path, List, Charset)}, from a stream, which it closes. */
  public static CsvFile open(
      String name, InputStream in, List<String> wanted, @Nullable Charset charset) {
    return open(name, in, wanted, charset, null);
  }

  private static CsvFile open(
      String name,
      InputStream in,
      List<String> wanted,
      @Nullable Charset charset,
      @Nullable Rows origin) {
    try {
      try {
        return new CsvFile(name, in, wanted, charset, origin);
      } catch (IOException | InputException e) {
        in.close();
        throw e;
      }
    } catch (IOException e) {
      throw new InputException(name + ": " + Damage.describe(e), e);
    }
  }

  /** A name that the user typed, tidied as fields are. */
  public static String tidy(String text) {
    return new Field(text.toCharArray()).text;
  }

  /** A class that the user typed, tidied as {@link #label} does. */
  public static String tidyLabel(String text) {
    return new Field(text.toCharArray()).label();
  }

  /** The column names; an unnamed column's is empty. */
  public List<String> columns() {
    return layout.columns();
  }

  /** Finds a column and marks it for reading. Call it before the first row. */
  public int column(String columnName) {
    int column = use(index(columnName));
    if (column < records.numeric.length) {
      records.numeric[column] = false;
    }
    return column;
  }

  private int index(String columnName) {
    try {
      return Choices.indexOrNumber("column", tidy(columnName), columns());
    } catch (InputException e) {
      boolean aligned = width == 1 && columns().get(0).contains(" ");
      throw new InputException(
          name
              + ", "
              + where.apply(Math.max(1, layout.headerLine()))
              + ": "
              + e.getMessage()
              + (aligned
                  ? " The header was read as one column. If spaces line up the columns, save the"
                      + " table as CSV."
                  : ""),
          e);
    }
  }

  /**
   * As {@link #column}, for one that only {@link #number} and {@link #numberOrMissing} will read.
   */
  public int numberColumn(String columnName) {
    int column = index(columnName);
    if (records.numeric.length == 0) {
      records.numeric = new boolean[width];
      records.numbers = new double[width];
      records.pointIsDecimal = numbers.pointIsDecimal();
    }
    boolean textless = unused[column] || records.numeric[column];
    use(column);
    records.numeric[column] = textless && !layout.rowNames();
    return column;
  }

  /** The columns of a group: one name, or several with commas between. */
  public int[] groupColumns(String names) {
    boolean single = Choices.matches(tidy(names), columns()).length > 0;
    return (single ? Stream.of(names) : Arrays.stream(names.split(",", -1)))
        .mapToInt(this::column)
        .toArray();
  }

  /** The names to look for in a header, for {@link #groupColumns}. */
  public static List<String> groupNames(String names) {
    return Stream.concat(Stream.of(names), Arrays.stream(names.split(",")).map(String::strip))
        .distinct()
        .toList();
  }

  int use(int column) {
    unused[column] = false;
    skipped[column] = false;
    return column;
  }

  /** The column names, with an empty one for each column that has been marked for reading. */
  public List<String> spareColumns() {
    return IntStream.range(0, width)
        .mapToObj(column -> unused[column] ? columns().get(column) : "")
        .toList();
  }

  /** Starts or stops reading a spare column for {@link #glance}. Nothing in it is ever an error. */
  public void watch(int column, boolean wanted) {
    skipped[column] = unused[column] && !wanted && column > 0;
  }

  /** The text of a watched field, or null if it is missing. */
  public @Nullable String glance(int column) {
    Field field = records.field(column);
    return field.missing() ? null : field.text;
  }

  /** A column's text in the first row, before that is read; null if there is none. */
  public @Nullable String example(int column) {
    return layout.sample().stream()
        .findFirst()
        .filter(row -> column < row.size())
        .map(row -> row.get(column))
        .orElse(null);
  }

  /** Moves to the next row. */
  public boolean next() {
    while (advance() && !records.atEnd) {
      if (records.line <= layout.headerLine()
          || records.filledWidth == 0
          || (rows == 0 && LaterHeaders.isRule(records, layout.separator()))) {
        continue;
      }
      if (headers.isRepeat(records)) {
        repeatedHeaders++;
      } else if (headers.isAnother(records)) {
        throw error(
            "this is a second header, with other columns than the first or in another order. Give"
                + " all the rows the same columns, in the same order.");
      } else if (records.width < width && records.field(0).text.startsWith("#")) {
        comments++;
      } else {
        accept();
        return true;
      }
    }
    checkEnd();
    return false;
  }

  private boolean advance() {
    if (lastLine == 0) {
      use(0);
      records.skip(layout.rowNames() ? new boolean[0] : skipped);
    }
    try {
      return records.next();
    } catch (CsvParseException | UncheckedIOException e) {
      throw error(Damage.describe(e));
    }
  }

  private void accept() {
    if (records.width < width || records.filledWidth > width) {
      throw error(
          "the row has "
              + Text.count(records.width, "field")
              + ", but the header has "
              + width
              + ". "
              + (records.width < width
                  ? "The column "
                      + Text.quote(columns().get(records.width))
                      + " is missing: the file may be cut off. Mend or remove the line."
                  : "Put quotes around a value that holds the separator, and give every column a"
                      + " name."));
    }
    Field last = records.field(width - 1);
    if (rows > 0 && !lastValue.equals(last) && earlierLastValues.size() < MOST_LAST_VALUES) {
      lastValue.listIn(earlierLastValues);
    }
    lastValue = last;
    lastLine = records.line;
    if (++rows % 65_536 == 0) {
      progress.show("Reading " + name + ": " + Numbers.whole((double) rows) + " rows");
    }
  }

  private void checkEnd() {
    if (records.endInQuotes) {
      throw error("a quote opens here and never closes. The file may be cut off. Mend the line.");
    }
    if (records.atEnd && (records.width > 1 || advance())) {
      throw error("the line holds a character that is not text. Save the file as UTF-8.");
    }
    String last = lastValue.text;
    boolean suspect =
        !replay.terminated()
            && !unused[width - 1]
            && earlierLastValues.size() < MOST_LAST_VALUES
            && !earlierLastValues.contains(last)
            && !last.matches("[-\\d.,]+");
    if (suspect && earlierLastValues.stream().anyMatch(earlier -> earlier.startsWith(last))) {
      throw new InputException(
          place(lastLine, width - 1)
              + "the file seems cut off: it stops at "
              + Text.quote(last)
              + ", with no line end. Copy it again or, if it is whole, add a line end.");
    }
    if (rows == 0) {
      throw new InputException(
          name + " has no rows below its header on line " + layout.headerLine() + ".");
    }
  }

  /** The text of a field, or null if it is blank or a mark such as NA. */
  public @Nullable String text(int column) {
    Field field = field(column);
    return field.missing() ? null : field.text;
  }

  /** The class in a field, or null if it is missing and not one of the {@code declared} classes. */
  public @Nullable String label(int column, Set<String> declared) {
    Field field = field(column);
    return field.missing() && !declared.contains(field.text) ? null : field.label();
  }

  /** The group id in one or more columns. */
  public String id(int[] columns) {
    return columns.length == 1
        ? id(columns[0])
        : GroupIds.join(Arrays.stream(columns).mapToObj(this::id).toList());
  }

  private String id(int column) {
    String id = text(column);
    if (id == null) {
      String mark = records.field(column).text;
      throw error(
          column,
          "the row has no group id. Fill it in, or remove the row."
              + (mark.isEmpty()
                  ? ""
                  : " " + Text.quote(mark) + " means missing: spell a real id otherwise."));
    }
    return id;
  }

  /** NaN if the field is blank or a mark such as NA. */
  public double numberOrMissing(int column) {
    return field(column).missing() ? Double.NaN : number(column);
  }

  /** The number in a field that must have one. */
  @SuppressWarnings("ReferenceEquality")
  public double number(int column) {
    if (records.field(column) == Field.NUMBER) {
      return records.numbers[column];
    }
    double number = parse(records.line, column, field(column).text);
    if (Double.isNaN(number)) {
      throw error(
          column,
          (field(column).missing()
                  ? "the number is missing"
                  : Text.quote(field(column).text) + " is not a number")
              + ". Correct it, or remove the row.");
    }
    return number;
  }

  /** NaN if the text is no number. */
  double parse(long line, int column, String text) {
    try {
      return numbers.parse(text);
    } catch (InputException e) {
      throw new InputException(place(line, column) + e.getMessage(), e);
    }
  }

  /** A field's text, whatever it holds. */
  public Field anyField(int column) {
    return records.field(column);
  }

  Field field(int column) {
    Field field = records.field(column);
    if (field.multiline) {
      throw error(
          column,
          "the value runs over several lines, so a stray quote may have swallowed rows. Mend the"
              + " quotes.");
    }
    return field;
  }

  public char separator() {
    return layout.separator() == ';' ? ';' : ',';
  }

  public long line() {
    return records.line;
  }

  /** An error about the current row. */
  public InputException error(String message) {
    return new InputException(
        name + ", " + where.apply(Math.max(1, records.line)) + ": " + message);
  }

  /** An error about a field of the current row. */
  public InputException error(int column, String message) {
    return new InputException(place(records.line, column) + message);
  }

  String place(long line, int column) {
    return name + ", " + where.apply(line) + ", column " + Text.quote(columns().get(column)) + ": ";
  }

  /** What was assumed or passed over, once all rows are read. */
  public List<Warning> warnings() {
    List<String> notes = new ArrayList<>(numbers.notes().toList());
    if (layout.headerless()) {
      notes.add(NumberedColumns.noHeader().message());
    }
    if (source.assumedCodePage()) {
      notes.add(
          "The file is not UTF-8, so it was read as Windows-1252. If labels look wrong, save it as"
              + " UTF-8.");
    }
    if (layout.rowsAbove() > 0) {
      notes.add(
          "Left out: "
              + Text.count(layout.rowsAbove(), "line")
              + " above the header on line "
              + layout.headerLine()
              + ". If they are rows, move the header to the top.");
    }
    if (repeatedHeaders > 0) {
      notes.add(
          "Left out: "
              + Text.count((double) repeatedHeaders, "repeat")
              + " of the header, as in joined files. Check that their group ids do not clash.");
    }
    if (comments > 0) {
      notes.add(
          "Left out: "
              + Text.count((double) comments, "comment line")
              + ", starting with #. Check that none is a row.");
    }
    return Stream.concat(
            origin == null ? Stream.empty() : origin.warnings().stream(),
            notes.stream().map(note -> new Warning(Warning.Code.FILE_READING, note)))
        .toList();
  }

  @Override
  public void close() {
    progress.close();
    try {
      replay.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
