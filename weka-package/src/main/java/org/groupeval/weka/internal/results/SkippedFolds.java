package org.groupeval.weka.internal.results;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import org.groupeval.InputException;
import org.groupeval.internal.text.Text;
import weka.experiment.DatabaseUtils;

/** A database knows a fold by names alone, so it could pass off old results as new. */
public final class SkippedFolds {
  private SkippedFolds() {}

  /** Results from release 0.1.0 have a record of the rows' numbers alone. */
  public static void requireUnchanged(String dataset, RowChecksums stored, RowChecksums now) {
    boolean full = !stored.text().isEmpty();
    if (!stored.numbers().equals(now.numbers()) || (full && !stored.text().equals(now.text()))) {
      throw new InputException(
          "The database has results for the data set "
              + Text.quote(dataset)
              + " from other rows than it has now. Use a new database, or give the changed data set"
              + " a new relation name.");
    }
    if (!stored.files().isEmpty() && !stored.files().equals(now.files())) {
      throw new InputException(
          "A file that a classifier's options name, such as its costs, has changed since the"
              + " database got its results. Use a new database, or give the changed file a new"
              + " name.");
    }
  }

  /** MySQL and SQL Server take options that differ in letter case for the same. */
  public static void requireSameCase(DatabaseUtils database, String table, String options)
      throws SQLException {
    List<String> stored = new ArrayList<>();
    try (ResultSet rows = database.select("SELECT DISTINCT Key_Scheme_options FROM " + table)) {
      while (rows.next()) {
        stored.add(letters(rows.getString(1)));
      }
    }
    String own = letters(options);
    if (!stored.contains(own) && stored.stream().anyMatch(own::equalsIgnoreCase)) {
      throw new InputException(
          "This database ignores letter case, and takes the options "
              + Text.quote(options)
              + " for those of another classifier that it has. Use a new database for one of them,"
              + " or a results file.");
    }
  }

  /** Weka changes quotes and backslashes as it stores them. */
  private static String letters(String options) {
    return String.valueOf(options).replaceAll("[^\\p{L}\\d]", "");
  }
}
