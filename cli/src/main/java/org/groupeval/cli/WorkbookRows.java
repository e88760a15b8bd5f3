package org.groupeval.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.csv.NumberedColumns;
import org.groupeval.internal.csv.Rows;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** One sheet of an Excel workbook. */
final class WorkbookRows implements Rows {
  /** The header is looked for in so many rows. */
  private static final int TOP = 30;

  private final String name;
  private final ReadableWorkbook workbook;
  private final List<String> wanted;
  private final List<String> header;
  private final Iterator<Row> rows;
  private final List<Warning> warnings = new ArrayList<>();
  private final List<WorkbookColumn> columns;
  private @Nullable MergedCells merged;
  private long position;

  private WorkbookRows(
      String name,
      Path file,
      ReadableWorkbook workbook,
      List<String> wanted,
      @Nullable String sheetName)
      throws IOException {
    this.name = name;
    this.workbook = workbook;
    this.wanted = wanted;
    Sheet sheet = choose(sheetName);
    Row top =
        header(sheet)
            .orElseThrow(
                () ->
                    new InputException(
                        "The sheet "
                            + Text.quote(sheet.getName())
                            + " of "
                            + name
                            + " is empty. Choose another with --sheet."));
    List<List<String>> start = NumberedColumns.areWanted(wanted) ? from(top, sheet) : List.of();
    boolean headerless = start.size() > 1 && !NumberedColumns.startsWithHeader(start);
    header =
        headerless
            ? NumberedColumns.names(start.stream().mapToInt(List::size).max().orElseThrow())
            : texts(top);
    if (headerless) {
      warnings.add(NumberedColumns.noHeader());
    }
    int first = top.getRowNum() + (headerless ? 0 : 1);
    columns =
        IntStream.range(0, header.size())
            .mapToObj(
                column ->
                    new WorkbookColumn(
                        name,
                        header.get(column),
                        column,
                        isUsed(column),
                        () -> merged(file, sheet)))
            .toList();
    rows = sheet.openStream().filter(row -> row.getRowNum() >= first).iterator();
    if (workbook.getSheets().count() > 1) {
      warnings.add(
          new Warning(
              Warning.Code.FILE_READING,
              "The sheet " + Text.quote(sheet.getName()) + " was read, and no other."));
    }
  }

  static Rows open(String name, Path file, List<String> wanted, @Nullable String sheet) {
    try {
      requireModest(name, file);
      ReadableWorkbook workbook =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(false, true));
      try {
        return new WorkbookRows(name, file, workbook, wanted, sheet);
      } catch (IOException | RuntimeException e) {
        workbook.close();
        throw e;
      }
    } catch (InputException e) {
      throw e;
    } catch (IOException | RuntimeException e) {
      throw damaged(name, e);
    }
  }

  private static InputException damaged(String name, Exception cause) {
    return new InputException(
        name
            + " is a zip archive, or an Excel workbook that is cut off or damaged. Unpack the"
            + " table, or save it again as .xlsx or CSV.",
        cause);
  }

  /** By unpacking it, since the sizes that it states may be false. */
  private static void requireModest(String name, Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      long total = 0;
      byte[] buffer = new byte[1 << 16];
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          for (int count = 0; count >= 0; count = in.read(buffer)) {
            total += count;
            if (Math.max(total, entry.getSize()) > Formats.MOST_UNPACKED) {
              throw Formats.tooLarge(name);
            }
          }
        }
      }
    }
  }

  /** The one that is named, or else the only one with most of the wanted columns. */
  private Sheet choose(@Nullable String sheetName) throws IOException {
    List<Sheet> sheets = workbook.getSheets().toList();
    if (sheetName != null) {
      return sheets.get(
          Choices.index("sheet", sheetName, sheets.stream().map(Sheet::getName).toList()));
    }
    TreeMap<Long, List<Sheet>> byFit = new TreeMap<>();
    for (Sheet sheet : sheets) {
      byFit
          .computeIfAbsent(header(sheet).map(this::named).orElse(-1L), fit -> new ArrayList<>())
          .add(sheet);
    }
    List<Sheet> best = byFit.lastEntry().getValue();
    if (best.size() > 1) {
      throw new InputException(
          name
              + " has the sheets "
              + Text.quoted(best.stream().map(Sheet::getName).toList())
              + ". Choose one with --sheet.");
    }
    return best.get(0);
  }

  private long named(Row row) {
    return NumberedColumns.areWanted(wanted)
        ? 0
        : texts(row).stream().filter(this::isWanted).count();
  }

  private boolean isWanted(String column) {
    return wanted.stream().anyMatch(column.strip()::equalsIgnoreCase);
  }

  /**
   * The first row with most of the wanted names or, failing that, that is as full as any but for an
   * index.
   */
  private Optional<Row> header(Sheet sheet) throws IOException {
    try (Stream<Row> all = sheet.openStream()) {
      List<Row> top = all.filter(row -> filled(row) > 0).limit(TOP).toList();
      long named = top.stream().mapToLong(this::named).max().orElse(0);
      long fullest = top.stream().mapToLong(WorkbookRows::filled).max().orElse(0);
      return top.stream()
          .filter(
              row ->
                  named > 0
                      ? named(row) == named
                      : filled(row) >= Math.max(Math.min(2, fullest), fullest - 1))
          .findFirst();
    }
  }

  private static List<List<String>> from(Row top, Sheet sheet) throws IOException {
    try (Stream<Row> all = sheet.openStream()) {
      return all.filter(row -> row.getRowNum() >= top.getRowNum() && filled(row) > 0)
          .limit(4 * TOP)
          .map(WorkbookRows::texts)
          .toList();
    }
  }

  private static long filled(Row row) {
    return texts(row).stream().filter(text -> !text.isBlank()).count();
  }

  private static List<String> texts(Row row) {
    return IntStream.range(0, row.getCellCount())
        .mapToObj(column -> row.getOptionalCell(column).map(WorkbookColumn::text).orElse(""))
        .toList();
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public @Nullable List<String> next() {
    Row row;
    try {
      row = rows.hasNext() ? rows.next() : null;
    } catch (RuntimeException e) {
      throw damaged(name, e);
    }
    if (row == null) {
      columns.forEach(WorkbookColumn::requireCalculated);
      columns.forEach(WorkbookColumn::requireNoSums);
      return null;
    }
    position = row.getRowNum();
    List<String> texts = columns.stream().map(column -> column.read(row)).toList();
    boolean onlyANote = header.get(0).isBlank() && texts.stream().skip(1).allMatch(String::isEmpty);
    return onlyANote ? Collections.nCopies(texts.size(), "") : texts;
  }

  /** They stand at the sheet's end, so finding them takes another reading of it. */
  private MergedCells merged(Path file, Sheet sheet) {
    try {
      if (merged == null) {
        merged = new MergedCells(file, sheet.getId());
      }
      return merged;
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(name, e);
    }
  }

  /** By its name, its number or, in a join, with its file's name in front. */
  private boolean isUsed(int column) {
    String own = header.get(column).strip().toLowerCase(Locale.ROOT);
    return Stream.concat(wanted.stream(), Tallies.CELLS.stream())
        .map(each -> each.toLowerCase(Locale.ROOT))
        .anyMatch(
            each ->
                each.equals(own)
                    || each.endsWith("." + own)
                    || each.equals(Integer.toString(column + 1)));
  }

  @Override
  public long position() {
    return position;
  }

  @Override
  public String unit() {
    return "row";
  }

  @Override
  public List<Warning> warnings() {
    return warnings;
  }

  @Override
  public void close() {
    try {
      workbook.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
