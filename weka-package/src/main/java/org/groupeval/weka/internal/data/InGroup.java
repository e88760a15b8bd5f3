package org.groupeval.weka.internal.data;

import weka.core.DenseInstance;
import weka.core.Instance;
import weka.core.SparseInstance;

/**
 * A row that knows its group, though no attribute says so. Weka's schemes copy rows with {@code
 * copy()}, which keeps it; filters do not.
 */
public interface InGroup {
  String group();

  static Instance tag(Instance row, String group) {
    return row instanceof SparseInstance ? new Sparse(row, group) : new Dense(row, group);
  }

  static Instance plain(Instance row) {
    return row instanceof SparseInstance ? new SparseInstance(row) : new DenseInstance(row);
  }

  /** The dense form. */
  final class Dense extends DenseInstance implements InGroup {
    private static final long serialVersionUID = 1L;
    private final String group;

    Dense(Instance row, String group) {
      super(row);
      this.group = group;
      m_Dataset = row.dataset();
    }

    @Override
    public String group() {
      return group;
    }

    @Override
    public Object copy() {
      return new Dense(this, group);
    }
  }

  /** The sparse form. */
  final class Sparse extends SparseInstance implements InGroup {
    private static final long serialVersionUID = 1L;
    private final String group;

    Sparse(Instance row, String group) {
      super(row);
      this.group = group;
      m_Dataset = row.dataset();
    }

    @Override
    public String group() {
      return group;
    }

    @Override
    public Object copy() {
      return new Sparse(this, group);
    }
  }
}
