package org.groupeval.internal.text;

import java.util.Locale;
import java.util.regex.Pattern;

/** What a column's name says of its role. */
public final class ColumnNames {
  private static final String ID = "(id|ids|no|nr|num|number|code|name|key|index|idx)";
  private static final Pattern SUBJECT =
      Pattern.compile(
          ID
              + "?(subject|subj|sub|sujet|patient|pat|pt|paciente|participant|proband|person|user|speaker|talker|signer|writer|author|volunteer|individual|respondent|donor|animal|mouse|rat|cow|driver|student|child|infant|customer|client|athlete|player|pid|sid|uid|usubjid|mrn)s?"
              + ID
              + "?");
  private static final Pattern PLACE =
      Pattern.compile(
          "(school|class|classroom|site|cent(er|re)|hospital|clinic|ward|district|country|village|household|family|farm|herd|litter|cage|study|cohort|lab|team)"
              + ID
              + "?");
  private static final Pattern OCCASION =
      Pattern.compile(
          "(visit|session|record(ing)?|trial|run|rep(eat|etition)?|day|date|week|month|night|time(point)?|wave|period|encounter|admission|stay|exam|eye|side|laterality|series|ear|lesion|slide|slice|scan|image|img|video|clip|utterance|segment|window|sample|file|path|activity|task|condition|rec|take|block|epoch|phase|gesture|exercise|posture|position|view|hand|foot|leg|knee|limb|tooth|device|sensor|scanner|modality|reader|rater)s?"
              + ID
              + "?");

  private static final Pattern ITEM =
      Pattern.compile(
          "(image|img|file|path|(image|img|file)(file|path)|question|q|doc|document|item|sample|example|instance|row|utterance|clip|scan)"
              + ID
              + "?|id|idx|index|uuid");

  private ColumnNames() {}

  /** Such as a patient or a speaker. A binarised one, "subject=s01", is not. */
  public static boolean isSubject(String name) {
    return !name.contains("=") && SUBJECT.matcher(letters(name)).matches();
  }

  /** Such as a site. Subjects are often numbered anew in each, and a split by them is sound. */
  public static boolean isPlace(String name) {
    return PLACE.matcher(letters(name)).matches();
  }

  /** Such as a visit or a file, of which one subject often has several. */
  public static boolean isOccasion(String name) {
    return OCCASION.matcher(letters(name)).matches();
  }

  /** Such as an image or a question, which is usually one row. */
  public static boolean isItem(String name) {
    return ITEM.matcher(letters(name)).matches();
  }

  /** An id, with no word of what. */
  public static boolean isBareId(String name) {
    return letters(name).matches("id|name");
  }

  public static String letters(String name) {
    return name.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "");
  }
}
