package org.groupeval.internal.text;

import java.math.BigDecimal;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.groupeval.Warning;

/** What class labels and group ids look like to a person. */
public final class Labels {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d{1,30}[.,]?\\d{0,30}|[.,]\\d{1,30})([eE][-+]?\\d{1,3})?");

  /** In capitals, ALL is a leukaemia. */
  private static final Pattern TOTAL =
      Pattern.compile(
          "((?iu:(grand"
              + " |sub-?)?totals?|sum|summe|gesamt(ergebnis|summe)?|overall|average|avg|mean|total"
              + " (général|general|geral)|totale( complessivo)?|(eind)?totaal|(общий"
              + " )?итого?|总计|合计|総計|合計)|[Aa]ll):?");

  /** A spreadsheet's errors, such as #REF!, and its #N/A in other languages. */
  public static final String SHEET_ERROR = "#¡?[\\p{Lu}/0]+[!?]|#(NV|N/[BD]|N/DISP|Н/Д)";

  private static final int MOST_CATEGORIES = 20;
  private static final Pattern WORDS = Pattern.compile("[\\p{L},.]\\s+\\p{L}|\\p{IsHan}{6}");

  private static final Set<String> MISSING =
      Set.of("", "NA", "N/A", "n/a", "#N/A", "<NA>", "?", "NaN", "nan", "NULL", "null", "\\N");

  private static final Pattern NUMBERED = Pattern.compile("(?:(\\p{L}+)[-_ ]?)?0*(\\d+)(?:\\.0)?");

  private Labels() {}

  /** Whether a text is what some program writes for a missing value. */
  public static boolean isMissingMark(String text) {
    return text.length() <= 4 && MISSING.contains(text);
  }

  /** For true classes from a host's own loader, which keeps spaces and takes NA for a class. */
  public static List<Warning> ofLoadedClasses(Stream<String> truths) {
    List<String> classes = truths.distinct().toList();
    return Stream.of(
            classes.size() > 2 ? codeForNoLabel(classes).stream() : Stream.<Warning>empty(),
            classes.stream()
                // Activity data often has a real class called null.
                .filter(label -> isMissingMark(label) && !label.equalsIgnoreCase("null"))
                .limit(1)
                .map(Labels::missingAsClass),
            twins(classes, Labels::withoutSlips).map(Labels::classesAlike).stream())
        .flatMap(found -> found)
        .toList();
  }

  /** A model that was trained on unlabelled rows predicts their code, as it would a real class. */
  public static List<Warning> codeForNoLabel(List<String> classes) {
    return classes.stream()
        .filter(
            label -> label.matches("(?i)<?unk>?|unlabell?ed|unscored|no.?label|unknown|missing"))
        .limit(1)
        .map(
            label ->
                new Warning(
                    // Spoken commands and faults of circuit boards have real classes of these
                    // names.
                    label.matches("(?i)unknown|missing")
                        ? Warning.Code.NOT_CHECKED
                        : Warning.Code.ODD_LABELS,
                    Text.quote(label)
                        + " counts as a true class. If it stands for no label, the scores are"
                        + " wrong: remove those rows."))
        .toList();
  }

  /** Yes is yes, but case tells A from a, and the vowel of hId from that of hid. */
  private static String withoutSlips(String label) {
    String bare = label.strip();
    return bare.matches("\\p{Lu}(\\P{Lu}+|\\P{Ll}+)") ? bare.toLowerCase(Locale.ROOT) : bare;
  }

  private static Warning missingAsClass(String mark) {
    return new Warning(
        Warning.Code.ODD_LABELS,
        Text.quote(mark)
            + " counts as a true class. If it stands for no label, the scores are wrong: remove"
            + " those rows, or load the file with it as the missing value.");
  }

  /** Whether an id is a word that heads a line of sums. */
  public static boolean isTotal(String id) {
    return TOTAL.matcher(id).matches();
  }

  /** Whether a column's distinct values are many, seldom repeated, and mostly of several words. */
  public static boolean areTexts(List<String> values, int rows) {
    return values.size() > Math.max(MOST_CATEGORIES, rows / 4)
        && values.stream().filter(value -> WORDS.matcher(value).find()).count() > values.size() / 2;
  }

  /** Whether a label is a number. */
  public static boolean isNumber(String label) {
    return NUMBER.matcher(label).matches();
  }

  /** Whether a label is a number that is not whole. */
  public static boolean isFraction(String label) {
    return isNumber(label) && number(label).scale() > 0;
  }

  /** The same text for labels that differ only in letter case, a full stop or notation. */
  public static String looks(String label) {
    String bare = Normalizer.normalize(label.strip(), Normalizer.Form.NFKC);
    if (isNumber(bare)) {
      return number(bare).toString();
    }
    return (bare.endsWith(".") ? bare.substring(0, bare.length() - 1) : bare)
        .toLowerCase(Locale.ROOT);
  }

  /** A warning if some of these distinct classes look like one. */
  public static Optional<Warning> lookAlikes(Collection<String> classes) {
    return twins(classes, Labels::looks).map(Labels::classesAlike);
  }

  private static Warning classesAlike(String pairs) {
    return new Warning(
        Warning.Code.ODD_LABELS,
        "These true labels look alike, and count as different classes: "
            + pairs
            + ". If they are one class, spell them the same.");
  }

  /** The same text for P01, p-1 and "p001 ", or for 6 and 6.0; but 1.1 is not 1.10. */
  private static String spelling(String id) {
    String bare = id.strip().toLowerCase(Locale.ROOT);
    Matcher numbered = NUMBERED.matcher(bare);
    return numbered.matches()
        ? Objects.requireNonNullElse(numbered.group(1), "") + numbered.group(2)
        : bare;
  }

  /** The same text for ids that two files may have written for one group. */
  public static String idLooks(String id) {
    return spelling(looks(id));
  }

  /** A warning if some of these distinct group ids differ only in how they are written. */
  public static Optional<Warning> lookAlikeIds(Collection<String> ids) {
    return twins(ids, Labels::spelling)
        .map(
            pairs ->
                new Warning(
                    Warning.Code.ODD_IDS,
                    "These ids differ only in how they are written, and count as different groups: "
                        + pairs
                        + ". If they are one group, intervals are too narrow and a split can put it"
                        + " in both training and test. Spell them the same."));
  }

  /** The first few pairs with the same looks, in words. */
  private static Optional<String> twins(Collection<String> texts, UnaryOperator<String> looks) {
    Map<String, String> byLooks = new HashMap<>();
    List<String> twins = new ArrayList<>();
    for (String text : texts) {
      String twin = byLooks.putIfAbsent(looks.apply(text), text);
      if (twin != null) {
        twins.add(
            Stream.of(twin, text).sorted().map(Text::quote).collect(Collectors.joining(" / ")));
      }
    }
    return twins.isEmpty()
        ? Optional.empty()
        : Optional.of(Text.list(twins.stream().sorted().toList(), 3));
  }

  private static BigDecimal number(String label) {
    return new BigDecimal(label.replace(',', '.')).stripTrailingZeros();
  }
}
