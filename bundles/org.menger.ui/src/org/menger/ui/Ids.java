package org.menger.ui;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;

/** The identifiers that plugin.xml declares. */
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
}
