package org.groupeval.internal.summary;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.groupeval.InputException;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;
import org.groupeval.internal.text.Warnings;

/**
 * The stored form of counts: {@code groupeval-counts.VERSION.PAYLOAD.CRC32}, the payload being the
 * columns, deflated and in URL-safe Base64. Users keep these, so a change needs a new version, and
 * a reader for every old one.
 *
 * <p>Format 2 adds warnings, and allows scores of NaN. Format 3 adds refits, 4 subgroups, 5
 * numbers, and 6 the mark of an average. Counts are written in the oldest format that holds them.
 */
public final class CountsFormat {
  private static final String PREFIX = "groupeval-counts.";
  private static final List<String> VERSIONS = List.of("1", "2", "3", "4", "5", "6");

  private CountsFormat() {}

  public static String encode(Summary counts) {
    int version = oldestFormat(counts);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (DataOutputStream out =
        new DataOutputStream(new BufferedOutputStream(new DeflaterOutputStream(bytes)))) {
      write(counts, version, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String body =
        PREFIX
            + version
            + "."
            + Base64.getUrlEncoder().withoutPadding().encodeToString(bytes.toByteArray());
    return body + "." + checksum(body);
  }

  private static int oldestFormat(Summary counts) {
    Notes notes = counts.notes();
    boolean missingScores =
        Arrays.stream(counts.cells().values())
            .flatMapToDouble(Arrays::stream)
            .anyMatch(Double::isNaN);
    List<Boolean> needed =
        List.of(
            true,
            !notes.warnings().isEmpty() || missingScores,
            !notes.refits().isEmpty(),
            !counts.parts().isEmpty(),
            counts.cells().shape().numeric(),
            notes.averaged());
    return needed.lastIndexOf(true) + 1;
  }

  public static Summary decode(String text) {
    if (!text.startsWith(PREFIX)) {
      throw new InputException(
          "The stored counts are missing or damaged: "
              + Text.quote(text)
              + " does not start with "
              + Text.quote(PREFIX)
              + ". Produce them again.");
    }
    String[] parts = text.substring(PREFIX.length()).split("\\.", -1);
    if (parts.length != 3 || !parts[2].equals(checksum(text.substring(0, text.lastIndexOf('.'))))) {
      throw new InputException(
          "The stored counts were cut short or changed: their checksum does not match. If they were"
              + " kept in a database, give that column a type for long text. Then produce them"
              + " again.");
    }
    if (!VERSIONS.contains(parts[0])) {
      throw new InputException(
          "The stored counts have format "
              + Text.quote(parts[0])
              + ", and this release reads formats "
              + Text.list(VERSIONS, VERSIONS.size())
              + ". Upgrade groupeval.");
    }
    try (DataInputStream in =
        new DataInputStream(
            new BufferedInputStream(
                new InflaterInputStream(
                    new ByteArrayInputStream(Base64.getUrlDecoder().decode(parts[1])))))) {
      Summary counts = read(in, Integer.parseInt(parts[0]), true);
      require(in.read() < 0);
      return counts;
    } catch (IOException | IllegalArgumentException e) {
      throw new InputException("The stored counts are damaged. Produce them again.", e);
    }
  }

  private static String checksum(String body) {
    CRC32 crc = new CRC32();
    crc.update(body.getBytes(StandardCharsets.UTF_8));
    return Long.toHexString(crc.getValue());
  }

  private static void write(Summary counts, int version, DataOutputStream out) throws IOException {
    if (version > 4) {
      out.writeByte(counts.cells().shape().truth().ordinal());
    }
    write(counts.cells(), counts.notes(), out);
    if (version > 1) {
      writeTexts(
          counts.notes().warnings().stream()
              .flatMap(warning -> Stream.of(warning.code().toString(), warning.message()))
              .toList(),
          out);
    }
    if (version > 2) {
      out.writeInt(counts.notes().refits().size());
      for (Refits run : counts.notes().refits()) {
        out.writeInt(run.folds());
        out.writeBoolean(run.base() != null);
        if (run.base() != null) {
          write(run.base(), version, out);
        }
        out.writeInt(run.all().size());
        for (Refits.Refit refit : run.all()) {
          out.writeInt(refit.tested());
          out.writeInt(refit.without());
          write(refit.rows(), version, out);
        }
      }
    }
    if (version > 5) {
      out.writeBoolean(counts.notes().averaged());
    }
    if (version > 3) {
      out.writeInt(counts.parts().size());
      for (Part part : counts.parts()) {
        writeTexts(
            Stream.concat(Stream.of(part.column()), Stream.ofNullable(part.value())).toList(), out);
        write(part.rows(), version, out);
      }
    }
  }

  private static List<Part> readParts(DataInputStream in, int version, boolean allowed)
      throws IOException {
    List<Part> parts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      List<String> names = readTexts(in);
      require(allowed && !names.isEmpty());
      parts.add(
          new Part(names.get(0), names.size() > 1 ? names.get(1) : null, read(in, version, false)));
    }
    return parts;
  }

  private static List<Refits> readRefits(DataInputStream in, int version, boolean allowed)
      throws IOException {
    List<Refits> runs = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      require(allowed);
      int folds = in.readInt();
      Summary base = in.readBoolean() ? read(in, version, false) : null;
      List<Refits.Refit> all = new ArrayList<>();
      for (int refits = in.readInt(); refits > 0; refits--) {
        all.add(new Refits.Refit(in.readInt(), in.readInt(), read(in, version, false)));
      }
      runs.add(new Refits(folds, List.copyOf(all), base));
    }
    return List.copyOf(runs);
  }

