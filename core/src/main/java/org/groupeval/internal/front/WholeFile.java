package org.groupeval.internal.front;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.groupeval.InputException;

/** Writes a file whole or not at all. */
public final class WholeFile {
  private WholeFile() {}

  /** Writes UTF-8 text. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(StandardCharsets.UTF_8));
  }

  /** Writes beside the file, then moves into its place, so a failure leaves what was there. */
  public static void write(Path file, byte[] content) {
    requireWritable(file);
    try {
      if (Files.exists(file) && !Files.isRegularFile(file)) {
        // A pipe or a device must be written to, not replaced.
        Files.write(file, content);
        return;
      }
      Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
      Path draft = target.resolveSibling(".groupeval-" + java.util.UUID.randomUUID() + ".tmp");
      try {
        Files.write(draft, content);
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(draft);
      }
    } catch (IOException e) {
      throw new InputException(
          "Cannot write "
              + file
              + " ("
              + e.getMessage()
              + "). Check that you may write there and that the disk has room.",
          e);
    }
  }

  /** Fails now, before long work, if the file plainly cannot be written. */
  public static void requireWritable(Path file) {
    Path folder = file.toAbsolutePath().getParent();
    if (Files.isDirectory(file)) {
      throw new InputException("Cannot write " + file + ": it is a folder. Name a file.");
    }
    if (folder == null || !Files.isDirectory(folder)) {
      throw new InputException(
          "Cannot write " + file + ": its folder does not exist. Create the folder first.");
    }
  }

  /** Whether writing the one would replace the other, however they are spelt or linked. */
  public static boolean isSame(Path one, Path other) {
    try {
      return one.toAbsolutePath().normalize().equals(other.toAbsolutePath().normalize())
          || (Files.isRegularFile(one) && Files.isSameFile(one, other));
    } catch (IOException otherIsNotThere) {
      return false;
    }
  }
}
