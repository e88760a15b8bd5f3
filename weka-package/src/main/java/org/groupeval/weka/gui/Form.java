package org.groupeval.weka.gui;

import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.front.SharedOption.Choice;
import org.groupeval.internal.text.Text;

/** Labelled fields, each named after the command-line flag that it stands for. */
final class Form extends JPanel {
  private static final long serialVersionUID = 1L;

  /** Swing would draw text that starts with an html tag as HTML. */
  private record Item(Choice choice) {
    static Item[] of(List<Choice> choices) {
      return choices.stream().map(Item::new).toArray(Item[]::new);
    }

    @Override
    public String toString() {
      String plain = Text.shorten(Text.printable(choice.words()), 60);
      return plain.startsWith("<") ? " " + plain : plain;
    }
  }

  private final transient Map<String, JComponent> fields = new LinkedHashMap<>();
  private final transient Map<String, JLabel> labels = new HashMap<>();
  private transient Runnable onChange = () -> {};
  private int rows;

  Form() {
    super(new GridBagLayout());
    setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
  }

  /** Runs now, and after every change, to enable just the fields that apply. */
  void onChange(Runnable update) {
    onChange = update;
    update.run();
  }

  void heading(String text) {
    JLabel label = new JLabel(text);
    label.setFont(label.getFont().deriveFont(Font.BOLD));
    GridBagConstraints place = place(0);
    place.gridwidth = 2;
    place.insets.top = rows == 0 ? 2 : 10;
    add(label, place);
    rows++;
  }

  /** An option from the shared table. */
  void add(SharedOption option) {
    add(option, option.field().choices());
  }

  /** The same with other choices. */
  void add(SharedOption option, List<Choice> choices) {
    SharedOption.Field field = option.field();
    if (field.choices().isEmpty()) {
      text(option.id(), field.label(), field.tip(), field.initial());
    } else {
      choice(option.id(), field.label(), field.tip(), choices);
    }
  }

  void choice(String flag, String label, String tip, List<Choice> choices) {
    JComboBox<Item> box = new JComboBox<>(Item.of(choices));
    box.setMaximumRowCount(20);
    box.addActionListener(event -> onChange.run());
    row(flag, label, tip, box);
  }

  void tick(String flag, String label, String tip) {
    JCheckBox box = new JCheckBox();
    box.addActionListener(event -> onChange.run());
    row(flag, label, tip, box);
  }

  void text(String flag, String label, String tip, String value) {
    JTextField field = new JTextField(value, 12);
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                onChange.run();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                onChange.run();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                onChange.run();
              }
            });
    row(flag, label, tip, field);
  }

  void row(String flag, String text, String tip, JComponent field) {
    JLabel label = new JLabel(text);
    label.setLabelFor(field);
    label.setFont(label.getFont().deriveFont(Font.PLAIN));
    String wrapped = "<html><p style='width:280px'>" + tip;
    label.setToolTipText(wrapped);
    field.setToolTipText(wrapped);
    field.setName(flag);
    fields.put(flag, field);
    labels.put(flag, label);
    add(label, place(0));
    add(field, place(1));
    rows++;
  }

  private GridBagConstraints place(int column) {
    return new GridBagConstraints(
        column,
        rows,
        1,
        1,
        column,
        0,
        GridBagConstraints.WEST,
        GridBagConstraints.HORIZONTAL,
        new Insets(2, 4, 2, 4),
        0,
        0);
  }

  private JComponent field(String flag) {
    return Objects.requireNonNull(fields.get(flag), flag);
  }

  String get(String flag) {
    JComponent field = field(flag);
    if (field instanceof JCheckBox box) {
      return box.isSelected() ? "yes" : "";
    }
    return field instanceof JComboBox<?> box && box.getSelectedItem() instanceof Item item
        ? item.choice().value()
        : field instanceof JTextField text ? text.getText().strip() : "";
  }

  /** A value that a list does not have is ignored. */
  void set(String flag, String value) {
    if (fields.get(flag) instanceof JComboBox<?> box) {
      IntStream.range(0, box.getItemCount())
          .filter(i -> box.getItemAt(i) instanceof Item item && item.choice().value().equals(value))
          .findFirst()
          .ifPresent(box::setSelectedIndex);
    } else if (fields.get(flag) instanceof JTextField text) {
      text.setText(value);
    } else if (fields.get(flag) instanceof JCheckBox box) {
      box.setSelected(!value.isEmpty());
    }
  }

  @SuppressWarnings("unchecked") // Only choice() makes combo boxes.
  void offer(String flag, List<Choice> choices) {
    String chosen = get(flag);
    ((JComboBox<Item>) field(flag)).setModel(new DefaultComboBoxModel<>(Item.of(choices)));
    set(flag, chosen);
  }

  void relabel(String flag, String text) {
    Objects.requireNonNull(labels.get(flag)).setText(text);
  }

  void enable(String flag, boolean applies) {
    field(flag).setEnabled(applies);
    Objects.requireNonNull(labels.get(flag)).setEnabled(applies);
  }

  Set<String> flags() {
    return fields.keySet();
  }

  /** The same for every field that is a shared option. */
  List<String> sharedWords() {
    return words(
        Arrays.stream(SharedOption.values())
            .map(SharedOption::id)
            .filter(fields::containsKey)
            .toArray(String[]::new));
  }

  /** "-flag value" for each of these that applies and is filled in. */
  List<String> words(String... flags) {
    return Arrays.stream(flags)
        .filter(flag -> field(flag).isEnabled() && !get(flag).isEmpty())
        .flatMap(
            flag ->
                field(flag) instanceof JCheckBox
                    ? Stream.of("-" + flag)
                    : Stream.of("-" + flag, get(flag)))
        .toList();
  }
}
