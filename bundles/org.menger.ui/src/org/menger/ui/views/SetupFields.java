package org.menger.ui.views;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.services.IServiceLocator;
import org.menger.io.site.Positions;
import org.menger.option.Option;
import org.menger.study.fold.FoldJob;
import org.menger.study.job.Job;
import org.menger.study.options.OptionTables;
import org.menger.study.solve.SolveInput;
import org.menger.study.solve.SolveJob;
import org.menger.study.source.Origin;
import org.menger.text.TextFormat;
import org.menger.ui.MenuCommand;
import org.menger.ui.Messages;
import org.menger.ui.editor.Opening;
import org.menger.ui.model.Document;
import org.menger.ui.widgets.Choice;
import org.menger.ui.widgets.Form;

/** Fills the set-up's form with the sections that its kind of data has. */
record SetupFields(Form form, Document document, IServiceLocator services) {
  private static final Predicate<Option<?>> ALL = option -> true;
  private static final Predicate<Option<?>> COMMON = option -> option.is(Option.Trait.COMMON);

  /** The options for real ranges, and those that say what a file's values are. */
  private static final Predicate<Option<?>> RANGING =
      named("offset", "fitScale", "nlos", "height", "below", "above");

  private static final Predicate<Option<?>> MEANING = named("values", "time");
  private static final Predicate<Option<?>> OF_MAPS =
      named("atom", "ownMap", "missing", "false", "mapSeed");
  private static final Predicate<Option<?>> OF_PEAKS =
      named("assign", "sweep", "overrule", "ignore");
  private static final Predicate<Option<?>> METHOD = named("method");
  private static final Predicate<Option<?>> ORDINAL = named("ordinal");
  private static final Predicate<Option<?>> GENERAL =
      COMMON.and(RANGING.or(ORDINAL).or(METHOD).negate());

  void add() {
    if (document.isMeasured()) {
      addMeasured();
    } else if (document.job() instanceof SolveJob job) {
      addSampled(job.origin());
    } else {
      addFolding();
    }
  }

  private void addMeasured() {
    form.options(OptionTables.SOLVER, METHOD);
    form.section(words("data"), true);
    form.note(() -> notes().findFirst().orElse(""));
    form.options(OptionTables.READING, MEANING);
    form.section(words("anchors"), !document.isTyped());
    Function<Positions, String> listed =
        anchors -> anchors.describe("anchor") + ": " + TextFormat.list(anchors.labels());
    form.note(() -> document.distances().anchors().map(listed).orElse(words("thereAreNo")));
    form.links(
        words("anchorsArePoints"),
        () ->
            List.of(
                command("load", MenuCommand.LOAD_ANCHORS),
                command("type", MenuCommand.EDIT_ANCHORS),
                command("place", MenuCommand.PLACE_ANCHORS),
                command("floorPlan", MenuCommand.LOAD_PLAN),
                edit("clear", () -> document.distances().withAnchors(Optional.empty()))));
    form.section(words("solver"), true);
    form.options(OptionTables.SOLVER, GENERAL.or(ORDINAL));
    form.section(words("ranges"), !document.isTyped());
    form.options(OptionTables.SOLVER, RANGING);
    form.section(words("howFileWas"), false);
    form.note(() -> notes().collect(Collectors.joining(" ")));
    form.options(OptionTables.READING, MEANING.negate());
    form.section(words("moreOnSolving"), false);
    form.options(OptionTables.SOLVER, COMMON.or(RANGING).or(ORDINAL).negate());
    form.links(
        words("truePositionsAre"),
        () ->
            List.of(
                command("loadTruePositions", MenuCommand.LOAD_TRUTH),
                edit("clear", () -> document.distances().withTruth(Optional.empty()))));
  }

