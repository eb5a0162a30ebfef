package org.menger.ui;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The identifiers that plugin.xml declares, and the files that lie beside it. */
public final class Ids {
  /** The bundle. */
  public static final String PLUGIN = "org.menger.ui";

  /** The perspective. */
  public static final String PERSPECTIVE = PLUGIN + ".perspective";

  /** The editor of a project. */
  public static final String EDITOR = PLUGIN + ".editor";

  /** The start page. */
  public static final String START_PAGE = PLUGIN + ".startPage";

  /** The context in which our keys work. */
  public static final String CONTEXT = PLUGIN + ".context";

  private Ids() {}

  /** Returns an icon by its short name. */
  public static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(PLUGIN, "icons/" + name + ".svg")
        .orElseThrow();
  }

  /** Returns a file that the bundle holds. */
  public static byte[] bundled(String name) {
    try (InputStream content =
        FileLocator.openStream(Platform.getBundle(PLUGIN), IPath.forPosix(name), false)) {
      return content.readAllBytes();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
