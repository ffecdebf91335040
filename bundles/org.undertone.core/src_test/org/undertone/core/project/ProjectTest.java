package org.undertone.core.project;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.undertone.core.InputException;
import org.undertone.core.earth.Curves;
import org.undertone.core.io.SafeFiles;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Curve;
import org.undertone.model.survey.HvConvention;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.SurveyPackage;
import org.undertone.numerics.Spacing;

/** Editing, saving and opening. */
class ProjectTest {
  private static final String SURVEY =
      "<s:Survey xmlns:s='"
          + SurveyPackage.eNS_URI
          + "' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>";

  private final Project project = new Project();
  private final double[] frequencies = Spacing.logarithmic(0.3, 40, 500);
  private final Curve data =
      Curves.hv("Peña <&> \"1\"\n=2", HvConvention.QUADRATIC, frequencies, frequencies);
  private final Curve fit =
      Curves.hv(
          "fit", HvConvention.TOTAL, new double[] {1, 2}, new double[] {0.1 + 0.2, Double.NaN});
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void addCurves() {
    fit.setObserved(data);
    project.add("Import", List.of(data, fit));
    file = folder.resolve("site.undertone");
  }

  @Test
  void aSavedProjectOpensTheSame() {
    project.save(file);
    assertTrue(EcoreUtil.equals(project.survey(), Project.open(file).survey()));
  }

  @Test
  void oneActionIsOneStepOfUndo() {
    project.save(file);
    project.delete("Delete", List.of(data));
    assertNull(fit.getObserved());
    assertTrue(project.hasUnsavedChanges());
    project.undo();
    assertEquals(List.of(data, fit), project.survey().getItems());
    assertSame(data, fit.getObserved());
    assertFalse(project.hasUnsavedChanges());
    project.redo();
    assertEquals(List.of(fit), project.survey().getItems());
  }

  @Test
  void anEditThatFailsOrChangesNothingLeavesNoTrace() {
    Runnable failing =
        () -> {
          fit.setName("half done");
          throw new InputException("no");
        };
    assertThrows(InputException.class, () -> project.edit("Fail", failing));
    project.edit("Rename", () -> fit.setName("fit"));
    assertEquals("fit", fit.getName());
    assertEquals(Optional.of("Import"), project.undoLabel());
  }

  @Test
  void aResultWhoseInputWasDeletedMeanwhileCanStillBeSaved() {
    Curve late = EcoreUtil.copy(fit);
    project.delete("Delete", List.of(data));
    project.add("Run", List.of(late));
    project.save(file);
    assertNull(((Curve) Project.open(file).survey().getItems().get(1)).getObserved());
  }

  @Test
  void aFailedSaveLeavesTheOldFileAndNothingElse() throws IOException {
    project.save(file);
    byte[] before = Files.readAllBytes(file);
    SafeFiles.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    assertTrue(
        assertThrows(InputException.class, () -> SafeFiles.write(file, failing))
            .getMessage()
            .contains("No space"));
    assertArrayEquals(before, Files.readAllBytes(file));
    try (Stream<Path> files = Files.list(folder)) {
      assertEquals(List.of(file), files.toList());
    }
  }

  @Test
  void dataOfAMissingPlugInSurvivesOpeningAndSaving() {
    EAttribute counts = EcoreFactory.eINSTANCE.createEAttribute();
    counts.setName("blowCounts");
    counts.setEType(SurveyPackage.Literals.DOUBLES);
    EClass log = EcoreFactory.eINSTANCE.createEClass();
    log.setName("PenetrationLog");
    log.getESuperTypes().add(SurveyPackage.Literals.ITEM);
    log.getEStructuralFeatures().add(counts);
    EPackage plugIn = EcoreFactory.eINSTANCE.createEPackage();
    plugIn.setName("spt");
    plugIn.setNsPrefix("spt");
    plugIn.setNsURI("urn:institute:spt");
    plugIn.getEClassifiers().add(log);

    Item item = (Item) EcoreUtil.create(log);
    item.eSet(counts, Doubles.of(frequencies));
    project.add("Import", List.of(item));

    project.save(file);
    Project.open(file).save(file);
    Item kept = Project.open(file).survey().getItems().get(2);
    assertEquals("urn:institute:spt", kept.eClass().getEPackage().getNsURI());
    assertEquals(
        Doubles.of(frequencies), kept.eGet(kept.eClass().getEStructuralFeature("blowCounts")));
  }

  @Test
  void aLaterFormatIsRefused() throws IOException {
    assertTrue(openingWith("format-version", "99").contains("later Undertone"));
  }

  @Test
  void dataOfALaterReleaseAreRefusedAsSuch() throws IOException {
    String message = openingWith("survey.xmi", SURVEY + "<items glow='1'/></s:Survey>");
    assertTrue(message.contains("(glow), so a later release"), message);
  }

  @Test
  void deepNestingIsRefused() throws IOException {
    String run = "<results xsi:type='s:Run'>";
    assertTrue(
        openingWith("survey.xmi", SURVEY + "<items xsi:type='s:Run'>" + run.repeat(100_000))
            .contains("nested"));
  }

  @Test
  void aFileCannotNameAClassToBeRun() throws IOException {
    Path victim = Files.writeString(folder.resolve("notes.txt"), "mine");
    project.save(file);
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.writeString(
          zip.getPath("schemas.ecore"),
          "<e:EPackage xmlns:e='"
              + EcorePackage.eNS_URI
              + "' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' name='p' nsURI='urn:p' nsPrefix='p'>"
              + "<eClassifiers xsi:type='e:EDataType' name='T' instanceClassName='java.io.FileOutputStream'/>"
              + "<eClassifiers xsi:type='e:EClass' name='C' eSuperTypes='"
              + SurveyPackage.eNS_URI
              + "#//Item'>"
              + "<eStructuralFeatures xsi:type='e:EAttribute' name='a' eType='#//T'/></eClassifiers></e:EPackage>");
      Files.writeString(
          zip.getPath("survey.xmi"),
          SURVEY + "<items xmlns:p='urn:p' xsi:type='p:C' a='" + victim + "'/></s:Survey>");
    }
    Item kept = ProjectFile.open(file).getItems().get(0);
    assertEquals(victim.toString(), kept.eGet(kept.eClass().getEStructuralFeature("a")));
    assertEquals("mine", Files.readString(victim));
  }

  @Test
  void aDocumentTypeIsRefused() throws IOException {
    assertTrue(
        openingWith("survey.xmi", "<!DOCTYPE x [<!ENTITY e 'e'>]><x>&e;</x>").contains("DOCTYPE"));
  }

  @Test
  void aMessageThatQuotesTheFileStaysOnOneLine() throws IOException {
    String message = openingWith("survey.xmi", "<?xml version=\"1.0\n1\n1\"?><a/>");
    assertTrue(message.matches(".*1\\.0 1 1.*"), message);
  }

  @Test
  void aTruncatedFileIsRefused() throws IOException {
    project.save(file);
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 900));
    assertTrue(
        assertThrows(InputException.class, () -> Project.open(file))
            .getMessage()
            .startsWith(file + ": "));
  }

  private String openingWith(String entry, String text) throws IOException {
    project.save(file);
    try (FileSystem zip = FileSystems.newFileSystem(file)) {
      Files.writeString(zip.getPath(entry), text);
    }
    return assertThrows(InputException.class, () -> Project.open(file)).getMessage();
  }
}
