package org.undertone.core.table;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;

/** CSV output. */
class TablesTest {
  @Test
  void textStaysTextAndNumbersStayNumbers() throws IOException {
    List<String> names = List.of("=SUM(A1)", "Peña, \"north\"", "-5");
    double[] values = {-0.5, Double.NaN, 3};
    var out = new ByteArrayOutputStream();
    Tables.writeCsv(
        new TableBuilder("t", 3)
            .texts("name", names::get)
            .numbers("x_m", row -> values[row])
            .build(),
        out);
    assertEquals(
        "name,x_m\n'=SUM(A1),-0.5\n\"Peña, \"\"north\"\"\",\n'-5,3\n",
        out.toString(StandardCharsets.UTF_8));
  }
}
