package org.undertone.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.undertone.core.project.ProjectFile;
import org.undertone.model.survey.Survey;

/** Projects that a release saved must open whole. */
class SavedProjectsTest {
  @TempDir Path scratch;

  static List<Path> projects() throws IOException {
    try (Stream<Path> files =
        Files.walk(Folders.ROOT.resolve("bundles/org.undertone.cli.tests/projects"))) {
      return files.filter(Files::isRegularFile).sorted().toList();
    }
  }

  private static String xmi(Path project) throws IOException {
    try (var zip = new ZipFile(project.toFile())) {
      return new String(
          zip.getInputStream(zip.getEntry("survey.xmi")).readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @ParameterizedTest
  @MethodSource("projects")
  void nothingIsLostOnOpeningAndSaving(Path project) throws IOException {
    // Paths of records are relative to the project, so both files stand in one folder.
    Path folder = Files.createDirectory(scratch.resolve("site"));
    Survey survey = ProjectFile.open(Files.copy(project, folder.resolve("old.undertone")));
    Path saved = folder.resolve("again.undertone");
    ProjectFile.save(survey, saved);
    assertTrue(EcoreUtil.equals(survey, ProjectFile.open(saved)));
    assertEquals(xmi(project), xmi(saved));
  }
}
