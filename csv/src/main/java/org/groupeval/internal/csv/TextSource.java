package org.groupeval.internal.csv;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.groupeval.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A file's characters: unzipped, and decoded by its byte-order mark, as UTF-8, or failing that as
 * Windows-1252. It never replaces a byte that it cannot decode.
 */
public final class TextSource extends Reader {
  private static final int BUFFER = 1 << 16;
  private static final Charset WINDOWS = Charset.forName("windows-1252");
  private static final Map<String, String> OTHER_FORMATS =
      Map.of(
          "PK\3\4",
          "an Excel workbook or a zip archive",
          "\u00d0\u00cf\21\u00e0",
          "an Excel workbook",
          "PAR1",
          "a Parquet file",
          "%PDF",
          "a PDF file",
          "\u00fd7zX",
          "an xz archive",
          "BZh9",
          "a bzip2 archive");

  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(BUFFER);
  private final CharBuffer chars = CharBuffer.allocate(BUFFER).limit(0);
  private CharsetDecoder decoder;
  private boolean guessing;
  private boolean legacy;
  private boolean drained;

  public TextSource(InputStream source, @Nullable Charset given) throws IOException {
    BufferedInputStream buffered = new BufferedInputStream(source, BUFFER);
    buffered.mark(2);
    boolean zipped = buffered.read() == 0x1f && buffered.read() == 0x8b;
    buffered.reset();
    in = zipped ? new GZIPInputStream(new AlwaysAvailable(buffered), BUFFER) : buffered;
    bytes.limit(0);
    fill();
    String start =
        new String(bytes.array(), 0, Math.min(400, bytes.limit()), StandardCharsets.ISO_8859_1);
    OTHER_FORMATS.forEach(
        (magic, format) -> {
          if (start.startsWith(magic)) {
            throw new InputException(
                "This is " + format + ", not a CSV file. Save or unpack the table as CSV.");
          }
        });
    Charset marked = marked(start);
    guessing = given == null && marked == null;
    decoder =
        (marked != null ? marked : given != null ? given : StandardCharsets.UTF_8).newDecoder();
  }

  private static @Nullable Charset marked(String start) {
    if (start.startsWith("\u00ef\u00bb\u00bf")) {
      return StandardCharsets.UTF_8;
    }
    if (start.startsWith("\u00ff\u00fe\0\0") || start.startsWith("\0\0\u00fe\u00ff")) {
      return Charset.forName("UTF-32");
    }
    if (start.startsWith("\u00ff\u00fe") || start.startsWith("\u00fe\u00ff")) {
      return StandardCharsets.UTF_16;
    }
    // UTF-16 with no mark has a zero in every other byte of its digits and separators.
    int[] zeros = new int[2];
    for (int i = 0; i < start.length(); i++) {
      zeros[i % 2] += start.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > start.length() / 5) {
      return zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
    }
    return null;
  }

  /** Whether the text was not UTF-8, and a code page had to be assumed. */
  boolean assumedCodePage() {
    return legacy;
  }

  @Override
  public int read(char[] into, int offset, int length) throws IOException {
    while (!chars.hasRemaining()) {
      if (drained && !bytes.hasRemaining()) {
        return -1;
      }
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(into, offset, count);
    return count;
  }

  private void decode() throws IOException {
    fill();
    if (guessing && copyAscii()) {
      return;
    }
    int before = bytes.position();
    CoderResult result = decoder.decode(bytes, chars.clear(), drained);
    guessing &= bytes.position() - before == chars.position();
    // What came before a bad byte is handed over first, so that the error names the right line.
    if (result.isError() && chars.position() == 0) {
      if (legacy) {
        // Windows leaves five bytes unassigned; other code pages use them.
        chars.put((char) (bytes.get() & 0xff));
      } else if (guessing) {
        decoder = WINDOWS.newDecoder();
        legacy = true;
      } else {
        result.throwException();
      }
    }
    chars.flip();
  }

  /** The decoder's own path for ASCII is slow until Java has compiled its callers. */
  private boolean copyAscii() {
    byte[] from = bytes.array();
    char[] to = chars.array();
    int start = bytes.position();
    int count = bytes.remaining();
    int seen = 0;
    for (int i = 0; i < count; i++) {
      seen |= from[start + i];
      to[i] = (char) from[start + i];
    }
    if (seen < 0) {
      return false;
    }
    bytes.position(start + count);
    chars.clear().limit(count);
    return true;
  }

  private void fill() throws IOException {
    if (!drained) {
      bytes.compact();
      int wanted = bytes.remaining();
      int count = in.readNBytes(bytes.array(), bytes.position(), wanted);
      drained = count < wanted;
      bytes.position(bytes.position() + count).flip();
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }

  /**
   * Java 17 stops after one member of a joined gzip file if a pipe has no bytes ready just then.
   */
  private static final class AlwaysAvailable extends java.io.FilterInputStream {
    AlwaysAvailable(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
