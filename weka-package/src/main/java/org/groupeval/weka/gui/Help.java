package org.groupeval.weka.gui;

import java.awt.Component;
import java.awt.Dimension;
import java.util.List;
import org.groupeval.internal.text.Page;

/** What the dialog's Help button shows. */
final class Help {
  private static final List<List<String>> TOPICS =
      List.of(
          List.of(
              "The group",
              "Rows from one patient or subject are alike, so 1,000 rows from 10 people say much"
                  + " less than 1,000 people would. Choose the attribute that says who a row comes"
                  + " from. Each person's rows then stay on one side of every split, and the"
                  + " intervals count people, not rows."),
          List.of(
              "Your question",
              "'How good is it?' gives scores, each with the range in which the score on new people"
                  + " plausibly lies. 'Does it beat a score?' tests against a benchmark, such as"
                  + " 80%. 'Is it as good as another?' compares two on the same rows. Choose the"
                  + " question, the metric and the numbers before you see any results."),
          List.of(
              "The margin",
              "Two models never score exactly alike, so say how much worse would still be good"
                  + " enough. A margin of 2% accepts an accuracy of 88% in place of 90%."),
          List.of(
              "The answer",
              "Shown: the claim holds. Refuted: its opposite holds. Unsettled: the data cannot"
                  + " tell, and more people may settle it. Read the warnings below a verdict. If it"
                  + " is called fragile, press 'Confirm with guarded'."),
          List.of(
              "A model that is already trained",
              "Under 'The model', choose a model from the result list or a file, then a test file"
                  + " of other people. That is the strongest kind of evidence, since it is about"
                  + " the very model that you will use."));

  private Help() {}

  static void show(Component parent) {
    PageView view = new PageView();
    view.show(
        new Page(
            "",
            TOPICS.stream()
                .map(
                    topic ->
                        new Page.Section(
                            topic.get(0),
                            true,
                            Page.paragraphs(Page.Style.PLAIN, topic.subList(1, 2))))
                .toList()));
    view.setPreferredSize(new Dimension(600, 480));
    Dialogs.window(parent, "Help on grouped evaluation", view).setVisible(true);
  }
}
