package org.groupeval.internal.splitting;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Deals groups into folds so that every fold has about the same share of the rows and of each
 * class. It starts from a random deal and keeps improving it, so seeds give different folds.
 */
final class FoldBalancer {
  private static final int TRIES_PER_GROUP = 40;
  private static final int MOST_TRIES = 400_000;
  private static final double NOISE = 1e-12;

  /** For each group, its share of each class that it has; the last "class" is all rows. */
  private final List<Map<Integer, Double>> shares = new ArrayList<>();

  private final List<Map<Integer, Double>> filled = new ArrayList<>();
  private final int[] foldOfGroup;
  private final int[] groupsInFold;
  private final int allRows;

  FoldBalancer(int[] groupOfRow, int groups, int[] classOfRow, int folds) {
    allRows = Arrays.stream(classOfRow).max().orElse(0) + 1;
    double[] totals = new double[allRows];
    Arrays.stream(classOfRow).forEach(label -> totals[label]++);
    IntStream.range(0, groups).forEach(group -> shares.add(new TreeMap<>()));
    IntStream.range(0, folds).forEach(fold -> filled.add(new HashMap<>()));
    // Scaled so that size weighs as much as all the classes together.
    double sizeShare = Math.sqrt(allRows) / groupOfRow.length;
    for (int row = 0; row < groupOfRow.length; row++) {
      shares.get(groupOfRow[row]).merge(classOfRow[row], 1 / totals[classOfRow[row]], Double::sum);
      shares.get(groupOfRow[row]).merge(allRows, sizeShare, Double::sum);
    }
    foldOfGroup = new int[groups];
    groupsInFold = new int[folds];
  }

  int[] balance(int[] order, Random random) {
    for (int place = 0; place < order.length; place++) {
      put(order[place], place % groupsInFold.length, 1);
    }
    long tries = Math.min(MOST_TRIES, (long) TRIES_PER_GROUP * order.length);
    for (int attempt = 0; attempt < tries; attempt++) {
      int group = random.nextInt(order.length);
      int other = random.nextInt(order.length);
      int from = foldOfGroup[group];
      int to = foldOfGroup[other];
      if (from == to) {
        continue;
      }
      double change = move(group, to);
      if (change < -NOISE && groupsInFold[from] > 0) {
        continue;
      }
      if (change + move(other, from) > -NOISE) {
        move(group, from);
        move(other, to);
      }
    }
    return foldOfGroup;
  }

  /** Returns the change in the sum of squared shares, which is least when folds are even. */
  private double move(int group, int fold) {
    return put(group, foldOfGroup[group], -1) + put(group, fold, 1);
  }

  private double put(int group, int fold, int sign) {
    double change = 0;
    for (Map.Entry<Integer, Double> entry : shares.get(group).entrySet()) {
      double share = sign * entry.getValue();
      double after = filled.get(fold).merge(entry.getKey(), share, Double::sum);
      change += share * (2 * after - share);
    }
    foldOfGroup[group] = fold;
    groupsInFold[fold] += sign;
    return change;
  }
}
