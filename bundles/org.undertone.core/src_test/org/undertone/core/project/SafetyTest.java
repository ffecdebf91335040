package org.undertone.core.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Survey;
import org.undertone.model.survey.SurveyFactory;

/** No crash, full disk or second window loses saved work. */
class SafetyTest {
  private static final int KILLS = Integer.getInteger("undertone.kills", 3);

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void name() {
    file = folder.resolve("site.undertone");
  }

  /** The number of the version in a file, having checked that all of it is there. */
  private static int wholeVersion(Path file) {
    Survey survey = ProjectFile.open(file);
    int number = Integer.parseInt(survey.getItems().get(0).getName());
    assertTrue(EcoreUtil.equals(Saver.version(number), survey));
    return number;
  }

  private static List<String> names(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(path -> String.valueOf(path.getFileName())).sorted().toList();
    }
  }

  @Test
  void aKilledSaveLeavesTheOldOrTheNew() throws IOException, InterruptedException {
    var random = new Random(1);
    int midway = 0;
    int newer = 0;
    for (int kill = 0; kill < KILLS; kill++) {
      Path own = Files.createDirectory(folder.resolve("kill" + kill)).resolve("site.undertone");
      Process saver = Saver.start("", own);
      try (BufferedReader said = saver.inputReader(UTF_8)) {
        assertEquals("1", said.readLine());
        assertEquals("2", said.readLine());
        LockSupport.parkNanos(random.nextInt(60_000_000));
        saver.toHandle().destroyForcibly();
        saver.waitFor();
        int last = said.lines().mapToInt(Integer::parseInt).max().orElse(2);
        int found = wholeVersion(own);
        assertTrue(found == last || found == last + 1, found + " after " + last);
        assertTrue(List.of(found - 1, found).contains(wholeVersion(ProjectFile.previous(own))));
        midway += names(own.getParent()).size() > 2 ? 1 : 0;
        newer += found - last;
      } finally {
        saver.destroyForcibly();
      }
    }
    System.out.println(
        KILLS + " kills: " + midway + " left a draft, " + newer + " the new version");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aWriteThatFailsPartWayLeavesTheOld() throws IOException {
    // Files may take 50 kB, which the second version exceeds.
    List<String> said = Saver.start("ulimit -f 100", file).inputReader(UTF_8).lines().toList();
    assertTrue(
        said.get(said.size() - 1).startsWith(file + ": it cannot be written"), said.toString());
    assertEquals(said.size() - 1, wholeVersion(file));
    assertTrue(names(folder).stream().allMatch(name -> name.startsWith("site.undertone")));
  }

  @Test
  void thePreviousVersionIsKeptAndSurvivesASaveThatChangesNothing() {
    Stream.of(1, 2, 3, 3).forEach(number -> ProjectFile.save(Saver.version(number), file));
    assertEquals(2, wholeVersion(ProjectFile.previous(file)));
    Project previous = Project.openPrevious(file);
    assertTrue(previous.hasUnsavedChanges());
    previous.save(file);
    assertEquals(
        List.of(2, 3), List.of(wholeVersion(file), wholeVersion(ProjectFile.previous(file))));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSaveKeepsPermissions() throws IOException {
    ProjectFile.save(Saver.version(1), file);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-rw----"));
    ProjectFile.save(Saver.version(2), file);
    assertEquals("rw-rw----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void theSecondToSaveIsStopped() {
    ProjectFile.save(Saver.version(1), file);
    Project first = Project.open(file);
    Project second = Project.open(file);
    first.add("Import", List.copyOf(Saver.version(2).getItems()));
    first.save(file);
    second.delete("Delete", List.copyOf(second.survey().getItems()));
    assertThrows(ChangedElsewhereException.class, () -> second.save(file));
    assertTrue(second.hasUnsavedChanges());
    assertEquals(2, ProjectFile.open(file).getItems().size());
    second.overwrite(file);
    assertEquals(2, ProjectFile.open(ProjectFile.previous(file)).getItems().size());
  }

  @Test
  void saversThatRaceLoseNothing() {
    new Project().save(file);
    CompletableFuture<Void> other = CompletableFuture.runAsync(() -> addOneByOne(20));
    addOneByOne(20);
    other.join();
    assertEquals(40, ProjectFile.open(file).getItems().size());
  }

  private void addOneByOne(int count) {
    for (int saved = 0; saved < count; ) {
      Project project = Project.open(file);
      Item item = SurveyFactory.eINSTANCE.createItem();
      item.setName(Thread.currentThread().getName() + saved);
      project.add("Import", List.of(item));
      try {
        project.save(file);
        saved++;
      } catch (ChangedElsewhereException e) {
        assertTrue(project.hasUnsavedChanges());
      }
    }
  }

  @Test
  void unsavedWorkIsOfferedOnlyOnceItsProcessHasDied() throws IOException, InterruptedException {
    ProjectFile.save(Saver.version(1), file);
    Path root = folder.resolve("recovery");
    Process window = Saver.start("", file, root);
    try {
      assertEquals("kept", window.inputReader(UTF_8).readLine());
      assertEquals(List.of(), Recovery.abandoned(root));
      assertTrue(Recovery.isOpenElsewhere(root, file));
    } finally {
      window.destroyForcibly().waitFor();
    }
    assertFalse(Recovery.isOpenElsewhere(root, file));
    Recovery left = Recovery.abandoned(root).get(0);
    Project project = left.open();
    assertEquals(Optional.of(file), project.file());
    assertTrue(project.hasUnsavedChanges());
    assertEquals(1, ProjectFile.open(file).getItems().size());
    project.save(file);
    assertEquals(2, ProjectFile.open(file).getItems().size());
    left.discard();
    assertEquals(List.of(), names(root));
  }
}
