package org.groupeval.internal.csv;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Recent fields by their characters, so that a recurring id or label is tidied only once. */
final class FieldCache {
  private static final int BITS = 14;
  private static final int LONGEST = 64;

  private final @Nullable Field[] fields = new Field[1 << BITS];

  /** A text's hash, from that of all but its last character; 0 for no text. */
  static int hash(int before, char last) {
    return 131 * before + last;
  }

  Field field(char[] buffer, int offset, int count, int hash) {
    if (count > LONGEST) {
      return new Field(Arrays.copyOfRange(buffer, offset, offset + count));
    }
    int slot = (hash * 0x9e3779b9) >>> (Integer.SIZE - BITS);
    Field first = fields[slot];
    if (first != null && holds(first, buffer, offset, count)) {
      return first;
    }
    // Two slots for each hash, so that two values that share one do not evict each other in turns.
    Field second = fields[slot ^ 1];
    if (second != null && holds(second, buffer, offset, count)) {
      return second;
    }
    Field field = new Field(Arrays.copyOfRange(buffer, offset, offset + count));
    if (first != null) {
      fields[slot ^ 1] = first;
    }
    fields[slot] = field;
    return field;
  }

  /** On texts this short, a plain loop beats {@link Arrays#equals}. */
  private static boolean holds(Field field, char[] buffer, int offset, int count) {
    char[] raw = field.raw;
    if (raw.length != count) {
      return false;
    }
    int difference = 0;
    for (int i = 0; i < count; i++) {
      difference |= raw[i] ^ buffer[offset + i];
    }
    return difference == 0;
  }
}