  private static void write(Cells cells, Notes notes, DataOutputStream out) throws IOException {
    Shape shape = cells.shape();
    out.writeByte(shape.models());
    out.writeBoolean(shape.predictions());
    out.writeBoolean(shape.crossed());
    for (List<String> texts :
        List.of(
            shape.scored(),
            cells.groupIds(),
            cells.crossedIds(),
            cells.classes(),
            notes.declared(),
            List.of(notes.groupName(), notes.crossedName()))) {
      writeTexts(texts, out);
    }
    out.writeDouble(notes.withoutTruth());
    out.writeDouble(notes.withoutWeight());
    out.writeInt(cells.size());
    for (int[] column : cells.keys()) {
      for (int key : column) {
        out.writeInt(key);
      }
    }
    for (double[] column : cells.values()) {
      for (double value : column) {
        out.writeDouble(value);
      }
    }
  }

  private static void writeTexts(List<String> texts, DataOutputStream out) throws IOException {
    out.writeInt(texts.size());
    for (String text : texts) {
      out.writeInt(text.length());
      out.writeChars(text);
    }
  }

  private static Summary read(DataInputStream in, int version, boolean outermost)
      throws IOException {
    int truth = version > 4 ? in.readUnsignedByte() : 0;
    require(truth < Shape.Truth.values().length);
    int models = in.readByte();
    boolean predictions = in.readBoolean();
    boolean crossed = in.readBoolean();
    Shape shape =
        new Shape(models, predictions, readTexts(in), crossed, Shape.Truth.values()[truth]);
    List<String> groups = readTexts(in);
    List<String> crossedGroups = readTexts(in);
    List<String> classes = readTexts(in);
    List<String> declared = readTexts(in);
    List<String> names = readTexts(in);
    require(
        (models == 1 || models == 2)
            && names.size() == 2
            && shape.numeric() != (predictions || !shape.scored().isEmpty()));
    double withoutTruth = in.readDouble();
    double withoutWeight = in.readDouble();
    require(withoutTruth >= 0 && withoutWeight >= 0);
    int size = in.readInt();
    require(size >= 0);
    int[][] keys = new int[Shape.KEYS][0];
    for (int key = 0; key < Shape.KEYS; key++) {
      List<String> named =
          key == Shape.GROUP ? groups : key == Shape.CROSSED ? crossedGroups : classes;
      int least = key < Shape.PREDICTED ? 0 : Cells.UNCLASSIFIED;
      keys[key] = readKeys(in, shape.hasKey(key) ? size : 0);
      require(Arrays.stream(keys[key]).allMatch(k -> k >= least && k < named.size()));
      require(key >= Shape.TRUTH || Arrays.stream(keys[key]).distinct().count() == named.size());
    }
    List<double[]> values = new ArrayList<>();
    for (int value = 0; value < shape.values(); value++) {
      double[] column = new double[size];
      for (int cell = 0; cell < size; cell++) {
        double number = in.readDouble();
        require(
            value >= Shape.SUMS
                ? version > 1 || !Double.isNaN(number)
                : Double.isFinite(number)
                    && (number > 0 || (number == 0 && value == Shape.SQUARED_WEIGHT)));
        column[cell] = number;
      }
      values.add(column);
    }
    Notes notes =
        new Notes(
            names.get(0),
            names.get(1),
            declared,
            withoutTruth,
            withoutWeight,
            version > 1 ? readWarnings(in) : List.of(),
            version > 2 ? readRefits(in, version, outermost) : List.of(),
            version > 5 && in.readBoolean());
    // Counting them again restores the sort order that the analysis relies on.
    return Summary.merge(
        List.of(
            new Summary(
                new Cells(
                    shape, groups, crossedGroups, classes, keys, values.toArray(double[][]::new)),
                notes,
                version > 3 ? readParts(in, version, outermost) : List.of())));
  }

  private static List<Warning> readWarnings(DataInputStream in) throws IOException {
    List<String> texts = readTexts(in);
    require(texts.size() % 2 == 0);
    return IntStream.range(0, texts.size() / 2)
        .mapToObj(i -> Warnings.stored(texts.get(2 * i), texts.get(2 * i + 1)))
        .toList();
  }

  // Stated lengths are not trusted: what is read grows only as data arrives.
  private static int[] readKeys(DataInputStream in, int size) throws IOException {
    IntStream.Builder keys = IntStream.builder();
    for (int cell = 0; cell < size; cell++) {
      keys.add(in.readInt());
    }
    return keys.build().toArray();
  }

  private static List<String> readTexts(DataInputStream in) throws IOException {
    List<String> texts = new ArrayList<>();
    for (int left = in.readInt(); left > 0; left--) {
      StringBuilder text = new StringBuilder();
      for (int length = in.readInt(); length > 0; length--) {
        text.append(in.readChar());
      }
      texts.add(text.toString());
    }
    return List.copyOf(texts);
  }

  private static void require(boolean sound) throws IOException {
    if (!sound) {
      throw new IOException("not counts");
    }
  }
}
