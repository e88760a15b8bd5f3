package org.groupeval.weka.gui;

import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.GridLayout;
import java.awt.Insets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.ButtonGroup;
import javax.swing.DefaultComboBoxModel;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JRadioButton;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.UIManager;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;
import org.groupeval.InputException;
import org.groupeval.internal.front.GivenOptions;
import org.groupeval.internal.front.SharedOption;
import org.groupeval.internal.front.SharedOption.Choice;
import org.groupeval.internal.text.Text;
import org.groupeval.weka.internal.data.NameLists;

/**
 * Labelled fields, each named after the command-line flag that it stands for. Only those that apply
 * are shown.
 */
final class Form extends JPanel {
  private static final long serialVersionUID = 1L;
  private static final Color ERROR = new Color(0xc02000);

  /** Swing would draw text that starts with an html tag as HTML. */
  private record Item(Choice choice) {
    static Item[] of(List<Choice> choices) {
      return choices.stream().map(Item::new).toArray(Item[]::new);
    }

    @Override
    public String toString() {
      return Dialogs.plain(choice.words(), 48);
    }
  }

  /** A field, and the line below it for a remark or an error. */
  private record Row(
      JLabel label,
      JComponent field,
      JTextArea remark,
      Supplier<String> value,
      Consumer<String> setter) {}

  private final transient Map<String, Row> rows = new LinkedHashMap<>();
  private final transient Set<String> unused = new HashSet<>();
  private transient Runnable onChange = () -> {};
  private int line;

  Form() {
    super(new GridBagLayout());
    setBorder(BorderFactory.createEmptyBorder(4, 8, 4, 8));
  }

  /** Runs now, and after every change. */
  void onChange(Runnable update) {
    onChange = update;
    update.run();
  }

  private void changed() {
    rows.values().stream()
        .map(Row::remark)
        .filter(remark -> remark.getForeground().equals(ERROR))
        .forEach(remark -> remark.setVisible(false));
    onChange.run();
  }

  void heading(String text) {
    JLabel label = new JLabel(text);
    label.setFont(label.getFont().deriveFont(Font.BOLD));
    GridBagConstraints place = place(0);
    place.gridwidth = 2;
    place.insets.top = line == 0 ? 2 : 8;
    add(label, place);
    line++;
  }

  /** An option from the shared table. */
  void add(SharedOption option) {
    add(option, option.field().choices());
  }

  /** The same with other choices. */
  void add(SharedOption option, List<Choice> choices) {
    SharedOption.Field field = option.field();
    if (option.value().isEmpty()) {
      tick(option.id(), field.label(), field.tip());
    } else if (field.choices().isEmpty()) {
      text(option.id(), field.label(), field.tip(), field.initial());
    } else {
      choice(option.id(), field.label(), field.tip(), choices);
    }
  }

  /** A value that the list does not have is ignored when it is set. */
  void choice(String flag, String label, String tip, List<Choice> choices) {
    JComboBox<Item> box = new JComboBox<>(Item.of(choices));
    box.setMaximumRowCount(20);
    box.addActionListener(event -> changed());
    row(
        flag,
        label,
        tip,
        box,
        () -> box.getSelectedItem() instanceof Item item ? item.choice().value() : "",
        value ->
            IntStream.range(0, box.getItemCount())
                .filter(i -> box.getItemAt(i).choice().value().equals(value))
                .findFirst()
                .ifPresent(box::setSelectedIndex));
  }

  void radio(String flag, String label, String tip, List<Choice> choices) {
    JPanel panel = new JPanel(new GridLayout(0, 1));
    ButtonGroup group = new ButtonGroup();
    Map<String, JRadioButton> buttons = new HashMap<>();
    for (Choice choice : choices) {
      JRadioButton button = new JRadioButton(choice.words(), buttons.isEmpty());
      button.setActionCommand(choice.value());
      button.addActionListener(event -> changed());
      buttons.put(choice.value(), button);
      group.add(button);
      panel.add(button);
    }
    row(
        flag,
        label,
        tip,
        panel,
        () -> group.getSelection().getActionCommand(),
        value ->
            Optional.ofNullable(buttons.get(value)).ifPresent(button -> button.setSelected(true)));
  }

  void tick(String flag, String label, String tip) {
    JCheckBox box = new JCheckBox();
    box.addActionListener(event -> changed());
    row(
        flag,
        label,
        tip,
        box,
        () -> box.isSelected() ? "yes" : "",
        value -> box.setSelected(!value.isEmpty()));
  }

  void text(String flag, String label, String tip, String value) {
    JTextField field = watched(value);
    row(flag, label, tip, field, () -> field.getText().strip(), field::setText);
  }

  /** Text, with a button that fills it in. */
  void text(
      String flag, String label, String tip, String button, Supplier<Optional<String>> picker) {
    JTextField field = watched("");
    JPanel panel = new JPanel(new BorderLayout(4, 0));
    panel.add(field, BorderLayout.CENTER);
    panel.add(
        Dialogs.button(button, tip, () -> picker.get().ifPresent(field::setText)),
        BorderLayout.EAST);
    row(flag, label, tip, panel, () -> field.getText().strip(), field::setText);
  }

