package org.groupeval.weka.internal.results;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.groupeval.InputException;
import org.groupeval.internal.text.Choices;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.support.Work;
import org.jspecify.annotations.Nullable;
import weka.core.Instances;
import weka.core.converters.ArffLoader;
import weka.core.converters.CSVLoader;
import weka.experiment.InstanceQuery;

/** The files and databases that hold an experiment's results. */
public final class ResultSources {
  private static final String SQLITE = "jdbc:sqlite:";
  private static final String OWN_TABLES_ONLY = "nullDatabaseMeansCurrent";

  private ResultSources() {}

  /** Without this setting, MySQL's driver shows Weka the tables of every database on the server. */
  public static String url(String typed) {
    return typed.startsWith("jdbc:mysql:") && !typed.contains(OWN_TABLES_ONLY)
        ? typed + (typed.contains("?") ? "&" : "?") + OWN_TABLES_ONLY + "=true"
        : typed;
  }

  /**
   * Loads result rows from an ARFF or CSV file, or from a database that holds one grouped
   * experiment's table.
   */
  public static Instances load(String source, @Nullable String table) {
    return Work.attempt(
        "Cannot read results from " + source,
        () -> source.startsWith("jdbc:") ? query(source, table) : read(source));
  }

  private static Instances read(String file) throws IOException {
    byte[] bytes = Files.readAllBytes(Path.of(file));
    boolean csv = file.toLowerCase(Locale.ROOT).endsWith(".csv");
    try {
      var loader = csv ? csvLoader() : new ArffLoader();
      loader.setSource(new ByteArrayInputStream(bytes));
      return loader.getDataSet();
    } catch (IOException | RuntimeException e) {
      throw new InputException(
          file
              + " is not a results file as Weka writes it ("
              + e.getMessage()
              + "). Check that it is the right file. One that was cut off, joined to another, or"
              + " saved again by a spreadsheet or pandas cannot be read: use the original, or run"
              + " the experiment again.",
          e);
    }
  }

  /** The first column holds the data sets' names, and 1.10 is not 1.1. */
  private static CSVLoader csvLoader() {
    CSVLoader loader = new CSVLoader();
    loader.setNominalAttributes("first");
    return loader;
  }

  private static Instances query(String url, @Nullable String table) throws Exception {
    // SQLite would make an empty database.
    String file = url.startsWith(SQLITE) ? url.substring(SQLITE.length()).split("\\?", -1)[0] : "";
    if (!file.isEmpty() && !file.matches("(file)?:.*") && !new File(file).isFile()) {
      throw new InputException("There is no file " + file + ". Check its name and folder.");
    }
    InstanceQuery query = new InstanceQuery();
    query.setDatabaseURL(url);
    try {
      query.connectToDatabase();
      List<String> tables = new ArrayList<>();
      // Not by retrieveInstances: Weka's settings for SQLite do not know this column's type.
      try (var index =
          query.select(
              "SELECT Result_table FROM Experiment_index WHERE Experiment_type ="
                  + " 'weka.experiment.GroupedResultProducer'")) {
        while (index.next()) {
          tables.add("Results" + index.getInt(1));
        }
      }
      if (table == null && tables.size() != 1) {
        throw new InputException(
            "The database has "
                + Text.count(tables.size(), "table")
                + " of grouped results"
                + (tables.isEmpty()
                    ? ". Run the experiment first."
                    : ": " + Text.quoted(tables) + ". Name one with -table."));
      }
      return query.retrieveInstances(
          "SELECT * FROM " + tables.get(table == null ? 0 : Choices.index("table", table, tables)));
    } finally {
      query.disconnectFromDatabase();
    }
  }
}
