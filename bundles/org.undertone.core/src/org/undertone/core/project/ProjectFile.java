package org.undertone.core.project;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.ClassNotFoundException;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.PackageNotFoundException;
import org.undertone.core.InputException;
import org.undertone.core.internal.Drafts;
import org.undertone.core.internal.Messages;
import org.undertone.core.internal.ProjectArchive;
import org.undertone.core.io.SafeFiles;
import org.undertone.model.survey.RecordFile;
import org.undertone.model.survey.Survey;

/** Saves and opens {@code .undertone} files; docs/formats.md describes them. */
public final class ProjectFile {
  /** The ending of project files, without the dot. */
  public static final String EXTENSION = "undertone";

  private ProjectFile() {}

  /**
   * Saves a survey whole or not at all, and keeps the file that it replaces as {@link #previous}.
   *
   * @throws InputException if the file cannot be written
   */
  public static void save(Survey survey, Path file) {
    save(survey, file, Optional.empty());
  }

  /**
   * Saves, and returns the new file's {@link #stamp}.
   *
   * @param expected the stamp that the file must still have, if it is there
   */
  static String save(Survey survey, Path file, Optional<String> expected) {
    try {
      Path target = Drafts.target(file);
      Path draft = Drafts.beside(target);
      try {
        Drafts.fill(draft, content(survey, file));
        String stamp = stamp(draft);
        SaveTurn.take(
            target,
            () -> {
              if (expected.isPresent()
                  && Files.exists(target)
                  && !expected.get().equals(stamp(target))) {
                throw new ChangedElsewhereException(file);
              }
              // Saving twice must not cost the version before.
              if (!stamp.equals(stamp(target))) {
                keepPrevious(target);
              }
              Drafts.publish(draft, target);
            });
        Drafts.flush(folderOf(target));
        Drafts.sweep(folderOf(target));
        return stamp;
      } finally {
        Drafts.discard(draft);
      }
    } catch (IOException e) {
      throw SafeFiles.cannotWrite(file, e);
    }
  }

  /** The bytes of a project that is to stand at a path. */
  public static SafeFiles.Content content(Survey survey, Path file) {
    return out -> {
      Survey copy = EcoreUtil.copy(survey);
      // Relative paths let a project move together with its records.
      changePaths(
          copy,
          path ->
              path.getRoot() != null && path.getRoot().equals(folderOf(file).getRoot())
                  ? folderOf(file).relativize(path)
                  : path);
      ProjectArchive.write(copy, out);
    };
  }

  /** Where the version before the last save is kept. {@link #open} takes it. */
  public static Path previous(Path file) {
    return file.resolveSibling(file.getFileName() + ".bak");
  }

  /** Makes a file's present content its {@link #previous}, without taking the file away. */
  public static void keepPrevious(Path file) throws IOException {
    if (Files.isRegularFile(file)) {
      Path draft = Drafts.beside(file);
      try {
        if (!Drafts.ifPossible(() -> Files.createLink(draft, file))) {
          Files.copy(file, draft, StandardCopyOption.COPY_ATTRIBUTES);
        }
        Files.move(draft, previous(file), StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Drafts.discard(draft);
      }
    }
  }

  /** Tells one saved state from another; empty for what is not a whole zip. */
  static String stamp(Path file) {
    try (var zip = new ZipFile(file.toFile())) {
      return new ProjectArchive(zip).stamp();
    } catch (IOException | IllegalArgumentException e) {
      return "";
    }
  }

  private static Path folderOf(Path file) {
    return file.toAbsolutePath().resolveSibling("").normalize();
  }

  private static void changePaths(Survey survey, UnaryOperator<Path> change) {
    survey
        .eAllContents()
        .forEachRemaining(
            object -> {
              if (object instanceof RecordFile record) {
                // A name that this system cannot have stays as it is, and counts as missing.
                RecordLinks.path(record)
                    .ifPresent(
                        path ->
                            record.setPath(
                                change.apply(path).toString().replace(File.separatorChar, '/')));
              }
            });
  }

  /**
   * Opens a project.
   *
   * @throws InputException if it is not one, is damaged, or was saved by a later release
   */
  public static Survey open(Path file) {
    try (var zip = new ZipFile(file.toFile())) {
      var archive = new ProjectArchive(zip);
      if (archive.version() > ProjectArchive.VERSION) {
        throw new InputException(
            file
                + ": it was saved by a later Undertone (format "
                + archive.version()
                + "; this one reads up to "
                + ProjectArchive.VERSION
                + "). Open it with that release.");
      }
      if (archive.unpackedBytes() > 0.75 * Runtime.getRuntime().maxMemory()) {
        throw tooLarge(file, null);
      }
      Survey survey = archive.survey();
      if (!EcoreUtil.ExternalCrossReferencer.find(survey).isEmpty()) {
        throw new IOException("it refers to other files");
      }
      changePaths(survey, path -> folderOf(file).resolve(path).normalize());
      return survey;
    } catch (InputException e) {
      throw e;
    } catch (OutOfMemoryError e) {
      throw tooLarge(file, e);
    } catch (IOException | RuntimeException | StackOverflowError e) {
      throw refusal(file, e);
    }
  }

  private static InputException tooLarge(Path file, Throwable cause) {
    return new InputException(
        file
            + ": it unpacks to more than there is memory for. If it is a project that you trust, allow more, as with UNDERTONE_OPTS=-Xmx8g.",
        cause);
  }

  private static InputException refusal(Path file, Throwable failure) {
    Optional<String> unknown =
        Stream.iterate(failure, cause -> cause != null, Throwable::getCause)
            .flatMap(cause -> unknownPart(cause).stream())
            .findFirst();
    if (unknown.isPresent()) {
      return new InputException(
          file
              + ": it holds data that this Undertone does not know ("
              + Messages.oneLine(unknown.get())
              + "), so a later release or plug-in saved it. Open it with that one.",
          failure);
    }
    String reason = failure instanceof IOException io ? SafeFiles.reason(io) : failure.getMessage();
    return new InputException(
        file
            + ": it cannot be opened as a project ("
            + (reason == null
                ? "it is damaged"
                : Messages.oneLine(reason)
                    .replaceAll("(?:\\w+\\.)+\\w+Exception(?:publicId: [^;]*)?[:;] ", "")
                    .replaceFirst("(?s)(?<=^.{200}).+", "..."))
            + "). Check that it is a whole .undertone file."
            + (Files.isRegularFile(previous(file))
                ? " The version before it is " + previous(file).getFileName() + "."
                : ""),
        failure);
  }

  private static Optional<String> unknownPart(Throwable cause) {
    if (cause instanceof FeatureNotFoundException missing) {
      return Optional.ofNullable(missing.getName());
    } else if (cause instanceof ClassNotFoundException missing) {
      return Optional.ofNullable(missing.getName());
    } else if (cause instanceof PackageNotFoundException missing) {
      return Optional.ofNullable(missing.uri());
    } else if (cause instanceof IllegalValueException value
        && value.getFeature().getEType() instanceof EEnum) {
      return Optional.of(value.getFeature().getName() + " " + value.getValue());
    }
    return Optional.empty();
  }
}