  private void addSampled(Origin origin) {
    form.options(OptionTables.SOLVER, METHOD);
    if (origin instanceof Origin.Generated) {
      form.section(words("generatedPoints"), true);
      form.options(OptionTables.GENERATION, ALL);
    } else {
      form.section(words("atoms"), true);
      form.note(() -> document.loaded().map(SolveInput::contents).orElse(""));
      form.options(OptionTables.SELECTION, ALL);
      if (origin instanceof Origin.Known known && known.file().isStructure()) {
        Runnable open =
            () ->
                Opening.ownMap(services.getService(IWorkbenchWindow.class), Path.of(known.name()));
        form.links(words("ownMapOpens"), () -> List.of(Choice.of(words("ownMap"), open)));
      }
    }
    form.section(words("distances"), true);
    form.options(OptionTables.SAMPLING, ALL);
    form.section(words("solver"), true);
    form.options(OptionTables.SOLVER, GENERAL);
    form.section(words("moreOnSolving"), false);
    form.options(OptionTables.SOLVER, GENERAL.or(METHOD).negate());
  }

  private void addFolding() {
    form.section(words("files"), true);
    form.links(words("restraintsInNef"), this::files);
    form.section(words("folding"), true);
    form.options(OptionTables.FOLDING, COMMON);
    form.section(words("peaksLists"), false);
    form.options(OptionTables.RESTRAINTS, OF_PEAKS);
    form.section(words("contactsMaps"), fold().reading().ownMap().isPresent());
    form.options(OptionTables.RESTRAINTS, OF_MAPS);
    form.section(words("otherStructures"), true);
    form.links(words("referenceUsedFor"), this::reference);
    form.links(words("ensembleFromAnywhere"), this::ensemble);
    form.section(words("howFilesWere"), false);
    form.note(() -> notes().collect(Collectors.joining(" ")));
    form.options(OptionTables.RESTRAINTS, OF_MAPS.or(OF_PEAKS).negate());
    form.section(words("moreOnFolding"), false);
    form.options(OptionTables.FOLDING, COMMON.negate());
  }

  private List<Choice> reference() {
    Choice clear = edit("clear", () -> fold().withReference(Optional.empty()));
    return fold()
        .reference()
        .map(file -> List.of(Choice.plain(words("comparedWith", FoldJob.shortName(file))), clear))
        .orElse(List.of(command("compareWithReference", MenuCommand.LOAD_TRUTH)));
  }

  private List<Choice> ensemble() {
    Choice clear = edit("foldInstead", () -> fold().withModels(Optional.empty()));
    return fold()
        .models()
        .map(file -> List.of(Choice.plain(words("judging", FoldJob.shortName(file))), clear))
        .orElse(List.of(command("judgeExistingEnsemble", MenuCommand.LOAD_ENSEMBLE)));
  }

  private List<Choice> files() {
    List<Choice> links = new ArrayList<>();
    fold()
        .files()
        .forEach(
            file -> {
              Choice remove = edit("remove", () -> fold().without(file));
              links.add(Choice.plain(FoldJob.shortName(file)));
              links.add(fold().files().size() > 1 ? remove : Choice.plain(""));
              links.add(Choice.BREAK);
            });
    links.add(command("addFiles", MenuCommand.ADD_RESTRAINTS));
    return links;
  }

  private FoldJob fold() {
    return document.job(FoldJob.class).orElseThrow();
  }

  private Stream<String> notes() {
    return document.input().stream()
        .flatMap(input -> document.job().labels().all(input.notes()).stream());
  }

  private Choice command(String key, MenuCommand command) {
    return Choice.of(words(key), () -> command.run(services));
  }

  private Choice edit(String key, Supplier<Job> changed) {
    return Choice.of(words(key), () -> document.edit(words(key), changed.get()));
  }

  private static String words(String key, Object... arguments) {
    return Messages.get("SetupFields." + key, arguments);
  }

  private static Predicate<Option<?>> named(String... names) {
    return option -> List.of(names).contains(option.name());
  }
}
