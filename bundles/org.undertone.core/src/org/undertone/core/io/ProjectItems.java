package org.undertone.core.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.undertone.core.InputException;
import org.undertone.core.Items;
import org.undertone.core.project.ProjectFile;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.Survey;

/**
 * Names one item of a saved project on the command line, as in {@code site.undertone,item=Invert
 * 1/Best fit}. Where a name will not do, {@code #2} is the second item of its run or survey.
 */
public final class ProjectItems {
  private ProjectItems() {}

  public static String argument(Path project, Item item) {
    return project.toAbsolutePath() + "," + FileArgument.ITEM + "=" + path(item);
  }

  /** Where an item lies in its survey. */
  public static String path(Item item) {
    return item.eContainer() instanceof Run run
        ? path(run) + "/" + step(item, run.getResults())
        : step(item, ((Survey) item.eContainer()).getItems());
  }

  private static String step(Item item, List<Item> siblings) {
    String name = Objects.requireNonNullElse(item.getName(), "");
    boolean usable =
        name.matches("[^#/\\p{Cntrl}][^/\\p{Cntrl}]*")
            && !name.matches("(?s).*,\\w+=.*")
            && siblings.stream().filter(other -> name.equals(other.getName())).count() == 1;
    return usable ? name : "#" + (siblings.indexOf(item) + 1);
  }

  /**
   * A copy of the item that an argument names; empty if the argument is of another form.
   *
   * @throws InputException if the project has no such item of that kind
   */
  public static <T extends Item> Optional<T> read(String argument, Class<T> kind) {
    FileArgument file = FileArgument.parse(argument);
    return namedWithPairs(argument, file, kind).or(() -> read(file, kind));
  }

  /** The item whose own name ends in what looks like properties, as in {@code Line,part=2}. */
  static <T extends Item> Optional<T> namedWithPairs(
      String argument, FileArgument file, Class<T> kind) {
    String start = file.name() + "," + FileArgument.ITEM + "=";
    if (!argument.startsWith(start) || argument.equals(start + file.item().orElse(""))) {
      return Optional.empty();
    }
    String whole = argument.substring(start.length());
    Survey survey = ProjectFile.open(Imports.path(file.name()));
    return Items.ofType(Items.withAllResults(survey.getItems()), kind).stream()
        .filter(
            item ->
                whole.equals(item.getName())
                    || item.eContainer() instanceof Run run
                        && whole.equals(path(run) + "/" + item.getName()))
        .findFirst()
        .map(item -> EarlierResults.detached(List.of(item)).get(0));
  }

  static <T extends Item> Optional<T> read(FileArgument file, Class<T> kind) {
    return file.item()
        .map(path -> find(ProjectFile.open(Imports.path(file.name())), path, kind, file.name()))
        .map(item -> EarlierResults.detached(List.of(item)).get(0));
  }

  /**
   * The item at a {@link #path}, or the only one of that name.
   *
   * @throws InputException if there is none of that kind
   */
  public static <T extends Item> T find(
      Survey survey, String path, Class<T> kind, String projectName) {
    List<T> candidates = Items.ofType(Items.withAllResults(survey.getItems()), kind);
    List<T> named = candidates.stream().filter(item -> path.equals(item.getName())).toList();
    return candidates.stream()
        .filter(item -> path(item).equals(path))
        .findFirst()
        .or(() -> named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty())
        .orElseThrow(
            () ->
                new InputException(
                    projectName
                        + ": it has no "
                        + Items.kindOf(kind)
                        + " called '"
                        + path
                        + "'. "
                        + (candidates.isEmpty()
                            ? "Give another project."
                            : candidates.stream()
                                .limit(20)
                                .map(ProjectItems::path)
                                .collect(Collectors.joining("', '", "Give one of '", "'.")))));
  }
}
