package org.undertone.ui.internal.views;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.part.ViewPart;
import org.undertone.ui.internal.FileActions;
import org.undertone.ui.internal.Icons;
import org.undertone.ui.internal.Sample;
import org.undertone.ui.internal.Session;
import org.undertone.ui.internal.UserPreferences;

/** Where to begin: a sample of each kind of survey, the user's own data, or a recent project. */
public final class WelcomeView extends ViewPart {
  private static final int WIDTH = 980;
  private static final int BUTTON_WIDTH = 190;

  private final FileActions files = Session.get().files();
  private ScrolledComposite scroller;
  private ResourceManager resources;
  private List<Path> recent;

  @Override
  public void createPartControl(Composite parent) {
    resources = new LocalResourceManager(JFaceResources.getResources(), parent);
    scroller = Widgets.scroller(parent);
    FileDrop.acceptOn(parent);
    Session.get()
        .listen(Session.Change.SURVEY, parent, () -> parent.getDisplay().asyncExec(this::refresh));
    refresh();
  }

  private void refresh() {
    if (scroller.isDisposed() || UserPreferences.recentProjects().equals(recent)) {
      return;
    }
    recent = UserPreferences.recentProjects();
    Composite whole = Widgets.clear(scroller);
    GridLayoutFactory.fillDefaults().margins(24, 28).applyTo(whole);
    var page = new Composite(whole, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(56, 4).applyTo(page);
    GridDataFactory.swtDefaults()
        .align(SWT.CENTER, SWT.TOP)
        .grab(true, true)
        .hint(WIDTH, SWT.DEFAULT)
        .applyTo(page);
    title(page, "Undertone", 14);
    Widgets.paragraph(
            page, "Near-surface seismic data in, velocity models with their uncertainty out.")
        .setForeground(Widgets.QUIET);
    addSamples(column(page, "Try a sample"));
    addOwnData(column(page, "Your own data"));
    Widgets.reflow(scroller);
  }

  private void addSamples(Composite column) {
    GridDataFactory.fillDefaults().indent(0, 24).hint(WIDTH * 3 / 5, SWT.DEFAULT).applyTo(column);
    Widgets.paragraph(
            column,
            "Each is simulated and then analysed as you watch, in a few seconds. Every step can be opened, changed and run again.")
        .setForeground(Widgets.QUIET);
    for (Sample sample : Sample.all()) {
      button(column, sample.label(), sample.icon(), sample::open);
      Widgets.STRETCH.applyTo(Widgets.paragraph(column, sample.description()));
    }
  }

  private void addOwnData(Composite column) {
    GridDataFactory.fillDefaults().grab(true, false).indent(0, 24).applyTo(column);
    Widgets.paragraph(
            column,
            "Drop files or folders here: records, curves, picks or models. They are recognised by their content.")
        .setForeground(Widgets.QUIET);
    for (Button button :
        List.of(
            button(column, "Import Files...", Icons.named("import"), files::importFiles),
            button(column, "Import a Folder...", Icons.named("import"), files::importFolder),
            button(column, "Open a Project...", Icons.named("open"), files::open))) {
      GridDataFactory.swtDefaults().span(2, 1).hint(BUTTON_WIDTH, SWT.DEFAULT).applyTo(button);
    }
    if (!recent.isEmpty()) {
      Widgets.heading(column, "Recent projects");
      for (Path project : recent) {
        Widgets.link(
            column,
            String.valueOf(project.getFileName()),
            project.toString(),
            () -> files.open(project));
      }
    }
  }

  private Composite column(Composite page, String title) {
    var column = new Composite(page, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).spacing(16, 10).applyTo(column);
    title(column, title, 4);
    return column;
  }

  private void title(Composite parent, String text, int largerByPoints) {
    Label label = Widgets.paragraph(parent, text);
    label.setFont(
        resources.create(
            FontDescriptor.createFrom(label.getFont())
                .increaseHeight(largerByPoints)
                .setStyle(SWT.BOLD)));
  }

  private Button button(Composite parent, String text, ImageDescriptor icon, Runnable work) {
    Button button = Widgets.button(parent, text, work);
    button.setImage(resources.create(icon));
    button.setAlignment(SWT.LEFT);
    GridDataFactory.swtDefaults().hint(BUTTON_WIDTH, SWT.DEFAULT).applyTo(button);
    return button;
  }

  @Override
  public void setFocus() {
    scroller.setFocus();
  }
}
