package org.menger.cli.flags;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.menger.core.InvalidInputException;
import org.menger.io.ReadOptions;
import org.menger.io.site.Positions;
import org.menger.study.options.PositionText;
import org.menger.study.options.Wording;
import org.menger.study.source.PointFile;

/** The flags that give anchors. */
public final class AnchorFlags {
  private final Given<Path> file;
  private final Given<String> typed;

  /** Declares the flags. */
  public AnchorFlags(Syntax syntax) {
    file =
        syntax.flag(
            "--anchors",
            "FILE",
            Path.class,
            "Known positions, as id,x,y[,z] or id,lat,lon[,height]. A blank cell is unknown, and an anchor with a sigma may move.");
    typed =
        syntax.repeatedFlag(
            "--anchor",
            "ID=X,Y",
            String.class,
            "One anchor, such as A=0,4 or T=,,1.5 or B=46.1N,7.2E; ~SIGMA may follow a coordinate. May be repeated.");
  }

  Optional<Path> file() {
    return file.value();
  }

  /** Returns the anchors, and notes how their file was read. */
  public Optional<Positions> read(ReadOptions reading, Consumer<String> notes) {
    if (file.value().isPresent() && !typed.values().isEmpty()) {
      throw new InvalidInputException("Give either --anchors or --anchor.");
    }
    return file.value()
        .map(path -> noted(path, PointFile.of(path, reading).anchors(), notes))
        .or(() -> PositionText.fromWords(typed.values()));
  }

  static Positions noted(Path path, PointFile.Given given, Consumer<String> notes) {
    notes.accept(path + ": " + String.join(" ", Wording.FLAGS.all(given.notes())));
    return given.positions();
  }
}
