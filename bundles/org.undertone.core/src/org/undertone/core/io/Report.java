package org.undertone.core.io;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.undertone.core.InputException;
import org.undertone.core.setting.Configurable;
import org.undertone.core.setting.Settings;
import org.undertone.model.survey.Survey;

/**
 * A contribution to the {@code reports} extension point: a document about a whole project. Its
 * command, menu entry and form come from what it declares here.
 */
public interface Report extends Configurable {
  /** A report that has been put together, and reads the survey no more. */
  interface Draft {
    /** Writes it as the kind of file that has one of the report's endings. */
    void write(String ending, OutputStream out) throws IOException;
  }

  /** Of the kinds of file that it can be, such as "pdf". */
  List<String> fileEndings();

  /**
   * Puts the report together, and changes nothing in the survey.
   *
   * @param projectName that of the project's file, without its ending
   * @throws InputException if a setting is wrong, or there is nothing to report
   */
  Draft compose(Survey survey, String projectName, Settings settings);
}
