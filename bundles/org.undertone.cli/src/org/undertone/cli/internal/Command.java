package org.undertone.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/** What may follow {@code undertone}. Making one loads no plug-in's class. */
interface Command {
  String name();

  /** One sentence. */
  String description();

  /** For the reference; without those that all operations share. */
  List<Argument> arguments();

  default boolean isDivisible() {
    return false;
  }

  void run(String[] arguments, OutputStream out, PrintStream err) throws IOException;
}
