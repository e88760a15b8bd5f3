package org.groupeval.weka.gui;

import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JScrollPane;
import javax.swing.JTextPane;
import javax.swing.text.BadLocationException;
import javax.swing.text.SimpleAttributeSet;
import javax.swing.text.StyleConstants;
import javax.swing.text.StyledDocument;
import org.groupeval.internal.text.Page;
import org.groupeval.internal.text.PlainText;
import org.groupeval.internal.text.Text;

/** A report's page on screen, with verdicts and warnings in the colours of the HTML page. */
final class PageView extends JScrollPane {
  private static final long serialVersionUID = 1L;
  private static final Map<Page.Style, Color> BACKGROUNDS =
      Map.of(
          Page.Style.SHOWN,
          new Color(0xdff2e7),
          Page.Style.REFUTED,
          new Color(0xfbe3da),
          Page.Style.VERDICT,
          new Color(0xe9ecef),
          Page.Style.WARNING,
          new Color(0xfff1d6));

  private final JTextPane text = new JTextPane();

  PageView() {
    text.setEditable(false);
    text.setBackground(Color.WHITE);
    text.setBorder(BorderFactory.createEmptyBorder(6, 8, 6, 8));
    setViewportView(text);
    // Room for a table of 80 columns.
    setPreferredSize(
        new Dimension(
            text.getFontMetrics(new Font(Font.MONOSPACED, Font.PLAIN, 12)).charWidth('0')
                    * Text.WIDTH
                + 44,
            480));
  }

  void show(Page page) {
    text.setText("");
    for (Page.Section section : page.sections()) {
      if (section.headedInText()) {
        append(section.heading(), style(true, 6));
      }
      for (Page.Block block : section.blocks()) {
        SimpleAttributeSet style = style(false, block instanceof Page.Table ? 0 : 4);
        if (block instanceof Page.Paragraph paragraph) {
          Optional.ofNullable(BACKGROUNDS.get(paragraph.style()))
              .ifPresent(color -> StyleConstants.setBackground(style, color));
          append(Text.printable(paragraph.text()), style);
        } else {
          StyleConstants.setFontFamily(style, Font.MONOSPACED);
          StyleConstants.setFontSize(style, 12);
          append("\n" + PlainText.table((Page.Table) block), style);
        }
      }
    }
    text.setCaretPosition(0);
  }

  /** Just a message. */
  void show(String message) {
    show(
        new Page(
            "",
            List.of(
                new Page.Section("", false, Page.paragraphs(Page.Style.PLAIN, List.of(message))))));
  }

  private static SimpleAttributeSet style(boolean bold, float above) {
    SimpleAttributeSet style = new SimpleAttributeSet();
    StyleConstants.setForeground(style, new Color(0x1c2530));
    StyleConstants.setBold(style, bold);
    StyleConstants.setSpaceAbove(style, above);
    return style;
  }

  private void append(String words, SimpleAttributeSet style) {
    StyledDocument document = text.getStyledDocument();
    int start = document.getLength();
    try {
      document.insertString(start, words + "\n", style);
    } catch (BadLocationException e) {
      throw new IllegalStateException(e);
    }
    document.setParagraphAttributes(start, words.length() + 1, style, true);
  }
}
