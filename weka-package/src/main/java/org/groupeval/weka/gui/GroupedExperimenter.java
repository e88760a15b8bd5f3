package org.groupeval.weka.gui;

import org.groupeval.weka.internal.experiments.ReadingExperiment;
import weka.gui.experiment.Experimenter;

/** Weka's Experimenter, with our Setup and Analyse tabs around its Run tab. */
final class GroupedExperimenter extends Experimenter {
  private static final long serialVersionUID = 1L;
  private static final int SETUP = 0;
  private static final int RUN = 1;
  private static final int ANALYSE = 2;

  GroupedExperimenter() {
    SetupTab setup = new SetupTab();
    m_ResultsPanel = new AnalyseTab();
    m_RunPanel = new RunTab();
    m_TabbedPane.setComponentAt(RUN, m_RunPanel);
    m_RunPanel.setResultsPanel(m_ResultsPanel);
    m_TabbedPane.setComponentAt(SETUP, setup);
    m_TabbedPane.setComponentAt(ANALYSE, m_ResultsPanel);
    m_TabbedPane.setEnabledAt(RUN, true);
    m_TabbedPane.addChangeListener(
        event -> {
          if (m_TabbedPane.getSelectedIndex() == RUN
              && !Dialogs.checked(
                  this, () -> m_RunPanel.setExperiment(ReadingExperiment.of(setup.experiment())))) {
            m_TabbedPane.setSelectedIndex(SETUP);
          }
        });
  }
}
