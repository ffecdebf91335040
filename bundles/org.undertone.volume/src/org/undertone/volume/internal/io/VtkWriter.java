package org.undertone.volume.internal.io;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.function.IntToDoubleFunction;
import org.undertone.core.io.SurveyWriter;
import org.undertone.model.survey.Item;
import org.undertone.model.volume.VsVolume;
import org.undertone.volume.internal.space.Block;
import org.undertone.volume.internal.space.Epsg;
import org.undertone.volume.internal.space.Plan;

/**
 * Writes a volume in VTK's legacy format, which ParaView and VisIt read: a rectilinear grid with z
 * up and 0 at the surface.
 */
public final class VtkWriter implements SurveyWriter {
  @Override
  public boolean canWrite(Item item) {
    return item instanceof VsVolume;
  }

  @Override
  public void write(Item item, OutputStream stream) throws IOException {
    Block block = Block.of((VsVolume) item);
    Plan plan = block.plan();
    int levels = block.levels();
    var out = new DataOutputStream(stream);
    String system =
        Epsg.projected(((VsVolume) item).getCoordinateSystem()).orElse("local coordinates");
    out.writeBytes(
        "# vtk DataFile Version 3.0\nVs in m/s; x east, y north and z up, in m; "
            + system
            + "\nBINARY\n");
    out.writeBytes(
        "DATASET RECTILINEAR_GRID\nDIMENSIONS "
            + (plan.columns() + 1)
            + " "
            + (plan.rows() + 1)
            + " "
            + (levels + 1)
            + "\n");
    edges(out, "X", plan.columns(), i -> plan.west() + i * plan.cell());
    edges(out, "Y", plan.rows(), i -> plan.south() + i * plan.cell());
    edges(out, "Z", levels, i -> 0 - block.top(levels - i));
    int cells = plan.size() * levels;
    IntToDoubleFunction vs = i -> block.vs(i % plan.size(), levels - 1 - i / plan.size());
    out.writeBytes("CELL_DATA " + cells + "\nSCALARS vs_m_s float 1\nLOOKUP_TABLE default\n");
    for (int i = 0; i < cells; i++) {
      out.writeFloat((float) vs.applyAsDouble(i));
    }
    // Not every viewer can hide NaN, and each can threshold this.
    out.writeBytes("\nFIELD mask 1\nknown 1 " + cells + " unsigned_char\n");
    for (int i = 0; i < cells; i++) {
      out.writeByte(Double.isNaN(vs.applyAsDouble(i)) ? 0 : 1);
    }
    out.writeBytes("\n");
    out.flush();
  }

  private static void edges(DataOutputStream out, String axis, int cells, IntToDoubleFunction edge)
      throws IOException {
    out.writeBytes(axis + "_COORDINATES " + (cells + 1) + " double\n");
    for (int i = 0; i <= cells; i++) {
      out.writeDouble(edge.applyAsDouble(i));
    }
    out.writeBytes("\n");
  }
}