  void file(String flag, String label, String tip, String... endings) {
    text(flag, label, tip, "Browse...", () -> Dialogs.open(this, endings).map(Path::toString));
  }

  /** The file that a field names, which must be there. */
  Path path(String flag) {
    Path file = GivenOptions.toPath(get(flag));
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          get(flag).isEmpty()
              ? "Choose the file."
              : "There is no such file. Check its name and folder.");
    }
    return file;
  }

  private JTextField watched(String value) {
    JTextField field = new JTextField(value, 12);
    field
        .getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                changed();
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                changed();
              }

              @Override
              public void changedUpdate(DocumentEvent event) {
                changed();
              }
            });
    return field;
  }

  /** A field that stands for no value. */
  void row(String flag, String text, String tip, JComponent field) {
    row(flag, text, tip, field, () -> "", value -> {});
  }

  private void row(
      String flag,
      String text,
      String tip,
      JComponent field,
      Supplier<String> value,
      Consumer<String> setter) {
    JLabel label = new JLabel(Dialogs.plain(text, 32));
    label.setLabelFor(field);
    label.setFont(label.getFont().deriveFont(Font.PLAIN));
    String wrapped = "<html><p style='width:280px'>" + tip;
    label.setToolTipText(wrapped);
    field.setToolTipText(wrapped);
    field.setName(flag);
    JTextArea remark = new JTextArea();
    remark.setName(flag + "-remark");
    remark.setEditable(false);
    remark.setFocusable(false);
    remark.setOpaque(false);
    remark.setFont(label.getFont());
    remark.setVisible(false);
    rows.put(flag, new Row(label, field, remark, value, setter));
    add(label, place(0));
    add(field, place(1));
    line++;
    add(remark, place(1));
    line++;
  }

  private GridBagConstraints place(int column) {
    return new GridBagConstraints(
        column,
        line,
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

  private Row row(String flag) {
    return Objects.requireNonNull(rows.get(flag), flag);
  }

  /** Empty where the field does not apply. */
  String get(String flag) {
    return unused.contains(flag) ? "" : typed(flag);
  }

  /** What a field holds, whether it applies or not. */
  String typed(String flag) {
    return row(flag).value().get();
  }

  void set(String flag, String value) {
    row(flag).setter().accept(value);
  }

  @SuppressWarnings("unchecked") // Only choice() makes combo boxes.
  void offer(String flag, List<Choice> choices) {
    String chosen = typed(flag);
    ((JComboBox<Item>) row(flag).field()).setModel(new DefaultComboBoxModel<>(Item.of(choices)));
    set(flag, chosen);
  }

  void relabel(String flag, String text) {
    row(flag).label().setText(text);
  }

  void use(String flag, boolean applies) {
    if (applies) {
      unused.remove(flag);
    } else {
      unused.add(flag);
    }
    show(flag, applies);
  }

  boolean applies(String flag) {
    return !unused.contains(flag);
  }

  /** A field that is folded away still counts. */
  void fold(String flag, boolean away) {
    show(flag, applies(flag) && !away);
  }

  private void show(String flag, boolean visible) {
    row(flag).field().setVisible(visible);
    row(flag).label().setVisible(visible);
    if (!visible) {
      row(flag).remark().setVisible(false);
    }
  }

  /** Writes below a field; nothing for empty text. */
  void remark(String flag, String text, boolean error) {
    JTextArea remark = row(flag).remark();
    remark.setText(Text.wrap(" ".repeat(Text.WIDTH - 54), text).replaceAll("(?m)^ +", "").strip());
    remark.setForeground(error ? ERROR : UIManager.getColor("Label.foreground"));
    remark.setVisible(!text.isEmpty());
  }

  /** Runs a check, and shows its error beside the field. */
  boolean accepts(String flag, Runnable check) {
    try {
      check.run();
      return true;
    } catch (InputException e) {
      show(flag, true);
      remark(flag, String.valueOf(e.getMessage()), true);
      row(flag).field().requestFocusInWindow();
      return false;
    }
  }

  Set<String> flags() {
    return rows.keySet();
  }

  /** "-flag value" for each of these that applies and is filled in. */
  List<String> words(String... flags) {
    return Arrays.stream(flags)
        .filter(flag -> !get(flag).isEmpty())
        .flatMap(
            flag ->
                row(flag).field() instanceof JCheckBox
                    ? Stream.of("-" + flag)
                    : Stream.of("-" + flag, get(flag)))
        .toList();
  }

  /** The same for every field that is a shared option, less those at their defaults. */
  List<String> sharedWords() {
    return words(
        Arrays.stream(SharedOption.values())
            .filter(
                option ->
                    rows.containsKey(option.id())
                        && !(SharedOption.settings().contains(option)
                            && get(option.id()).equals(option.field().initial())))
            .map(SharedOption::id)
            .toArray(String[]::new));
  }

  /** What is chosen in each of these lists. */
  List<NameLists.Pick> picks(Map<String, List<String>> offered) {
    return offered.entrySet().stream()
        .map(list -> new NameLists.Pick(list.getValue(), get(list.getKey())))
        .toList();
  }
}
