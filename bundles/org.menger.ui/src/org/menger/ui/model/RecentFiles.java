package org.menger.ui.model;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.menger.ui.Ids;
import org.osgi.service.prefs.BackingStoreException;

/** The files last opened or saved. */
public final class RecentFiles {
  private static final int MOST = 8;
  private static final String KEY = "recentFiles.1";
  private static final IEclipsePreferences NODE = InstanceScope.INSTANCE.getNode(Ids.PLUGIN);

  private RecentFiles() {}

  /** Returns those that still exist, the latest first. */
  public static List<Path> list() {
    return NODE.get(KEY, "").lines().map(Path::of).filter(Files::isRegularFile).toList();
  }

  /** Puts a file first. */
  public static void add(Path file) {
    Stream<Path> files = Stream.concat(Stream.of(file), list().stream()).distinct().limit(MOST);
    NODE.put(KEY, files.map(Path::toString).collect(Collectors.joining("\n")));
    try {
      NODE.flush();
    } catch (BackingStoreException failure) {
      ILog.of(RecentFiles.class).warn("The list of recent files could not be saved.", failure);
    }
  }
}
