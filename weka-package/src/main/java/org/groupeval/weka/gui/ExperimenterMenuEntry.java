package org.groupeval.weka.gui;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.util.Optional;
import javax.swing.JMenuBar;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import org.jspecify.annotations.Nullable;
import weka.gui.GUIChooser;

/**
 * "Grouped Experimenter" in the Tools menu. Weka makes it at start-up, so it stays empty until it
 * is shown.
 */
public final class ExperimenterMenuEntry extends JPanel implements GUIChooser.GUIChooserMenuPlugin {
  private static final long serialVersionUID = 1L;
  private static final int WINDOW_WIDTH = 1160;

  /** For Weka's plugin manager. */
  public ExperimenterMenuEntry() {
    super(new BorderLayout());
  }

  @Override
  public void addNotify() {
    if (getComponentCount() == 0) {
      add(new GroupedExperimenter());
      // Weka sets a size that is too narrow for the 80 columns of an analysis.
      SwingUtilities.invokeLater(
          () ->
              Optional.ofNullable(SwingUtilities.getWindowAncestor(this))
                  .ifPresent(
                      window -> {
                        window.setPreferredSize(new Dimension(WINDOW_WIDTH, window.getHeight()));
                        Dialogs.fit(window);
                      }));
    }
    super.addNotify();
  }

  @Override
  public String getApplicationName() {
    return "Grouped Experimenter";
  }

  @Override
  public Menu getMenuToDisplayIn() {
    return Menu.TOOLS;
  }

  @Override
  public String getMenuEntryText() {
    return getApplicationName();
  }

  @Override
  public @Nullable JMenuBar getMenuBar() {
    return null;
  }
}
