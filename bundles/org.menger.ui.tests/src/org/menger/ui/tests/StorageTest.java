package org.menger.ui.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IMemento;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.WorkbenchException;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.menger.study.project.Project;
import org.menger.study.project.ProjectFile;
import org.menger.ui.Ids;
import org.menger.ui.editor.Opening;
import org.menger.ui.editor.ProjectEditor;
import org.menger.ui.model.Example;

/** No work is lost, whatever happens to the file or to the workbench. */
class StorageTest {

  private static final String ROBUST = "Set gross errors aside";
  private static final Path UNSAVED =
      Platform.getStateLocation(Platform.getBundle(Ids.PLUGIN)).toPath().resolve("unsaved");

  @RegisterExtension final User user = new User();
  @TempDir Path folder;

  private Path ranges() throws IOException {
    return Files.copy(User.EXAMPLES.resolve("hall-ranges.csv"), folder.resolve("hall.csv"));
  }

  /** Returns a project with one run, which is open. */
  private Path project() throws IOException {
    user.open(ranges());
    user.solve();
    Path file = folder.resolve("hall.menger");
    assertTrue(user.editor().storage().saveTo(file));
    return file;
  }

  private static void dropRuns(Path file) throws IOException {
    ProjectFile.write(Project.of(ProjectFile.read(file).job()), file);
  }

  private void comeBack() {
    user.shell().notifyListeners(SWT.Activate, new Event());
    user.settle();
  }

  private Stream<Control> shownStrips() {
    Composite all = user.canvas().getParent().getParent().getParent();
    return Stream.of(all.getChildren()).limit(2).filter(Control::getVisible);
  }

  private String strips() {
    return shownStrips().map(Widgets::words).collect(Collectors.joining());
  }

  private void press(String name) {
    Widgets.named(shownStrips().findFirst().orElseThrow(), Button.class, name)
        .notifyListeners(SWT.Selection, new Event());
    user.settle();
  }

  private int runs() {
    return user.document().project().history().size();
  }

  private void assertSays(String sentence) {
    assertTrue(strips().contains(sentence), strips());
  }

  @Test
  void dataThatWasMerelySolvedIsNotDirtyAndCanBeSaved() throws IOException {
    user.open(ranges());
    user.solve();
    assertFalse(user.editor().isDirty());
    ICommandService commands = user.window().getService(ICommandService.class);
    assertTrue(commands.getCommand(IWorkbenchCommandConstants.FILE_SAVE).isEnabled());
    user.tick(ROBUST);
    user.solve();
    user.tick(ROBUST);
    assertTrue(user.editor().isDirty(), "The second run would be lost.");
  }

  @Test
  void aFileHasOneTabByWhateverName() throws IOException {
    Path file = project();
    ProjectEditor first = user.editor();
    user.open(Files.createLink(folder.resolve("link.menger"), file));
    assertEquals(first, user.editor());

    user.open(folder.resolve("hall.csv"));
    assertTrue(user.editor().storage().saveTo(file));
    assertEquals(1, user.page().findEditors(null, Ids.EDITOR, IWorkbenchPage.MATCH_ID).length);
  }

  @Test
  void aChangedProjectIsReadAgainUnlessWorkWouldBeLost() throws IOException {
    Path file = project();
    dropRuns(file);
    comeBack();
    assertEquals(0, runs());

    user.solve();
    user.run(IWorkbenchCommandConstants.FILE_SAVE);
    user.solve();
    dropRuns(file);
    comeBack();
    assertEquals(2, runs());
    assertSays("hall.menger has changed on disk.");
    press("Load It and Drop My Work");
    assertEquals(0, runs());
  }

  @Test
  void changedDistancesKeepTheirSetUpAndTheirRuns() throws IOException {
    Path file = Files.writeString(folder.resolve("yard.csv"), "a,b,d\nA,B,3\nB,C,4\nA,C,5\n");
    user.drop(file, Files.writeString(folder.resolve("anchors.csv"), "id,x,y\nA,0,0\nB,3,0\n"));
    user.tick(ROBUST);
    user.solve();
    Files.writeString(file, "A,D,4\nC,D,3\nB,D,5\n", StandardOpenOption.APPEND);
    comeBack();
    press("Read It Again");
    user.solve();
    assertEquals(2, runs());
    assertEquals(6, user.outcome().result().problem().pairCount());
    assertTrue(user.outcome().result().options().robust());
  }

  @Test
  void aProjectThatHasGoneIsUnsavedWork() throws IOException {
    Path file = project();
    Path away = Files.move(file, folder.resolve("away"));
    comeBack();
    assertTrue(user.editor().isDirty());
    assertSays("hall.menger is no longer on disk.");
    Files.move(away, file);
    comeBack();
    assertFalse(user.editor().isDirty());
    assertEquals("", strips());
  }

  @Test
  void aCopyThatADeadProcessHasLeftIsRecovered() throws IOException {
    Path file = ranges();
    user.open(file);
    user.tick(ROBUST);
    user.solve();
    String verdict = user.verdict();
    user.await(() -> copies(".xml").length == 1 && !ProjectFile.read(copy()).history().isEmpty());
    user.settle();
    Opening.recovered(user.page());
    assertEquals("", strips(), "A copy that is in use must be left alone.");
    Path note = copies(".xml")[0].toPath();
    Path copy = copy();
    String about = Files.readString(note);
    byte[] content = Files.readAllBytes(copy);
    user.closeAll();
    assertEquals(0, copies("").length);

    Files.writeString(note, about.replaceFirst("birth=\"[^\"]*", "birth=\"earlier"));
    Files.write(copy, content);
    Opening.recovered(user.page());
    user.settle();
    assertEquals(verdict, user.verdict());
    assertTrue(user.editor().isDirty());
    assertSays("has recovered it");
    press("Discard");
    assertEquals(0, runs());
    assertEquals(0, copies("").length);
  }

  private static Path copy() {
    return copies(ProjectFile.EXTENSION)[0].toPath();
  }

  private static File[] copies(String ending) {
    File[] found = UNSAVED.toFile().listFiles((folder, name) -> name.endsWith(ending));
    return found == null ? new File[0] : found;
  }

  @Test
  void aTabComesBackWithItsCameraAndItsColours() throws WorkbenchException {
    user.open(Example.PROTEIN);
    assertTrue(user.editor().storage().saveTo(folder.resolve("protein.menger")));
    user.pick("colouring", "Chain");
    user.drag(user.canvas(), new Point(100, 100), new Point(190, 140));
    int[] colours = user.scene().dots().colours();
    Optional<Point> place = user.canvas().locate("A:ASN:88:CA");
    IEditorReference[] tab = {(IEditorReference) user.page().getReference(user.editor())};
    IMemento[] state = user.page().getEditorState(tab, true);
    user.closeAll();

    user.page().openEditors(new IEditorInput[1], new String[] {Ids.EDITOR}, state, 0, 0);
    user.settle();
    assertArrayEquals(colours, user.scene().dots().colours());
    assertEquals(place, user.canvas().locate("A:ASN:88:CA"));
  }

  @Test
  void anEnlargedEditorHasItsHeadlineAndItsButton() throws IOException {
    user.open(ranges());
    assertEquals("", strips());
    user.page().toggleZoom(user.page().getReference(user.editor()));
    user.settle();
    press("Solve");
    assertSays(user.outcome().summary().get(0));
    press("Set-up and Verdict");
    assertFalse(user.page().isPageZoomed());
    assertEquals("", strips());
  }
}
