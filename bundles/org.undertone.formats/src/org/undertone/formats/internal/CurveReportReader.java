package org.undertone.formats.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.undertone.core.io.Source;
import org.undertone.core.io.SurveyReader;
import org.undertone.core.table.Row;
import org.undertone.model.survey.DispersionCurve;
import org.undertone.model.survey.VelocityKind;

/**
 * Reads the dispersion curves that gpdc prints for several models. It declines a file that is given
 * as the data of an operation, since these are not curves of one site.
 */
public final class CurveReportReader implements SurveyReader {
  private static final Pattern MODEL_COMMENT =
      Pattern.compile(PlainText.MODEL_TITLE + " (\\d+):.*");

  private record Block(String model, Branch branch) {}

  @Override
  public double confidence(Source source) {
    if (!source.headText().contains(PlainText.MODEL_TITLE)
        || source.isWantedAs(DispersionCurve.class)) {
      return 0;
    }
    return comments(source, MODEL_COMMENT) > 1 && comments(source, Branch.MODE_COMMENT) > 1
        ? 0.8
        : 0;
  }

  private static long comments(Source source, Pattern pattern) {
    return source.table().lines().stream()
        .filter(row -> row.isComment() && pattern.matcher(row.text()).matches())
        .limit(2)
        .count();
  }

  @Override
  public List<DispersionCurve> read(Source source) {
    Map<Block, CurvePoints> blocks = new LinkedHashMap<>();
    var block = new Block("", Branch.FUNDAMENTAL);
    for (Row row : source.table().lines()) {
      Matcher model = MODEL_COMMENT.matcher(row.text());
      if (!row.isComment()) {
        if (row.number(1) <= 0) {
          throw row.error("the slowness is not above 0. Correct it, or remove the line.");
        }
        blocks
            .computeIfAbsent(block, key -> new CurvePoints())
            .add(row, row.number(0), 1 / row.number(1), Double.NaN);
      } else if (model.matches()) {
        block = new Block(model.group(1), new Branch(block.branch.wave(), 0, VelocityKind.PHASE));
      } else {
        block = new Block(block.model, block.branch.afterComment(row).orElse(block.branch));
      }
    }
    List<DispersionCurve> curves = new ArrayList<>();
    blocks.forEach(
        (of, points) -> {
          DispersionCurve curve = points.toCurve(source, of.branch::curve);
          curve.setName("Model " + of.model + ", " + curve.getName());
          curves.add(curve);
        });
    return curves;
  }
}
