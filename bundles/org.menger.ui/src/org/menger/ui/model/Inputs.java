package org.menger.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.menger.nmr.FoldOptions;
import org.menger.study.ensemble.RestraintList;
import org.menger.study.source.Origin;
import org.menger.study.source.Setup;
import org.menger.ui.Messages;

/**
 * What has been read of a project's set-up. Reading runs in a job, and spares what has not changed.
 */
public final class Inputs {
  private final Latest loading = new Latest(Messages.get("Inputs.readingData"));
  private Optional<Loaded> loaded = Optional.empty();
  private Optional<RestraintList> restraints = Optional.empty();
  private Optional<Origin.Restrained> listed = Optional.empty();

  /** Returns the distances as last loaded. */
  public Optional<Loaded> loaded() {
    return loaded;
  }

  /** Returns the NMR restraints as last read. */
  public Optional<RestraintList> restraints() {
    return restraints;
  }

  /** Returns the counts of whichever there is, as a phrase. */
  public Optional<String> counts() {
    return loaded
        .map(data -> data.edited().counts())
        .or(() -> restraints.map(RestraintList::counts));
  }

  /** Reads a set-up. Unless a later one overtakes it, one of the two callbacks follows. */
  void read(Setup setup, Runnable done, Consumer<String> failed) {
    if (setup.origin() instanceof Origin.Restrained origin) {
      Optional<Origin.Restrained> wanted =
          Optional.of(
              origin
                  .with(origin.reading().withExcluded(List.of()))
                  .with(FoldOptions.defaults())
                  .withReference(Optional.empty()));
      Optional<RestraintList> kept = restraints.filter(list -> wanted.equals(listed));
      loading.request(
          () -> kept.orElseGet(() -> RestraintList.of(origin)),
          list -> {
            restraints = Optional.of(list);
            listed = wanted;
            done.run();
          },
          sentence -> {
            restraints = Optional.empty();
            failed.accept(sentence);
          });
    } else {
      Optional<Loaded> earlier = loaded;
      loading.request(
          () -> Loaded.of(setup, earlier),
          data -> {
            loaded = Optional.of(data);
            done.run();
          },
          sentence -> {
            loaded = loaded.filter(data -> data.setup().origin().equals(setup.origin()));
            failed.accept(sentence);
          });
    }
  }

  void cancel() {
    loading.cancel();
  }
}
