package org.undertone.arrays.internal.site;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.undertone.core.io.SurveyWriter;
import org.undertone.model.survey.EmbeddedTrace;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Recording;

/** Writes a simulated shot as Seismic Unix does: each trace is a SEG-Y trace header and floats. */
public final class SuWriter implements SurveyWriter {
  private static final int HEADER_BYTES = 240;
  private static final short PER_METRE = 100;

  /** The format counts samples, and the microseconds between them, in 16 bits. */
  @Override
  public boolean canWrite(Item item) {
    return item instanceof Recording recording
        && !recording.getEmbedded().isEmpty()
        && recording.getPreparations().isEmpty()
        && recording.getEmbedded().stream()
            .allMatch(
                trace ->
                    trace.getSourceXM() != null
                        && trace.getSamples().size() <= Short.MAX_VALUE
                        && 1e6 % trace.getRateHz() == 0
                        && trace.getRateHz() > 31);
  }

  @Override
  public void write(Item item, OutputStream out) throws IOException {
    if (!(item instanceof Recording recording)) {
      throw new IllegalArgumentException("Not a recording: " + item.getName());
    }
    int number = 0;
    for (EmbeddedTrace trace : recording.getEmbedded()) {
      int count = trace.getSamples().size();
      ByteBuffer bytes =
          ByteBuffer.allocate(HEADER_BYTES + Float.BYTES * count).order(ByteOrder.LITTLE_ENDIAN);
      number++;
      bytes
          .putInt(0, number)
          .putInt(4, number)
          .putInt(8, 1)
          .putInt(12, number)
          .putShort(28, (short) 1);
      bytes
          .putInt(36, (int) Math.round(trace.getReceiverXM() - trace.getSourceXM()))
          .putShort(70, (short) -PER_METRE);
      bytes
          .putInt(72, (int) Math.round(PER_METRE * trace.getSourceXM()))
          .putInt(80, (int) Math.round(PER_METRE * trace.getReceiverXM()));
      bytes
          .putShort(88, (short) 1)
          .putShort(114, (short) count)
          .putShort(116, (short) Math.round(1e6 / trace.getRateHz()));
      bytes.position(HEADER_BYTES);
      trace.getSamples().stream().forEach(sample -> bytes.putFloat((float) sample));
      out.write(bytes.array());
    }
  }
}
