package org.undertone.formats.internal.metadata;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.Numbers;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.table.Row;
import org.undertone.model.survey.ChannelResponse;
import org.undertone.model.survey.Responses;
import org.undertone.model.survey.SurveyFactory;

/** SAC pole-zero files: one or more responses, to displacement unless a comment says otherwise. */
public final class PoleZeroReader implements SurveyReader {
  private static final Pattern KEYWORD =
      Pattern.compile("(?im)^[ \\t]*(ZEROS|POLES)[ \\t]+\\d+\\s*$");
  private static final Pattern NOTE =
      Pattern.compile("\\*\\s*+([A-Za-z\\s]++)(?:\\(\\w++\\))?\\s*+:(.*)");
  private static final int MOST_ROOTS = 200;

  /** One response, from its comments to the last of its keywords. */
  private static final class Block {
    private final Map<String, String> notes = new HashMap<>();
    private final Set<String> keywords = new HashSet<>();
    private final PolesAndZeros roots = new PolesAndZeros();
    private double constant = 1;
    private boolean inPoles;
    private int unlisted;

    /** Roots that are counted but not listed lie at the origin. */
    void endList() {
      for (; unlisted > 0; unlisted--) {
        roots.add(inPoles, 0, 0);
      }
    }

    String note(String key) {
      return notes.getOrDefault(key, "");
    }
  }

  @Override
  public double confidence(Source source) {
    return KEYWORD.matcher(source.headText()).find() ? 0.97 : 0;
  }

  @Override
  public List<Responses> read(Source source) {
    Responses responses = SurveyFactory.eINSTANCE.createResponses();
    responses.setName(source.title());
    var block = new Block();
    for (Row row : source.table().lines()) {
      String[] words = row.text().toUpperCase(Locale.ROOT).split("\\s+");
      Matcher note = NOTE.matcher(row.text());
      if (row.isComment() || words[0].startsWith("*") && !note.matches()) {
        continue;
      }
      if (block.keywords.contains(words[0])
          || note.matches() && block.keywords.contains("CONSTANT")) {
        responses.getChannels().add(response(source, block));
        block = new Block();
      }
      if (note.matches()) {
        block.notes.put(note.group(1).strip().toUpperCase(Locale.ROOT), note.group(2).strip());
      } else {
        take(block, row, words);
      }
    }
    if (!block.keywords.isEmpty()) {
      responses.getChannels().add(response(source, block));
    }
    return List.of(responses);
  }

  private static void take(Block block, Row row, String[] words) {
    double value = number(row, words, 1);
    if ("CONSTANT".equals(words[0])) {
      block.keywords.add(words[0]);
      block.constant = value;
    } else if ("ZEROS".equals(words[0]) || "POLES".equals(words[0])) {
      if (value < 0 || value > MOST_ROOTS) {
        throw row.error("this count is out of range. Give 0 to " + MOST_ROOTS + ".");
      }
      block.endList();
      block.keywords.add(words[0]);
      block.inPoles = "POLES".equals(words[0]);
      block.unlisted = (int) value;
    } else if (block.unlisted-- > 0) {
      block.roots.add(block.inPoles, number(row, words, 0), value);
    } else {
      throw row.error("more roots are listed than were counted. Correct the ZEROS or POLES line.");
    }
  }

  private static double number(Row row, String[] words, int index) {
    return Numbers.parse(index < words.length ? words[index] : "")
        .orElseThrow(
            () ->
                row.error(
                    "ZEROS, POLES or CONSTANT and a number, or a root's two parts, should be here. Mend the line, or start it with *."));
  }

  private static ChannelResponse response(Source source, Block block) {
    if (block.inPoles && block.unlisted > 0 && !block.keywords.contains("CONSTANT")) {
      throw source.error("it is truncated among its poles. Copy it again, whole.");
    }
    block.endList();
    if (block.constant == 0) {
      throw source.error("a CONSTANT is 0. Give the normalisation factor times the sensitivity.");
    }
    if (!block.keywords.contains("CONSTANT")) {
      source.warn("a response has no CONSTANT, so 1 is used.");
    }
    String unit = block.note("INPUT UNIT").isEmpty() ? "M" : block.note("INPUT UNIT");
    ChannelResponse response =
        block
            .roots
            .toVelocity(block.constant, unit)
            .orElseThrow(
                () ->
                    source.error(
                        "the input unit '"
                            + unit
                            + "' is not of ground motion. Give a seismometer's response."));
    String channel = block.notes.getOrDefault("CHANNEL", block.note("COMPONENT"));
    if (!block.note("STATION").isEmpty() && !channel.isEmpty()) {
      response.setChannel(
          String.join(
              ".",
              block.note("NETWORK"),
              block.note("STATION"),
              block.note("LOCATION").replaceAll("--|\\?\\?", ""),
              channel));
    }
    response.setValidFrom(PolesAndZeros.instant(block.note("START"), source));
    String end = block.note("END");
    response.setValidTo(end.matches("\\d.*") ? PolesAndZeros.instant(end, source) : null);
    return response;
  }
}
