module org.groupeval.report {
  requires transitive org.groupeval;
  requires transitive java.desktop;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires org.jfree.jfreechart;

  exports org.groupeval.report;
  exports org.groupeval.report.internal;
}
