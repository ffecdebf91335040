package org.undertone.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.SourceVersion;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.Version;
import org.undertone.core.ExtensionPoint;
import org.undertone.core.InputException;
import org.undertone.core.internal.plugins.Guard;
import org.undertone.core.io.SafeFiles;

/** Writes a Maven project with one operation and its test, from this bundle's templates. */
public final class NewProject {
  /** Where each template goes. */
  private static final Map<String, String> FILES =
      Map.of(
          "README.txt", "README.md",
          "gitignore.txt", ".gitignore",
          "pom.txt", "pom.xml",
          "MANIFEST.txt", "src/main/resources/META-INF/MANIFEST.MF",
          "plugin.txt", "src/main/resources/plugin.xml",
          "Operation.txt", "src/main/java/@FOLDER@/AverageVs.java",
          "Test.txt", "src/test/java/@FOLDER@/AverageVsTest.java");

  private static final int LONGEST_NAME = 80;

  private final Bundle bundle = FrameworkUtil.getBundle(NewProject.class);
  private final Path folder;
  private final String name;
  private final String command;

  /**
   * The folder's name is the plug-in's, and its last part is that of the command.
   *
   * @throws InputException if the name cannot be used, or the folder has files in it
   */
  public NewProject(Path folder) {
    this.folder = folder;
    name = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
    command = name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT).replace('_', '-');
    if (name.length() > LONGEST_NAME || !name.matches("[A-Za-z][A-Za-z0-9]*([._-][A-Za-z0-9]+)*")) {
      throw new InputException(
          "'"
              + name
              + "' cannot name a plug-in. Use letters and digits, joined by dots or hyphens, as in org.example.site-class.");
    }
    if (Dependencies.isBuiltIn(name)
        || ExtensionPoint.REPORTS.find(command).isPresent()
        || Guard.COMMON_COMMANDS.contains(command)
        || ExtensionPoint.OPERATIONS
            .find(command)
            .filter(taken -> !taken.plugin().equals(name))
            .isPresent()) {
      throw new InputException("Undertone has a '" + command + "' already. Choose another name.");
    }
    String[] present = folder.toFile().list();
    if (Files.exists(folder) && (present == null || present.length > 0)) {
      throw new InputException(folder + " exists already. Choose another name.");
    }
  }

  public String command() {
    return command;
  }

  public void write() {
    try {
      for (Map.Entry<String, String> template : FILES.entrySet()) {
        String path = filled(template.getValue());
        Path file = folder.resolve(path);
        Files.createDirectories(folder.resolve(path.substring(0, path.lastIndexOf('/') + 1)));
        IPath entry = IPath.forPosix("template/" + template.getKey());
        try (InputStream in = FileLocator.openStream(bundle, entry, false)) {
          Files.writeString(file, filled(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
        }
      }
    } catch (IOException e) {
      throw SafeFiles.cannotWrite(folder, e);
    }
    KitLibraries.write(folder);
  }

  private String filled(String template) {
    String javaPackage =
        Arrays.stream(name.toLowerCase(Locale.ROOT).replaceAll("[-_]", "").split("\\."))
            .map(part -> SourceVersion.isName(part) && !part.equals("java") ? part : "_" + part)
            .collect(Collectors.joining("."));
    Version api = bundle.getVersion();
    return template
        .replace("@NAME@", name)
        .replace("@COMMAND@", command)
        .replace("@PACKAGE@", javaPackage)
        .replace("@FOLDER@", javaPackage.replace('.', '/'))
        .replace("@API@", api.getMajor() + "." + api.getMinor() + "." + api.getMicro());
  }
}
