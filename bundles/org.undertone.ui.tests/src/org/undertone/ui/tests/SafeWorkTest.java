package org.undertone.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.undertone.ui.tests.Workbench.await;
import static org.undertone.ui.tests.Workbench.pick;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.undertone.core.project.Project;
import org.undertone.core.project.ProjectFile;
import org.undertone.core.project.Recovery;
import org.undertone.core.signal.Recordings;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Recording;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.SurveyFactory;
import org.undertone.model.survey.SurveyPackage;
import org.undertone.ui.internal.Autosave;

/** Settings for odd files, and what the window does so that work is not lost. */
class SafeWorkTest extends WindowCase {
  private static final String CURVE = "frequency_hz,phase_m_s\n2,500\n10,200\n";
  private static final String RECORD = "# rate: 100 Hz\nz n e\n" + "1 -2 3\n".repeat(30);

  private Path importText(String name, String text) throws IOException {
    user.files = List.of(Files.writeString(folder.resolve(name), text));
    pick("File", "Import...");
    return user.files.get(0);
  }

  private Path use(String name, String action) {
    user.files = List.of(folder.resolve(name));
    pick("File", action);
    return user.files.get(0);
  }

  private List<Item> items() {
    return session.project().survey().getItems();
  }

  private static Optional<File> autosaved() {
    return Stream.ofNullable(Autosave.root().toFile().listFiles())
        .flatMap(Stream::of)
        .map(own -> new File(own, "unsaved.undertone"))
        .filter(File::exists)
        .findFirst();
  }

  @Test
  void unsavedWorkIsCopiedUntilItIsSaved() throws IOException {
    await("no copy", () -> autosaved().isEmpty());
    importText("curve.csv", CURVE);
    await("the copy", () -> autosaved().isPresent());
    assertTrue(
        EcoreUtil.equals(
            session.project().survey(), ProjectFile.open(autosaved().orElseThrow().toPath())));
    use("site.undertone", "Save");
    await("the copy's end", () -> autosaved().isEmpty());
  }

  @Test
  void theWorkOfACrashedWindowComesBack() throws IOException {
    importText("curve.csv", CURVE);
    try (Recovery crashed = Recovery.create(Autosave.root())) {
      crashed.keep(new Recovery.Snapshot(session.project()));
    }
    pick("File", "New");
    user.answers.addAll(List.of("Later", "Recover"));
    assertFalse(session.autosave().offerRecovery());
    assertTrue(session.autosave().offerRecovery());
    assertEquals("curve", items().get(0).getName());
    assertTrue(session.project().hasUnsavedChanges());
  }

  @Test
  void whatAnotherWindowSavedIsNotOverwritten() throws IOException {
    importText("curve.csv", CURVE);
    Path file = use("site.undertone", "Save");
    new Project().save(file);
    importText("more.csv", CURVE);
    user.answers.add("Save As...");
    Path mine = use("mine.undertone", "Save");
    assertEquals(0, ProjectFile.open(file).getItems().size());
    assertEquals(2, ProjectFile.open(mine).getItems().size());
  }

  @Test
  void aDamagedProjectOffersItsPreviousVersion() throws IOException {
    importText("curve.csv", CURVE);
    Path file = use("site.undertone", "Save");
    importText("more.csv", CURVE);
    pick("File", "Save");
    pick("File", "Open Previous Version");
    assertEquals(1, items().size());
    pick("File", "New");
    Files.writeString(file, "damaged");
    user.answers.add("Open Previous Version");
    use("site.undertone", "Open...");
    assertEquals(1, items().size());
  }

  @Test
  void aMovedRecordingIsFoundByItsContent() throws IOException {
    Path record = importText("a.txt", RECORD);
    Path file = use("site.undertone", "Save");
    Path disk = Files.createDirectories(folder.resolve("disk/day 1"));
    Path moved = Files.move(record, Files.createDirectory(disk.resolve("later")).resolve("a.txt"));
    Files.writeString(disk.resolve("a.txt"), RECORD.replace("-2", "-4"));
    user.answers.add("Find in a Folder...");
    user.files = List.of(disk.getParent());
    session.files().importFiles(List.of(file));
    var recording = (Recording) items().get(0);
    assertEquals(moved, Path.of(recording.getFiles().get(0).getPath()));
    assertEquals(3, Recordings.open(recording).size());
    assertEquals(Optional.of("Relink"), session.project().undoLabel());
  }

  @Test
  void aChangedRecordingIsNoticed() throws IOException {
    Path record = importText("a.txt", RECORD);
    Files.writeString(record, RECORD.replace("-2", "-4"));
    user.answers.addAll(List.of("Import Again", "OK"));
    pick("File", "Check Recordings...");
    pick("File", "Check Recordings...");
    assertTrue(
        user.questions.get(0).contains("have changed")
            && user.questions.get(1).contains("unchanged"),
        user.questions.toString());
  }

  @Test
  void theDataAndRunsOfAMissingPlugInAreShownAndKept() {
    EClass log = EcoreFactory.eINSTANCE.createEClass();
    log.setName("PenetrationLog");
    log.getESuperTypes().add(SurveyPackage.Literals.ITEM);
    EPackage plugIn = EcoreFactory.eINSTANCE.createEPackage();
    plugIn.setName("spt");
    plugIn.setNsPrefix("spt");
    plugIn.setNsURI("urn:institute:spt");
    plugIn.getEClassifiers().add(log);
    Item result = (Item) EcoreUtil.create(log);
    result.setName("Log");
    Run run = SurveyFactory.eINSTANCE.createRun();
    run.setName("Count blows");
    run.setOperation("blows");
    run.setPlugin("org.institute.spt");
    run.setStarted("2024-05-03T10:00:00Z");
    run.setSummary("{}");
    run.getResults().add(result);
    var elsewhere = new Project();
    elsewhere.add("Run", List.of(run));
    elsewhere.save(folder.resolve("theirs.undertone"));

    use("theirs.undertone", "Open...");
    session.select(((Run) items().get(0)).getResults());
    Run kept = (Run) ProjectFile.open(use("mine.undertone", "Save As...")).getItems().get(0);
    assertEquals("PenetrationLog", kept.getResults().get(0).eClass().getName());
  }
}
