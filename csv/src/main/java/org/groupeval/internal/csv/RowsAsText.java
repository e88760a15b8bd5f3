package org.groupeval.internal.csv;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.groupeval.internal.text.Text;

/** {@link Rows} as CSV, a line for each. */
final class RowsAsText extends InputStream {

  private final Rows rows;

  /** The positions of the latest lines: more than the reader can be behind by. */
  private final long[] positions = new long[1 << 17];

  private long lines = 1;
  private ByteArrayInputStream line;

  RowsAsText(Rows rows) {
    this.rows = rows;
    line =
        text(
            IntStream.range(0, rows.header().size())
                .mapToObj(
                    i -> rows.header().get(i).isBlank() ? Rows.unnamed(i) : rows.header().get(i))
                .toList());
  }

  String place(long number) {
    return number <= 1
        ? "header"
        : rows.unit() + " " + positions[(int) (Math.min(number, lines) % positions.length)];
  }

  private ByteArrayInputStream text(List<String> fields) {
    return new ByteArrayInputStream(
        fields.stream()
            .map(RowsAsText::quoted)
            .collect(Collectors.joining(String.valueOf(rows.separator()), "", "\n"))
            .getBytes(StandardCharsets.UTF_8));
  }

  private static String quoted(String field) {
    return '"'
        + Text.printable(Rows.brief(field.strip())).replace(Replay.END, ' ').replace("\"", "\"\"")
        + '"';
  }

  private boolean ready() {
    List<String> next = line.available() > 0 ? null : rows.next();
    if (next != null) {
      positions[(int) (++lines % positions.length)] = rows.position();
      line = text(next);
    }
    return line.available() > 0;
  }

  @Override
  public int read() {
    return ready() ? line.read() : -1;
  }

  @Override
  public int read(byte[] into, int offset, int length) {
    return length == 0 ? 0 : ready() ? line.read(into, offset, length) : -1;
  }

  @Override
  public void close() {
    rows.close();
  }
}
