package org.menger.nmr;

import java.nio.file.Path;
import java.util.List;
import org.menger.core.InvalidInputException;
import org.menger.io.internal.file.Source;
import org.menger.nmr.assign.Assigner;
import org.menger.nmr.contact.ContactSearch;
import org.menger.nmr.fold.ConformerSearch;
import org.menger.nmr.judge.ContactJudge;
import org.menger.nmr.judge.Judge;
import org.menger.nmr.judge.Resemblance;
import org.menger.nmr.match.Matched;
import org.menger.nmr.match.Matching;
import org.menger.pdb.formats.StructureFile;

/**
 * Folds molecules from NMR restraints, and judges ensembles against them. Nothing here uses the
 * network.
 *
 * <pre>{@code
 * Restraints restraints = Nmr.read(List.of(Path.of("protein.nef")), RestraintOptions.defaults());
 * Validation folded = Nmr.fold(restraints, FoldOptions.defaults()).validation();
 * String verdict = folded.headline();
 * folded.ensemble().write(Path.of("ensemble.pdb"));
 * }</pre>
 */
public final class Nmr {
  private Nmr() {}

  /**
   * Reads restraints, and builds their molecule. Each file is NEF, NMR-STAR, CYANA or X-PLOR, or a
   * sequence as FASTA, CYANA's .seq or a structure, gzipped or not. Lists of contacts, maps,
   * distograms and secondary structure are read too. Of several sequences the first counts. Of a
   * structure, nothing but the sequence is taken.
   *
   * @throws InvalidInputException if a file cannot be read; it names the file, the line and the
   *     cause
   */
  public static Restraints read(List<Path> files, RestraintOptions options) {
    return Matching.of(sources(files), options).toSequence(options.links(), options.cisPeptides());
  }

  /** Folds a molecule, and first assigns any NOESY peaks that were read for it. */
  public static Folding fold(Restraints restraints, FoldOptions options) {
    return fold(restraints, options, FoldListener.NONE);
  }

  /**
   * Folds a molecule while a listener watches, and may stop it.
   *
   * @throws java.util.concurrent.CancellationException if the listener stops it before there is a
   *     conformer
   */
  public static Folding fold(Restraints restraints, FoldOptions options, FoldListener listener) {
    if (!(restraints instanceof Matched matched)) {
      throw new InvalidInputException("The restraints must be those that Nmr.read gave.");
    }
    if (matched.evidence().isPresent() && matched.spectra().isPresent()) {
      throw new InvalidInputException(
          "Peaks cannot be assigned beside contacts or a map. Leave out one of the two.");
    }
    if (matched.evidence().isPresent()) {
      return ContactJudge.ofRebuilt(
          matched, ContactSearch.fold(matched.evidence().get(), options, listener), options);
    }
    if (matched.spectra().isPresent()) {
      return Judge.ofAssigned(
          matched,
          Assigner.fold(matched.experiment(), matched.spectra().get(), options, listener),
          options);
    }
    return Judge.ofFolded(
        matched, ConformerSearch.fold(matched.experiment(), options, listener), options);
  }

  /**
   * Judges the models of a PDB or mmCIF file against restraints. The files need no sequence.
   *
   * @throws InvalidInputException if a file cannot be read, or no restraint fits the ensemble
   */
  public static Validation validate(Path ensemble, List<Path> files, RestraintOptions options) {
    return Judge.ofFile(Source.of(ensemble), Matching.toJudge(sources(files), options));
  }

  /**
   * Scores the first model of one PDB or mmCIF file against that of another. Residues are matched
   * by sequence.
   *
   * @throws InvalidInputException if a file cannot be read, or the two are not of one protein
   */
  public static Similarity compare(Path model, Path reference) {
    Source theirs = Source.of(reference);
    return Resemblance.of(
            StructureFile.read(Source.of(model), 1).molecule(),
            StructureFile.read(theirs, 1).molecule())
        .orElseThrow(() -> theirs.error("Its amino acids do not match the model's."));
  }

  private static List<Source> sources(List<Path> files) {
    return files.stream().map(Source::of).toList();
  }
}
