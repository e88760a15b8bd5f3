package org.groupeval.validation;

import org.apache.commons.math3.distribution.NormalDistribution;

/** The standard normal distribution. */
final class Normal {
  private static final NormalDistribution STANDARD = new NormalDistribution(null, 0, 1);

  private Normal() {}

  static double cdf(double z) {
    return STANDARD.cumulativeProbability(z);
  }

  static double quantile(double share) {
    return STANDARD.inverseCumulativeProbability(share);
  }
}
