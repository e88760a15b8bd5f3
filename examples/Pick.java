import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Copies part of a CSV file that has no quoted commas, for the manual's examples on any system.
 *
 * <p>{@code IN OUT FIRST LAST} keeps the subjects whose number, in the first column, is in that
 * range. {@code IN OUT --without COLUMN} leaves a column out.
 */
class Pick {
  public static void main(String[] args) throws IOException {
    List<String> lines = Files.readAllLines(Path.of(args[0]));
    List<String> kept = new ArrayList<>();
    for (String line : lines) {
      List<String> fields = new ArrayList<>(List.of(line.split(",", -1)));
      if (args[2].equals("--without")) {
        fields.remove(List.of(lines.get(0).split(",")).indexOf(args[3]));
      } else if (!kept.isEmpty()) {
        int subject = Integer.parseInt(fields.get(0).replaceAll("\\D", ""));
        if (subject < Integer.parseInt(args[2]) || subject > Integer.parseInt(args[3])) {
          continue;
        }
      }
      kept.add(String.join(",", fields));
    }
    Files.write(Path.of(args[1]), kept);
  }
}
