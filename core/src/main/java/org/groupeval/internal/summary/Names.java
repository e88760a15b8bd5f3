package org.groupeval.internal.summary;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers texts in the order in which they first come. */
public final class Names {
  private final Map<String, Integer> numbers = new HashMap<>();
  private final List<String> texts = new ArrayList<>();

  public int number(String text) {
    Integer known = numbers.get(text);
    if (known != null) {
      return known;
    }
    numbers.put(text, texts.size());
    texts.add(text);
    return texts.size() - 1;
  }

  List<String> unknown(List<String> candidates) {
    return candidates.stream().filter(text -> !numbers.containsKey(text)).toList();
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
