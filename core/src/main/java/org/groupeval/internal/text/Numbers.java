package org.groupeval.internal.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.groupeval.InputException;

/** Numbers for people, the same in every locale. */
public final class Numbers {
  private static final int DECIMALS = 4;
  private static final int MOST_DECIMALS = 12;

  private Numbers() {}

  /** Four decimals, or more where four would show a score as exactly 0 or 1 that is not. */
  public static String score(double value) {
    double nearest = Math.rint(value);
    return Math.abs(nearest) <= 1 && Math.abs(value - nearest) > 1e-11
        ? apart(value, nearest)
        : fixed(value, DECIMALS);
  }

  /** An amount in the user's units, which may be of any size. */
  public static String amount(double value) {
    double size = Math.abs(value);
    if (size != 0 && size < 1e-5) {
      return scientific(value);
    }
    return size != 0 && size < 0.01
        ? significant(value, 3)
        : fixed(value, size < 1e3 ? DECIMALS : size < 1e6 ? 1 : 0);
  }

  /** Such as "0.7745 to 0.8495". */
  public static String ends(double lower, double upper) {
    return score(lower) + " to " + score(upper);
  }

  /** Four decimals, or as many as it takes to see on which side of {@code other} it lies. */
  public static String apart(double value, double other) {
    int decimals = DECIMALS;
    while (decimals < MOST_DECIMALS
        && value != other
        && Math.abs(value - other) < Math.pow(10, -decimals)) {
      decimals++;
    }
    return fixed(value, decimals);
  }

  /** Exactly this many decimals. */
  public static String fixed(double value, int decimals) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    if (Math.abs(value) >= 1e15) {
      return scientific(value);
    }
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
  }

  /** A number that the user gave, without padding or rounding noise. */
  public static String plain(double value) {
    return significant(value, 10);
  }

  /** At most this many significant digits. */
  public static String significant(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
    return Math.abs(rounded.scale()) > 20 ? rounded.toString() : rounded.toPlainString();
  }

  /** 0.95 as "95%". */
  public static String percent(double share) {
    return significant(100 * share, 6) + "%";
  }

  /** The nearest whole number, with commas between thousands. */
  public static String whole(double value) {
    StringBuilder digits = new StringBuilder(Long.toString(Math.round(value)));
    for (int at = digits.length() - 3; at > (value < 0 ? 1 : 0); at -= 3) {
      digits.insert(at, ',');
    }
    return digits.toString();
  }

  /**
   * The number that a user typed as the value of {@code what}, with a decimal point or comma, or as
   * a percentage.
   */
  public static double typed(String what, String text) {
    if (text.strip().matches("[^%]*\\d ?%")) {
      return BigDecimal.valueOf(typed(what, text.replace('%', ' '))).movePointLeft(2).doubleValue();
    }
    if (!text.strip().matches("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eE][-+]?\\d+)?")) {
      throw new InputException(
          "The value of " + what + " must be a number, but is " + Text.quote(text) + ".");
    }
    if (text.strip().matches("[-+]?[1-9]\\d{0,2},\\d{3}")) {
      throw new InputException(
          "The value of "
              + what
              + ", "
              + Text.quote(text)
              + ", could be a decimal number or have a thousands separator. Write it without the"
              + " comma, or with a point.");
    }
    return Double.parseDouble(text.strip().replace(',', '.'));
  }

  /** The whole number that a user typed as the value of {@code what}. */
  public static long typedWhole(String what, String text) {
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw new InputException(
          "The value of "
              + what
              + " must be a whole number in plain digits, but is "
              + Text.quote(text)
              + ".",
          e);
    }
  }

  /** A p-value with enough digits to see on which side of alpha it lies. */
  public static String pValue(double p, double alpha) {
    return p < 1e-4 && alpha >= 1e-4 ? "p < 0.0001" : "p = " + apart(p, alpha);
  }

  private static String scientific(double value) {
    return String.format(Locale.ROOT, "%.2e", value);
  }
}
