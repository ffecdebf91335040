package org.undertone.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;

/** Starts the command line from the launcher. */
public final class Application implements IApplication {
  @Override
  public Object start(IApplicationContext context) {
    // Otherwise the launcher adds a message of its own to any exit code but 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    // Unlike System.out, this stream reports a full disk.
    return new Cli(new FileOutputStream(FileDescriptor.out), System.err).run(arguments);
  }

  @Override
  public void stop() {
    // A command ends by itself, or with its process.
  }
}
