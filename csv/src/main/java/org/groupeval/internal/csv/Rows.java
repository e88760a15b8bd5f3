package org.groupeval.internal.csv;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.UUID;
import org.groupeval.Warning;
import org.groupeval.internal.text.Text;
import org.jspecify.annotations.Nullable;

/**
 * A table from any source. It is written out as CSV on the fly, so that one reader serves every
 * format.
 */
public interface Rows extends AutoCloseable {
  List<String> header();

  /** As wide as the header, with empty text for a missing value; null at the end. */
  @Nullable List<String> next();

  /** Where the latest row stands in the user's file, counted in {@link #unit}s. */
  long position();

  default String unit() {
    return "line";
  }

  /** The separator that the rows had, on which the reading of 1,234 depends. */
  default char separator() {
    return ',';
  }

  /** Once all rows are read. */
  default List<Warning> warnings() {
    return List.of();
  }

  @Override
  void close();

  /** Blank, or as pandas names a column that was. */
  static boolean isUnnamed(String column) {
    return column.isBlank() || column.startsWith("Unnamed: ");
  }

  /** What pandas calls a column that has no name. */
  static String unnamed(int column) {
    return "Unnamed: " + column;
  }

  /** Long text is no class, and as an id its start and its digest do as well. */
  static String brief(String text) {
    return text.length() <= 300
        ? text
        : Text.shorten(text, 150)
            + UUID.nameUUIDFromBytes(text.strip().getBytes(StandardCharsets.UTF_8));
  }

  /** Rows made from others. */
  abstract class From implements Rows {
    protected final Rows source;

    protected From(Rows source) {
      this.source = source;
    }

    @Override
    public List<String> header() {
      return source.header();
    }

    @Override
    public long position() {
      return source.position();
    }

    @Override
    public String unit() {
      return source.unit();
    }

    @Override
    public char separator() {
      return source.separator();
    }

    @Override
    public List<Warning> warnings() {
      return source.warnings();
    }

    @Override
    public void close() {
      source.close();
    }
  }
}
