package org.groupeval.cli;

import java.io.InputStream;

/** A command's standard input, and the line that started it. */
record Console(InputStream in, String command) {}
