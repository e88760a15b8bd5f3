package org.groupeval.weka.gui;

import java.awt.Component;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.Window;
import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JFileChooser;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import javax.swing.filechooser.FileNameExtensionFilter;
import org.groupeval.InputException;
import org.groupeval.internal.front.WholeFile;
import org.groupeval.internal.text.Text;
import org.groupeval.report.Format;
import org.groupeval.report.internal.Destination;

/** Messages, file choosers and background work. */
final class Dialogs {
  private static final int TITLE_AND_TASK_BARS = 60;

  // Weka's own file choosers start here too.
  private static File lastFolder = new File(System.getProperty("user.dir"));

  private Dialogs() {}

  /** Runs a step, and shows the message if its input is bad. */
  static boolean checked(Component parent, Runnable step) {
    try {
      step.run();
      return true;
    } catch (InputException e) {
      error(parent, e);
      return false;
    }
  }

  /** A user's text for a label, which Swing must not take for HTML. */
  static String plain(String text, int length) {
    String plain = Text.shorten(Text.printable(text), length);
    return plain.startsWith("<") ? " " + plain : plain;
  }

  /** Sizes a window to its content, within the screen. */
  static void fit(Window window) {
    java.awt.Rectangle screen =
        java.awt.GraphicsEnvironment.getLocalGraphicsEnvironment()
            .getMaximumWindowBounds()
            .intersection(window.getGraphicsConfiguration().getBounds());
    screen = screen.isEmpty() ? window.getGraphicsConfiguration().getBounds() : screen;
    window.pack();
    window.setSize(
        Math.min(window.getWidth(), screen.width),
        Math.min(window.getHeight(), screen.height - TITLE_AND_TASK_BARS));
    window.setLocation(
        window.getX(),
        Math.max(
            screen.y,
            Math.min(
                window.getY(),
                screen.y + screen.height - TITLE_AND_TASK_BARS - window.getHeight())));
  }

  static JScrollPane scrolling(JComponent content) {
    JScrollPane scroller = new JScrollPane(content);
    scroller.setBorder(BorderFactory.createEmptyBorder());
    scroller.getVerticalScrollBar().setUnitIncrement(16);
    return scroller;
  }

  /** A failure, wrapped for people to read. */
  static String describe(Throwable error) {
    return Text.wrap(
        error instanceof InputException ? String.valueOf(error.getMessage()) : error.toString());
  }

  static void error(Component parent, Throwable error) {
    JTextArea text = new JTextArea(describe(error).strip());
    text.setName("message");
    text.setEditable(false);
    text.setOpaque(false);
    JOptionPane.showMessageDialog(
        parent, text, "Group-aware evaluation", JOptionPane.ERROR_MESSAGE);
  }

  /** Works off the event thread, then hands over the result, or the failure, on it. */
  static <T> Thread inBackground(Supplier<T> work, Consumer<T> done, Consumer<Throwable> failed) {
    Thread thread =
        new Thread(
            () -> {
              try {
                T result = work.get();
                SwingUtilities.invokeLater(() -> done.accept(result));
              } catch (RuntimeException | Error e) {
                SwingUtilities.invokeLater(() -> failed.accept(e));
              }
            },
            "groupeval");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }

  static JButton button(String text, String tip, Runnable action) {
    JButton button = new JButton(text);
    button.setToolTipText(tip);
    button.addActionListener(event -> checked(button, action));
    return button;
  }

  static JPanel bar(JComponent... parts) {
    JPanel bar = new JPanel(new FlowLayout(FlowLayout.RIGHT));
    Arrays.stream(parts).forEach(bar::add);
    return bar;
  }

  static JTextArea output(String text) {
    JTextArea area = new JTextArea(text, 12, Text.WIDTH + 2);
    area.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
    area.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
    area.setEditable(false);
    return area;
  }

  static Optional<Path> open(Component parent, String... endings) {
    JFileChooser chooser = new JFileChooser(lastFolder);
    chooser.setFileFilter(
        new FileNameExtensionFilter("*." + String.join(", *.", endings), endings));
    return chooser.showOpenDialog(parent) == JFileChooser.APPROVE_OPTION
        ? Optional.of(chosen(chooser).toPath())
        : Optional.empty();
  }

  /** Asks for a file with one of the endings; the chosen type's is added if it has none of them. */
  static Optional<Path> save(Component parent, String name, List<String> endings) {
    JFileChooser chooser = chooser(endings);
    chooser.setSelectedFile(new File(name));
    if (chooser.showSaveDialog(parent) != JFileChooser.APPROVE_OPTION) {
      return Optional.empty();
    }
    File typed = chosen(chooser);
    File file =
        endings.contains(ending(typed.toPath()))
            ? typed
            : new File(
                typed
                    + "."
                    + ((FileNameExtensionFilter) chooser.getFileFilter()).getExtensions()[0]);
    boolean agreed =
        !file.exists()
            || JOptionPane.showConfirmDialog(
                    parent,
                    "Replace " + file.getName() + "?",
                    "The file exists",
                    JOptionPane.YES_NO_OPTION)
                == JOptionPane.YES_OPTION;
    return agreed ? Optional.of(file.toPath()) : Optional.empty();
  }

  /** Asks for a file, and writes results in the format of its ending. */
  static void export(
      Component parent, String name, List<String> endings, Function<Format, String> renderer) {
    save(parent, name, endings)
        .ifPresent(
            file ->
                WholeFile.write(
                    file,
                    renderer.apply(
                        Destination.formatNamed(
                            Map.of("txt", "text", "tex", "latex")
                                .getOrDefault(ending(file), ending(file))))));
  }

  private static String ending(Path file) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    return name.substring(name.lastIndexOf('.') + 1);
  }

  private static JFileChooser chooser(List<String> endings) {
    JFileChooser chooser = new JFileChooser(lastFolder);
    chooser.setAcceptAllFileFilterUsed(false);
    endings.forEach(
        ending ->
            chooser.addChoosableFileFilter(
                new FileNameExtensionFilter(
                    ending.toUpperCase(Locale.ROOT) + " file (*." + ending + ")", ending)));
    chooser.setFileFilter(chooser.getChoosableFileFilters()[0]);
    return chooser;
  }

  private static File chosen(JFileChooser chooser) {
    lastFolder = chooser.getCurrentDirectory();
    return chooser.getSelectedFile();
  }

  /** A window beside its parent, which leaves the parent usable. */
  static JDialog window(Component parent, String title, JComponent content) {
    JDialog window =
        new JDialog(
            parent instanceof Window own ? own : SwingUtilities.getWindowAncestor(parent), title);
    window.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    window
        .getRootPane()
        .registerKeyboardAction(
            event -> window.dispose(),
            javax.swing.KeyStroke.getKeyStroke("ESCAPE"),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    window.setContentPane(content);
    fit(window);
    window.setLocationRelativeTo(parent);
    return window;
  }
}
