package org.undertone.core.io;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.undertone.core.Extension;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.model.survey.Item;

/** Finds the reader that is surest of a file. */
final class Recognition {
  /** Below this, a reader's claim to a large text is a guess, which a table's header may beat. */
  private static final double GUESS = 0.6;

  private static final double SURE = 0.9;

  /** What to say of common files that no reader takes, by their first bytes. */
  private static final Map<String, String> STRANGERS =
      Map.of(
          "\u00D0\u00CF\u0011\u00E0",
              "an old Office file, or one with a password. Save it as xlsx or CSV, with none.",
          "PK\u0003\u0004",
              "a zip archive, a document or a workbook that is not a whole xlsx. Unpack it, or save it as xlsx or CSV.",
          "%PDF", "a PDF document. Give the data as CSV or xlsx.",
          "{\\rtf", "a document of rich text. Save it as plain text.",
          "\u0089PNG", "a picture. Give the data as CSV or xlsx.",
          "\u00FF\u00D8\u00FF", "a picture. Give the data as CSV or xlsx.");

  private Recognition() {}

  static Optional<SurveyReader> surest(Source source) {
    // One reader that cannot judge a file must not keep it from another that can.
    InputException objection = null;
    SurveyReader surest = null;
    double best = 0;
    do {
      for (Extension<SurveyReader> reader : ExtensionPoint.READERS.all()) {
        try {
          double confidence = source.confidenceOf(reader.get());
          if (confidence > best) {
            best = confidence;
            surest = reader.get();
          }
        } catch (InputException e) {
          objection = e;
        }
        if (best >= 1) {
          break;
        }
      }
    } while (best < GUESS && source.allowLargeTable());
    if (surest == null && objection != null) {
      throw objection;
    }
    return Optional.ofNullable(surest);
  }

  /** The items of a table whose headings leave no doubt of its kind; none for any other file. */
  static List<? extends Item> plainlyHeld(Source source) {
    try {
      Source any = source.asAnything();
      return surest(any)
          .filter(reader -> reader.confidence(any) >= SURE)
          .<List<? extends Item>>map(reader -> reader.read(any))
          .orElse(List.of());
    } catch (InputException e) {
      return List.of();
    }
  }

  /** The error for a file that no reader takes. */
  static InputException unknown(Source source) {
    String head = new String(source.head(), StandardCharsets.ISO_8859_1);
    if (source.isWorkbook() || source.isText()) {
      // Its headings may be in words of the user's own.
      if (source.isTable() && source.table().firstData().isPresent()) {
        return source.ambiguity(
            0,
            "it is a table, but its columns are not known. Head them with names and units, such as frequency_hz or vs_m_s.",
            ReadOption.COLUMNS,
            "NAME:NAME");
      }
    } else if (head.startsWith("PK") && head.contains("format-version")) {
      return source.error(
          "it is a project. Open it in the workbench, and export the data from there.");
    } else if (head.chars().filter(letter -> letter < '\t').count() <= 1 + head.length() / 50
        && head.contains("\n")
        && STRANGERS.keySet().stream().noneMatch(head::startsWith)) {
      // Text but for a stray character, whose line this names.
      source.table();
    }
    List<String> formats = ExtensionPoint.READERS.all().stream().map(Extension::label).toList();
    return source.error(
        STRANGERS.keySet().stream()
            .filter(start -> head.startsWith(start) && !source.isWorkbook())
            .findFirst()
            .map(start -> "it is " + STRANGERS.get(start))
            .orElse(
                "its format is not known. Give one of these: " + String.join("; ", formats) + "."));
  }
}
