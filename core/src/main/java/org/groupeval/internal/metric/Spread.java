package org.groupeval.internal.metric;

/** How evenly each of several amounts is spread over groups. */
final class Spread {
  private final Tally current;
  private final double[] sums;
  private final double[] squares;
  private final int[] holders;
  private final double[] filled;

  Spread(int amounts) {
    current = new Tally(amounts);
    sums = new double[amounts];
    squares = new double[amounts];
    holders = new int[amounts];
    filled = new double[amounts];
  }

  void add(int amount, double weight) {
    current.add(amount, weight);
  }

  /** Ends a group that has this weight in all. */
  void endGroup(double size) {
    for (int i = 0; i < current.size(); i++) {
      int amount = current.slot(i);
      double weight = current.amount(amount);
      sums[amount] += weight;
      squares[amount] += weight * weight;
      holders[amount]++;
      filled[amount] += weight * weight / size;
    }
    current.clear();
  }

  /** The share of its group that a typical part of it fills. */
  double purity(int amount) {
    return Math.min(1, filled[amount] / sums[amount]);
  }

  double total(int amount) {
    return sums[amount];
  }

  /** The number of groups that hold any of it. */
  int holders(int amount) {
    return holders[amount];
  }

  /** (sum x)^2 / sum x^2: the number of equal groups that would be as even. */
  double effectiveGroups(int amount) {
    return squares[amount] > 0 ? sums[amount] * sums[amount] / squares[amount] : holders[amount];
  }
}
