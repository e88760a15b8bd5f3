package org.groupeval.internal.summary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;

/** Numbers texts in the order in which they first come. */
public final class Names {
  /**
   * A hash table of numbers from 1. It is looked up for every row, and a map's nodes would lie all
   * over memory.
   */
  private int[] slots = new int[16];

  private final List<String> texts = new ArrayList<>();

  public int number(String text) {
    int slot = slotOf(text);
    if (slots[slot] > 0) {
      return slots[slot] - 1;
    }
    texts.add(text);
    slots[slot] = texts.size();
    if (4 * texts.size() > slots.length) {
      slots = new int[2 * slots.length];
      for (int number = 0; number < texts.size(); number++) {
        slots[slotOf(texts.get(number))] = number + 1;
      }
    }
    return texts.size() - 1;
  }

  private int slotOf(String text) {
    int slot = (text.hashCode() * 0x9e3779b9) >>> Integer.numberOfLeadingZeros(slots.length - 1);
    while (slots[slot] > 0 && !texts.get(slots[slot] - 1).equals(text)) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  List<String> unknown(List<String> candidates) {
    return candidates.stream().filter(text -> slots[slotOf(text)] == 0).toList();
  }

  int size() {
    return texts.size();
  }

  /** The texts with whole numbers first, in numeric order, then the rest alphabetically. */
  public List<String> sorted() {
    List<String> digits = new ArrayList<>();
    List<String> words = new ArrayList<>();
    for (String text : texts) {
      (allDigits(text) ? digits : words).add(text);
    }
    digits.sort((a, b) -> a.length() == b.length() ? a.compareTo(b) : a.length() - b.length());
    Collections.sort(words);
    digits.addAll(words);
    return List.copyOf(digits);
  }

  public static List<String> sorted(Collection<String> texts) {
    Names names = new Names();
    texts.forEach(names::number);
    return names.sorted();
  }

  /** For each number, where its text stands in {@code sorted}. */
  public int[] ranks(List<String> sorted) {
    int[] ranks = new int[sorted.size()];
    for (int rank = 0; rank < ranks.length; rank++) {
      ranks[number(sorted.get(rank))] = rank;
    }
    return ranks;
  }

  private static boolean allDigits(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) < '0' || text.charAt(i) > '9') {
        return false;
      }
    }
    return true;
  }
}
