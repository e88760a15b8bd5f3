package org.groupeval.weka;

import java.awt.Color;
import java.awt.Component;
import java.awt.Container;
import java.awt.Graphics2D;
import java.awt.Window;
import java.awt.image.BufferedImage;
import java.io.File;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.swing.AbstractButton;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JSplitPane;
import javax.swing.JTabbedPane;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import weka.classifiers.AbstractClassifier;
import weka.classifiers.Classifier;

/** Works Weka's real windows from outside, knowing nothing of the package's classes. */
final class Screen {
  interface Script {
    void run() throws Exception;
  }

  private Screen() {}

  /** Runs a script, and exits with 1 if it or the event thread fails. */
  static void play(Script script) {
    Thread.setDefaultUncaughtExceptionHandler((thread, error) -> fail(error));
    try {
      weka.core.WekaPackageManager.loadPackages(false, true, false);
      // What Weka's own start-up chooses.
      weka.gui.LookAndFeel.setLookAndFeel("com.formdev.flatlaf.FlatLightLaf");
      script.run();
      System.exit(0);
    } catch (Exception | AssertionError e) {
      fail(e);
    }
  }

  private static void fail(Throwable error) {
    error.printStackTrace();
    showing(JTextComponent.class)
        .forEach(area -> System.err.println("On screen: " + area.getText()));
    Runtime.getRuntime().halt(1);
  }

  static <T> T onEventThread(Callable<T> step) throws Exception {
    FutureTask<T> task = new FutureTask<>(step);
    SwingUtilities.invokeLater(task);
    return task.get(60, TimeUnit.SECONDS);
  }

  static void edit(Script step) throws Exception {
    onEventThread(
        () -> {
          step.run();
          return null;
        });
  }

  static <T> Stream<T> within(Component part, Class<T> type) {
    Stream<T> inside =
        part instanceof Container container
            ? Arrays.stream(container.getComponents()).flatMap(child -> within(child, type))
            : Stream.empty();
    return type.isInstance(part) ? Stream.concat(Stream.of(type.cast(part)), inside) : inside;
  }

  /** Newest windows first. */
  static <T extends Component> Stream<T> showing(Class<T> type) {
    List<Window> windows = new ArrayList<>(List.of(Window.getWindows()));
    Collections.reverse(windows);
    return windows.stream().flatMap(window -> within(window, type)).filter(Component::isShowing);
  }

  static <T extends Component> T await(Class<T> type, Predicate<T> wanted) throws Exception {
    for (int tries = 0; tries < 2400; tries++) {
      Optional<T> found = onEventThread(() -> showing(type).filter(wanted).findFirst());
      if (found.isPresent()) {
        return found.get();
      }
      Thread.sleep(50);
    }
    throw new AssertionError("No such " + type.getSimpleName() + " appeared");
  }

  static AbstractButton button(String text) throws Exception {
    return await(
        AbstractButton.class, button -> button.isEnabled() && text.equals(button.getText()));
  }

  static void click(String text) throws Exception {
    AbstractButton button = button(text);
    click(button);
  }

  /** Without waiting for the click to end, since it may open a modal dialog. */
  static void click(AbstractButton button) throws Exception {
    SwingUtilities.invokeLater(() -> button.doClick(0));
    edit(() -> {});
  }

  static JComponent field(String name) throws Exception {
    return await(JComponent.class, part -> name.equals(part.getName()) && part.isEnabled());
  }

  /** Pairs of a field's name and what to type, or the start of what to pick. */
  static void fill(String... pairs) throws Exception {
    for (int i = 0; i < pairs.length; i += 2) {
      JComponent field = field(pairs[i]);
      String value = pairs[i + 1];
      edit(
          () -> {
            if (field instanceof JComboBox<?> box) {
              box.setSelectedIndex(
                  IntStream.range(0, box.getItemCount())
                      .filter(at -> box.getItemAt(at).toString().startsWith(value))
                      .findFirst()
                      .orElseThrow());
            } else {
              within(field, JTextComponent.class).findFirst().orElseThrow().setText(value);
            }
          });
    }
  }

  static void tab(String title) throws Exception {
    JTabbedPane tabs =
        await(
            JTabbedPane.class,
            pane -> pane.indexOfTab(title) >= 0 && pane.isEnabledAt(pane.indexOfTab(title)));
    SwingUtilities.invokeLater(() -> tabs.setSelectedIndex(tabs.indexOfTab(title)));
    edit(() -> {});
  }

  static String text(String part) throws Exception {
    return await(
            JTextComponent.class, area -> area.getText().replaceAll("\\s+", " ").contains(part))
        .getText();
  }

  static void chooseFile(String name) throws Exception {
    JFileChooser chooser = await(JFileChooser.class, any -> true);
    edit(
        () -> {
          chooser.setSelectedFile(new File(name).getAbsoluteFile());
          chooser.setSelectedFiles(new File[] {new File(name).getAbsoluteFile()});
          chooser.approveSelection();
        });
    edit(() -> {});
  }

  static void picture(Component part, String name) throws Exception {
    Thread.sleep(200);
    BufferedImage image =
        onEventThread(
            () -> {
              javax.swing.JRootPane root = SwingUtilities.getRootPane(part);
              Window window = SwingUtilities.getWindowAncestor(root);
              if (window.getWidth() > 1366 || window.getHeight() > 740) {
                throw new AssertionError(
                    name + " does not fit a small screen: " + window.getSize());
              }
              for (Component child : root.getContentPane().getComponents()) {
                if (child instanceof JSplitPane sides
                    && sides.getLeftComponent().getWidth() < 100) {
                  throw new AssertionError(name + " hides its left side.");
                }
              }
              BufferedImage drawn =
                  new BufferedImage(root.getWidth(), root.getHeight(), BufferedImage.TYPE_INT_RGB);
              Graphics2D graphics = drawn.createGraphics();
              graphics.setBackground(Color.WHITE);
              root.printAll(graphics);
              return drawn;
            });
    ImageIO.write(image, "png", new File(name + ".png"));
  }

  /** One of Weka's protected fields, such as an editor that only a mouse could reach. */
  static Field member(Object owner, String name) throws NoSuchFieldException {
    for (Class<?> type = owner.getClass(); type != null; type = type.getSuperclass()) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          field.setAccessible(true);
          return field;
        }
      }
    }
    throw new NoSuchFieldException(name);
  }

  static void choose(Object owner, String editor, Object value) throws Exception {
    edit(() -> ((weka.gui.GenericObjectEditor) member(owner, editor).get(owner)).setValue(value));
  }

  static Classifier classifier(String name, String... options) throws Exception {
    return AbstractClassifier.forName("weka.classifiers." + name, options);
  }
}
