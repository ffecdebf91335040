package org.undertone.formats.internal.waveform;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Decodes Steim compression: frames of 16 words, each word holding differences between samples.
 * Written here because seedCodec wants a copy of each record and returns a new array, with no check
 * of the last sample, and that check is how damage is found.
 */
final class Steim {
  static final int FRAME_BYTES = 64;
  static final int FRAME_WORDS = 16;
  static final int MOST_PER_WORD = 7;

  /** Steim-2's differences in a word, by its two-bit code and its own top two bits. */
  private static final int[] COUNTS = {0, 0, 0, 0, 4, 4, 4, 4, -1, 1, 2, 3, 5, 6, 7, -1};

  private static final int[] BITS = {0, 30, 15, 10, 8, 6, 5, 4};

  private Steim() {}

  /** The size of each difference in a Steim-2 word that holds so many. */
  static int bits(int differences) {
    return BITS[differences];
  }

  /** False if the frames do not hold {@code count} samples that end at the stated last one. */
  static boolean decode(ByteBuffer data, int version, double[] into, int count) {
    boolean little = data.order() == ByteOrder.LITTLE_ENDIAN;
    int done = 0;
    int sample = 0;
    for (int frame = 0; frame + FRAME_BYTES <= data.limit() && done < count; frame += FRAME_BYTES) {
      int codes = data.getInt(frame);
      for (int place = frame == 0 ? 3 : 1; place < FRAME_WORDS && done < count; place++) {
        int code = codes >>> 30 - 2 * place & 3;
        if (code == 0) {
          continue;
        }
        int word = data.getInt(frame + 4 * place);
        int held = version == 1 ? 8 >> code : COUNTS[4 * code + (word >>> 30)];
        if (held < 0) {
          return false;
        }
        int bits = version == 1 ? 4 << code : BITS[held];
        if (little && bits == 8) {
          word = Integer.reverseBytes(word);
        } else if (little && bits == 16) {
          word = Integer.rotateLeft(word, 16);
        }
        word <<= 32 - held * bits;
        if (done == 0) {
          // The first difference leads from the record before.
          sample = data.getInt(4) - (word >> 32 - bits);
        }
        for (int end = Math.min(count, done + held); done < end; word <<= bits) {
          sample += word >> 32 - bits;
          into[done++] = sample;
        }
      }
    }
    // Some recorders leave the last sample unstated.
    return done == count && (sample == data.getInt(8) || data.getInt(8) == 0);
  }
}
