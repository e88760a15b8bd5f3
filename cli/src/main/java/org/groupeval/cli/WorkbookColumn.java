package org.groupeval.cli;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Row;
import org.groupeval.InputException;
import org.groupeval.internal.text.Text;

/** The cells of one column of a sheet, from top to bottom. */
final class WorkbookColumn {
  /** Such as B2:B9, on the formula's own sheet. */
  private static final Pattern COLUMN_RANGE =
      Pattern.compile("(?<![!$A-Z])\\$?([A-Z]{1,3})\\$?\\d+:\\$?\\1\\$?\\d");

  private final String file;
  private final String name;
  private final int index;
  private final boolean used;
  private final Supplier<MergedCells> merged;
  private String latest = "";
  private int latestRow;
  private long formulas;
  private long zeros;
  private long cells;
  private long sums;
  private String firstSum = "";

  /** Faults matter only in a column that is {@code used}. */
  WorkbookColumn(String file, String name, int index, boolean used, Supplier<MergedCells> merged) {
    this.file = file;
    this.name = name;
    this.index = index;
    this.used = used;
    this.merged = merged;
  }

  String read(Row row) {
    // A note beside the table is no part of it, but pandas' unnamed index is.
    String text =
        name.isBlank() && index > 0 ? "" : row.getOptionalCell(index).map(this::checked).orElse("");
    if (!text.isEmpty()) {
      latest = text;
      latestRow = row.getRowNum();
    }
    return text.isEmpty()
            && latestRow > 0
            && !name.isBlank()
            && merged.get().joins(index, latestRow, row.getRowNum())
        ? latest
        : text;
  }

  private String checked(Cell cell) {
    boolean formula = cell.getType() == CellType.FORMULA;
    boolean uncalculated = formula && (cell.getRawValue() == null || cell.getValue() == null);
    if (used
        && (uncalculated
            || (cell.getType() == CellType.ERROR && !"#N/A".equals(cell.getRawValue())))) {
      throw new InputException(
          file
              + ", cell "
              + cell.getAddress()
              + ": "
              + (uncalculated
                  ? "the formula has no saved value. Open the workbook in Excel, and save it."
                  : "it holds the error "
                      + Text.quote(String.valueOf(cell.getRawValue()))
                      + ". Correct it."));
    }
    cells++;
    if (used && formula && sumsUpItsColumn(cell) && sums++ == 0) {
      firstSum = cell.getAddress().toString();
    }
    String text =
        cell.getType() == CellType.ERROR ? String.valueOf(cell.getRawValue()) : text(cell);
    formulas += formula ? 1 : 0;
    zeros += formula && text.equals("0") ? 1 : 0;
    return text;
  }

  private boolean sumsUpItsColumn(Cell cell) {
    String letters = CellAddress.convertNumToColString(index);
    return COLUMN_RANGE
        .matcher(String.valueOf(cell.getFormula()))
        .results()
        .anyMatch(range -> range.group(1).equals(letters));
  }

  /** Where nearly every cell has such a formula, it is a running count. */
  void requireNoSums() {
    if (sums > 0 && 3 * sums < 2 * cells) {
      throw new InputException(
          file
              + ", cell "
              + firstSum
              + ": the formula sums up other rows of its column, and would count as a row. Remove"
              + " that row or, if it is one, paste it as values.");
    }
  }

  /** XlsxWriter, which pandas uses, saves 0 for every formula. */
  void requireCalculated() {
    if (used && formulas > 1 && zeros == formulas) {
      throw new InputException(
          file
              + ": every formula in "
              + Text.quote(name)
              + " has the saved value 0, as when a program wrote it and nothing calculated it. Open"
              + " the workbook in Excel, and save it. If they really are all 0, paste them as"
              + " values.");
    }
  }

  /** A number is written in full, so that an id has no exponent. */
  static String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return Double.isInfinite(number.doubleValue()) || number.scale() == 0
          ? number.toString()
          : BigDecimal.valueOf(number.doubleValue()).stripTrailingZeros().toPlainString();
    }
    return value instanceof Boolean flag
        ? flag.toString().toUpperCase(Locale.ROOT)
        : value == null ? "" : value.toString();
  }
}
