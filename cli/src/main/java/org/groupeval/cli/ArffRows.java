package org.groupeval.cli;

import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** An ARFF file, such as Weka's AddClassification filter writes. */
final class ArffRows extends WekaText {
  private final List<String> header = new ArrayList<>();

  /** What a sparse row means by leaving a value out. */
  private final List<String> defaults = new ArrayList<>();

  ArffRows(String name, Reader text) {
    super(name, text);
    for (String line = readLine();
        line != null && !line.equalsIgnoreCase("@data");
        line = readLine()) {
      if (line.toLowerCase(Locale.ROOT).matches("@attribute\\s.*")) {
        int brace = line.endsWith("}") ? line.indexOf('{') : -1;
        header.add(
            split(
                    line.substring("@attribute".length(), brace < 0 ? line.length() : brace)
                        .strip(),
                    " \t")
                .get(0)
                .replaceFirst("^group:([^;]*).*", "$1"));
        defaults.add(
            brace < 0 ? "0" : split(line.substring(brace + 1, line.length() - 1), ",").get(0));
      }
    }
    if (header.isEmpty()) {
      throw error("the ARFF file declares no attribute. Save it again.");
    }
  }

  @Override
  public List<String> header() {
    return header;
  }

  @Override
  public @Nullable List<String> next() {
    String line = readLine();
    while (line != null && (line.isEmpty() || line.startsWith("%"))) {
      line = readLine();
    }
    if (line == null) {
      return null;
    }
    if (line.matches(".*,\\s*\\{[\\d.eE+-]+}")) {
      throw error(
          "the row has a weight in braces. Save the weights as an attribute, and name it with"
              + " --weight.");
    }
    if (!line.startsWith("{") || !line.endsWith("}")) {
      return requireWidth(split(line, ",\t"));
    }
    List<String> row = new ArrayList<>(defaults);
    for (String pair :
        line.length() == 2 ? List.<String>of() : split(line.substring(1, line.length() - 1), ",")) {
      String[] parts = pair.split("\\s+", 2);
      if (parts.length < 2
          || !parts[0].matches("\\d{1,9}")
          || Integer.parseInt(parts[0]) >= row.size()) {
        throw error(Text.quote(pair) + " is not an attribute's number and a value. Mend the line.");
      }
      row.set(Integer.parseInt(parts[0]), parts[1]);
    }
    return row;
  }
}
