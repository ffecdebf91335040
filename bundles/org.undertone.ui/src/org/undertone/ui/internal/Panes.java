package org.undertone.ui.internal;

import java.util.stream.Stream;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;

/** Lays out a perspective as stacks of views, with the survey and its details on the left. */
public final class Panes {
  private final IPageLayout layout;

  /** The others stand behind Details. */
  public Panes(IPageLayout layout, String... others) {
    this.layout = layout;
    layout.setEditorAreaVisible(false);
    String survey = add(IPageLayout.LEFT, 0.21f, centre(), InversionPerspective.SURVEY);
    add(IPageLayout.BOTTOM, 0.36f, survey, before(others, InversionPerspective.DETAILS));
  }

  /** What no stack has taken yet. The last stack that is put beside it gets its room. */
  public String centre() {
    return layout.getEditorArea();
  }

  /** The form on the right, with the others behind it. */
  public String addForm(String... others) {
    return add(IPageLayout.RIGHT, 0.69f, centre(), before(others, InversionPerspective.OPERATION));
  }

  private static String[] before(String[] others, String first) {
    return Stream.concat(Stream.of(first), Stream.of(others)).toArray(String[]::new);
  }

  /**
   * Splits a stack, or the centre, and returns the new stack's id.
   *
   * @param share of the room, for the left or upper of the two
   */
  public String add(int side, float share, String beside, String... views) {
    String id = views[0] + ".stack";
    IFolderLayout stack = layout.createFolder(id, side, share, beside);
    for (String view : views) {
      stack.addView(view);
      layout.addShowViewShortcut(view);
    }
    return id;
  }
}
