package org.groupeval.weka.gui;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Properties;
import org.groupeval.InputException;
import org.groupeval.internal.front.WholeFile;
import weka.core.WekaPackageManager;

/** The dialog's last settings, kept in Weka's home from one start to the next. */
final class Memory {
  private static final String FORMAT = "1";

  final Properties values = new Properties();
  private final Path file =
      WekaPackageManager.WEKA_HOME.toPath().resolve("groupEval-dialog.properties");

  Memory() {
    try {
      if (Files.exists(file)) {
        values.load(new StringReader(Files.readString(file)));
      }
    } catch (IOException | IllegalArgumentException e) {
      System.err.println(
          "groupEval: starting from the default settings, as " + file + " cannot be read: " + e);
    }
  }

  void restore(Form form) {
    // Release 0.1.0 had no question, and kept what amounts to one.
    values.putIfAbsent(
        "question",
        !values.getProperty("compare", "").isEmpty()
            ? "compare"
            : values.getProperty("benchmark", "").isEmpty() ? "score" : "benchmark");
    form.flags().stream()
        .filter(flag -> values.containsKey(flag) && !flag.matches("candidate|other"))
        .forEach(flag -> form.set(flag, values.getProperty(flag)));
  }

  void keep(Form form) {
    form.flags().forEach(flag -> values.setProperty(flag, form.typed(flag)));
    values.setProperty("format", FORMAT);
    try {
      StringWriter text = new StringWriter();
      values.store(text, "The last settings of the Grouped... dialog");
      WholeFile.write(file, text.toString());
    } catch (IOException | InputException e) {
      System.err.println("groupEval: the dialog's settings were not saved: " + e.getMessage());
    }
  }
}
