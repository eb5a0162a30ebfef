package org.menger.io.internal.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Set;

/**
 * Gives a regular file new content. That goes to a draft beside it, which takes the file's owner,
 * group and permissions, is flushed to the disk and is then renamed. Other hard links thus keep the
 * earlier content, as backups made of such links require.
 *
 * <p>Only root can give a draft away. Where its owner or group cannot be set, the finished draft is
 * copied into the file instead.
 */
final class Replacement {
  private Replacement() {}

  /** A failure after the earlier content had begun to be overwritten. */
  static final class PartlyWrittenException extends IOException {
    private static final long serialVersionUID = 1;

    PartlyWrittenException(Path whole, IOException cause) {
      super(AtomicFile.causeOf(cause) + ". The whole new content is in " + whole, cause);
    }
  }

  /** Creates or replaces a file that is no symbolic link. */
  static void write(Path target, AtomicFile.Content<OutputStream> content) throws IOException {
    String name = ".menger-" + Long.toHexString(System.nanoTime());
    Path draft = target.resolveSibling(name + ".tmp");
    draft.toFile().deleteOnExit();
    boolean inherits =
        Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null;
    try {
      boolean alike;
      try (FileChannel channel = create(draft, inherits)) {
        alike =
            !inherits || inherit(draft, Files.readAttributes(target, PosixFileAttributes.class));
        content.writeTo(Channels.newOutputStream(channel));
        channel.force(false);
      }
      if (alike) {
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
      } else {
        // Under this name it outlives an interruption, which would leave the target half written.
        copyInto(Files.move(draft, target.resolveSibling(name + ".new")), target);
      }
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** A draft that will inherit permissions is private until it has them. */
  private static FileChannel create(Path draft, boolean inherits) throws IOException {
    Set<StandardOpenOption> fresh = Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
    FileAttribute<?> closed =
        PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));
    return inherits ? FileChannel.open(draft, fresh, closed) : FileChannel.open(draft, fresh);
  }

  /** Returns whether the draft could be given the earlier owner, group and permissions. */
  private static boolean inherit(Path draft, PosixFileAttributes earlier) throws IOException {
    PosixFileAttributeView view =
        Files.getFileAttributeView(draft, PosixFileAttributeView.class, LinkOption.NOFOLLOW_LINKS);
    PosixFileAttributes own = view.readAttributes();
    try {
      if (!own.group().equals(earlier.group())) {
        view.setGroup(earlier.group());
      }
      if (!own.owner().equals(earlier.owner())) {
        view.setOwner(earlier.owner());
      }
      view.setPermissions(earlier.permissions());
      return true;
    } catch (FileSystemException refusal) {
      return false;
    }
  }

  /**
   * Overwrites the target and deletes the source. What lies beyond the target's end is written
   * first, so that a full disk shows while the earlier content is still whole.
   */
  static void copyInto(Path source, Path target) throws IOException {
    boolean begun = false;
    try (FileChannel from = FileChannel.open(source);
        FileChannel to = FileChannel.open(target, StandardOpenOption.WRITE)) {
      long earlierSize = to.size();
      try {
        transfer(from, to, earlierSize, from.size());
        to.force(false);
      } catch (IOException failure) {
        to.truncate(earlierSize);
        throw failure;
      }
      begun = true;
      transfer(from, to, 0, Math.min(earlierSize, from.size()));
      to.truncate(from.size());
      to.force(false);
    } catch (IOException failure) {
      if (begun) {
        throw new PartlyWrittenException(source, failure);
      }
      Files.delete(source);
      throw failure;
    }
    Files.delete(source);
  }

  private static void transfer(FileChannel from, FileChannel to, long start, long end)
      throws IOException {
    to.position(start);
    while (to.position() < end) {
      if (from.transferTo(to.position(), end - to.position(), to) == 0) {
        throw new IOException("its draft was cut short");
      }
    }
  }
}
