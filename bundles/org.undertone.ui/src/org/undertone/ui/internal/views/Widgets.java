package org.undertone.ui.internal.views;

import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.FontRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.undertone.ui.internal.Theme;

/** Small things that the views build alike. */
public final class Widgets {
  public static final Color ERROR = themed(0xB3261E, 0xFF8A80);
  public static final Color WARNING = themed(0x9A5B00, 0xF0B860);
  public static final Color QUIET = themed(0x666666, 0xB0B0B0);

  /** A small width hint makes a control take the room that is left, instead of asking for more. */
  public static final GridDataFactory STRETCH =
      GridDataFactory.fillDefaults()
          .align(SWT.FILL, SWT.CENTER)
          .grab(true, false)
          .hint(40, SWT.DEFAULT);

  private static final Color LINK = themed(0x0B62B5, 0x8AB8F8);
  private static final String SMALL_FONT = "org.undertone.ui.smallFont";

  private Widgets() {}

  /** One of two colours, given as 0xRRGGBB, by the window's theme. */
  public static Color themed(int onLight, int onDark) {
    int rgb = Theme.isDark() ? onDark : onLight;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  public static Button button(Composite parent, String text, Runnable work) {
    var button = new Button(parent, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> work.run());
    return button;
  }

  /** A link across the two columns of a grid. Its work may dispose of it. */
  public static void link(Composite parent, String text, String tip, Runnable work) {
    var link = new Link(parent, SWT.WRAP);
    // A link has no escape for its markup, so a look-alike stands for the sign.
    link.setText("<a>" + LegacyActionTools.escapeMnemonics(text).replace('<', '\u2039') + "</a>");
    link.setLinkForeground(LINK);
    link.setToolTipText(LegacyActionTools.escapeMnemonics(tip));
    link.addListener(SWT.Selection, event -> event.display.asyncExec(work));
    STRETCH.copy().span(2, 1).applyTo(link);
  }

  /** Text that wraps across the two columns of a grid. */
  public static Label paragraph(Composite parent, String text) {
    var label = new Label(parent, SWT.WRAP);
    setText(label, text);
    STRETCH.copy().span(2, 1).applyTo(label);
    return label;
  }

  /** A quiet explanation of what stands above it. */
  public static void smallPrint(Composite parent, String text) {
    FontRegistry fonts = JFaceResources.getFontRegistry();
    if (!fonts.hasValueFor(SMALL_FONT)) {
      fonts.put(
          SMALL_FONT, JFaceResources.getDefaultFontDescriptor().increaseHeight(-2).getFontData());
    }
    Label label = paragraph(parent, text);
    label.setFont(fonts.get(SMALL_FONT));
    label.setForeground(QUIET);
  }

  public static Label heading(Composite parent, String text) {
    Label label = paragraph(parent, text);
    label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    STRETCH.copy().span(2, 1).indent(0, parent.getChildren().length > 1 ? 8 : 0).applyTo(label);
    return label;
  }

  /** Shows text as it is: a label would take an ampersand for a mnemonic. */
  public static void setText(Label label, String text) {
    label.setText(LegacyActionTools.escapeMnemonics(text));
  }

  public static void setShown(Control control, boolean shown) {
    control.setVisible(shown);
    ((GridData) control.getLayoutData()).exclude = !shown;
  }

  /** What a view says belongs in it: the description in its declaration. */
  public static String description(IViewPart view) {
    return PlatformUI.getWorkbench()
        .getViewRegistry()
        .find(view.getSite().getId())
        .getDescription();
  }

  /** Writes a hint in the middle of an empty canvas. */
  public static void drawHint(GC gc, Control canvas, String hint) {
    var text = new TextLayout(canvas.getDisplay());
    text.setText(hint);
    text.setAlignment(SWT.CENTER);
    text.setWidth(Math.max(1, canvas.getSize().x - 40));
    gc.setForeground(QUIET);
    text.draw(gc, 20, (canvas.getSize().y - text.getBounds().height) / 2);
    text.dispose();
  }

  /** An area that scrolls down only, and whose content wraps to its width. */
  public static ScrolledComposite scroller(Composite parent) {
    var scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
    scroller.setExpandHorizontal(true);
    scroller.setExpandVertical(true);
    scroller.setShowFocusedControl(true);
    scroller.addListener(SWT.Resize, event -> reflow(scroller));
    return scroller;
  }

  /** Gives a scroller new, empty content. */
  public static Composite clear(ScrolledComposite scroller) {
    if (scroller.getContent() != null) {
      scroller.getContent().dispose();
    }
    var content = new Composite(scroller, SWT.NONE);
    content.setBackground(scroller.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
    content.setBackgroundMode(SWT.INHERIT_DEFAULT);
    scroller.setContent(content);
    return content;
  }

  public static void reflow(ScrolledComposite scroller) {
    if (scroller.getContent() instanceof Composite content) {
      content.layout(true, true);
      scroller.setMinHeight(
          content.computeSize(Math.max(100, scroller.getClientArea().width), SWT.DEFAULT).y);
    }
  }
}
