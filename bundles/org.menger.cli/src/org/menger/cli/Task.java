package org.menger.cli;

import java.io.IOException;
import org.menger.cli.flags.Syntax;
import org.menger.cli.terminal.Terminal;

/** A command. Its fields declare its arguments and flags, in the order of its help. */
abstract class Task {
  final Syntax syntax = new Syntax();

  /** Does the work, once the words have been parsed. */
  abstract void run(Terminal terminal) throws IOException;
}
