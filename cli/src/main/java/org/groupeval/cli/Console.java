package org.groupeval.cli;

import java.io.InputStream;
import java.io.PrintWriter;

/** Where a command reads and writes, and the line that started it. */
record Console(InputStream in, PrintWriter out, String command) {}
