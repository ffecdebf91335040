package org.undertone.core.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.undertone.core.InputException;
import org.undertone.model.survey.Item;

/** A contribution to the {@code readers} extension point. */
public interface SurveyReader {
  /** From 0 (not mine) to 1 (certainly mine), judged by content. The surest reader reads a file. */
  double confidence(Source source);

  /**
   * The named items in a file, in SI units.
   *
   * @throws InputException made by the source, so that it names the file and line
   */
  List<? extends Item> read(Source source);

  /**
   * The items of a folder whose files mean something only together; none for any other folder,
   * whose files are then read one by one.
   *
   * @param wanted the kind of item that the user gave it as; {@code Item} for any
   */
  default List<? extends Item> readFolder(
      Path folder, Class<? extends Item> wanted, ReadOptions options, Consumer<String> warnings) {
    return List.of();
  }
}
