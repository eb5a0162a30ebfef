package org.menger.cli;

import java.io.IOException;
import org.menger.cli.terminal.Terminal;

/** A command, once its arguments have been filled in. */
interface Task {
  void run(Terminal terminal) throws IOException;
}
