package org.groupeval.internal.text;

/** The release, as reports state it. A test keeps it equal to the build's. */
public final class Version {
  /** The version number. */
  public static final String NUMBER = "0.2.0";

  private Version() {}
}
