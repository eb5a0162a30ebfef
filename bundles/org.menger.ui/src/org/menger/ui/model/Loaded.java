package org.menger.ui.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.menger.io.site.Devices;
import org.menger.pdb.formats.StructureFile;
import org.menger.study.source.Dataset;
import org.menger.study.source.Origin;
import org.menger.study.source.PairName;
import org.menger.study.source.Setup;
import org.menger.text.TextFormat;
import org.menger.ui.Messages;

/**
 * The data of a set-up.
 *
 * @param setup what was loaded
 * @param whole all that its origin gives, with the anchors and pairs that are switched off included
 * @param edited what the solver would get
 * @param contents a phrase on the models and chains of a structure; empty for other data
 */
public record Loaded(Setup setup, Dataset whole, Dataset edited, String contents) {
  /** Returns the names of the devices, each once however many times a log has it at. */
  public List<String> devices() {
    Devices devices = new Devices(whole.problem());
    return IntStream.range(0, whole.problem().pointCount())
        .mapToObj(devices::name)
        .distinct()
        .toList();
  }

  /** Returns whether a pair was measured. */
  public boolean has(PairName name) {
    return IntStream.range(0, whole.problem().pairCount())
        .anyMatch(pair -> PairName.of(whole.problem(), pair).equals(name));
  }

  /** Loads a set-up, keeping from an earlier load whatever has not changed. */
  static Loaded of(Setup setup, Optional<Loaded> earlier) {
    Optional<Loaded> sameOrigin = earlier.filter(loaded -> loaded.setup.loadsLike(setup));
    Dataset whole = sameOrigin.map(Loaded::whole).orElseGet(setup::loadWhole);
    Dataset edited =
        sameOrigin
            .filter(loaded -> loaded.setup.with(setup.options()).equals(setup))
            .map(Loaded::edited)
            .orElseGet(() -> setup.applyTo(whole));
    String contents = "";
    if (setup.origin() instanceof Origin.Known known && known.file().isStructure()) {
      StructureFile file = known.file().model(known.selection().model());
      List<String> chains =
          file.molecule().chains().stream().filter(chain -> !chain.isEmpty()).toList();
      String models = TextFormat.count(file.modelCount(), "model");
      contents =
          chains.isEmpty()
              ? Messages.get("Loaded.fileHas", models)
              : chains.size() == 1
                  ? Messages.get("Loaded.fileHasChain", models, chains.get(0))
                  : Messages.get("Loaded.fileHasChains", models, TextFormat.list(chains));
    }
    return new Loaded(setup, whole, edited, contents);
  }
}
