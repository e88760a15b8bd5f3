package org.groupeval.weka.gui;

import java.awt.event.ActionEvent;
import java.io.File;
import javax.swing.JOptionPane;
import org.groupeval.weka.internal.experiments.Experiments;
import weka.gui.experiment.RunPanel;

/** Weka's Run tab, which first makes sure that the results have somewhere safe to go. */
final class RunTab extends RunPanel {
  private static final long serialVersionUID = 1L;

  @Override
  @SuppressWarnings("ReferenceEquality")
  public void actionPerformed(ActionEvent event) {
    if (event.getSource() != m_StartBut) {
      super.actionPerformed(event);
    } else if (mayReplace(new File(Experiments.destination(m_Exp)))) {
      m_StartBut.setEnabled(false);
      Dialogs.inBackground(
          () -> {
            Experiments.requireDatabase(m_Exp);
            return event;
          },
          start -> {
            m_StartBut.setEnabled(true);
            super.actionPerformed(start);
          },
          error -> {
            m_StartBut.setEnabled(true);
            Dialogs.error(this, error);
          });
    }
  }

  private boolean mayReplace(File results) {
    return !results.isFile()
        || results.length() == 0
        || JOptionPane.showConfirmDialog(
                this,
                "Replace the results in "
                    + results.getName()
                    + "?\nWeka empties the file as it starts, even if the run then fails.",
                "The results file exists",
                JOptionPane.YES_NO_OPTION)
            == JOptionPane.YES_OPTION;
  }
}
