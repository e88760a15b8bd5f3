// Open, because OLCUT sets an evaluator's fields.
open module org.groupeval.tribuo {
  requires transitive org.groupeval;
  requires transitive org.tribuo.core;
  requires transitive org.tribuo.classification.core;
  requires transitive org.tribuo.regression.core;
  requires transitive com.oracle.labs.mlrg.olcut;
  requires org.groupeval.csv;
  requires de.siegmar.fastcsv;
  requires java.logging;

  exports org.groupeval.tribuo;
}
