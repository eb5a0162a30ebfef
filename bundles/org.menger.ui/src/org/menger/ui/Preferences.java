package org.menger.ui;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.AbstractPreferenceInitializer;
import org.eclipse.core.runtime.preferences.DefaultScope;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.dialogs.MessageDialogWithToggle;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.menger.study.scene.Offer;

/** What the preference page sets. */
public final class Preferences extends AbstractPreferenceInitializer {
  /** Whether a molecule is first drawn as a cartoon. */
  public static final String CARTOON = "cartoon";

  /** Whether a body at rest is drawn again with smooth edges and outlines. */
  public static final String SMOOTH = "smooth";

  /** In hundredths of an ångström, how far a restraint must be broken to be drawn. */
  public static final String VIOLATION = "violation";

  /** Whether views come and go with the problem. */
  public static final String ARRANGE = "arrange";

  /** The most threads of a solve or a fold. */
  public static final String THREADS = "threads";

  /** Whether opening a file in an IDE leads to our perspective: always, never or on a prompt. */
  public static final String PERSPECTIVE = "perspective";

  /** The version of the perspective that the saved layout was made from. */
  public static final String LAYOUT = "layout";

  private static final IPreferenceStore STORE =
      new ScopedPreferenceStore(InstanceScope.INSTANCE, Ids.PLUGIN);

  /** Returns the store. */
  public static IPreferenceStore store() {
    return STORE;
  }

  /** Returns, in ångströms, how far a restraint must be broken to be drawn. */
  public static double violation() {
    return STORE.getInt(VIOLATION) / 100.0;
  }

  /** Returns the most threads of a solve or a fold. */
  public static OptionalInt threads() {
    return OptionalInt.of(Math.max(1, STORE.getInt(THREADS)));
  }

  /** Runs something at each change of a preference, until a widget is disposed. */
  public static void follow(Widget owner, Runnable action) {
    IPropertyChangeListener listener =
        event -> {
          if (List.of(CARTOON, SMOOTH, VIOLATION, ARRANGE).contains(event.getProperty())) {
            action.run();
          }
        };
    STORE.addPropertyChangeListener(listener);
    owner.addListener(SWT.Dispose, event -> STORE.removePropertyChangeListener(listener));
  }

  @Override
  public void initializeDefaultPreferences() {
    IEclipsePreferences defaults = DefaultScope.INSTANCE.getNode(Ids.PLUGIN);
    Stream.of(CARTOON, SMOOTH, ARRANGE).forEach(key -> defaults.putBoolean(key, true));
    defaults.put(PERSPECTIVE, MessageDialogWithToggle.PROMPT);
    defaults.putInt(VIOLATION, (int) Math.round(100 * Offer.VIOLATION));
    defaults.putInt(THREADS, Runtime.getRuntime().availableProcessors());
  }
}
