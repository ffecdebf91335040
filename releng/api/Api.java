import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Records an installation's API as text, or compares it with such a record. The API is the packages
 * that are exported with a version, less EMF's machinery, and the extension points.
 */
public final class Api {
  private static final Pattern EXPORT = Pattern.compile("([\\w.]+);version=");
  private static final Pattern POINT = Pattern.compile("<extension-point id=\"(\\w+)\"");
  private static final Pattern MACHINERY =
      Pattern.compile("org\\.undertone\\.model\\.\\w+\\.(impl\\..*|util\\..*|\\w+Package(\\$.*)?)");

  /** A plug-in may implement or extend a type that has this line. */
  private static final String OPEN = "open";

  /** Starts the line of a method that such a plug-in has to write. */
  private static final String NEEDS = "needs ";

  private final Set<String> packages = new TreeSet<>();
  private final Set<String> points = new TreeSet<>();
  private final List<Class<?>> types = new ArrayList<>();

  private Api(Path installation) throws IOException, ClassNotFoundException {
    List<Path> bundles = list(installation.resolve("plugins"));
    List<URL> urls = new ArrayList<>();
    for (Path bundle : bundles) {
      urls.add(bundle.toUri().toURL());
      for (Path embedded : isOurs(bundle) ? list(root(bundle).resolve("lib")) : List.<Path>of()) {
        Path copy =
            Files.write(Files.createTempFile("embedded", ".jar"), Files.readAllBytes(embedded));
        copy.toFile().deleteOnExit();
        urls.add(copy.toUri().toURL());
      }
    }
    var loader = new URLClassLoader(urls.toArray(URL[]::new));
    for (Path bundle : bundles) {
      if (isOurs(bundle)) {
        read(root(bundle), loader);
      }
    }
  }

  private static boolean isOurs(Path bundle) {
    return bundle.getFileName().toString().startsWith("org.undertone.");
  }

  private static Path root(Path bundle) throws IOException {
    return Files.isDirectory(bundle) ? bundle : FileSystems.newFileSystem(bundle).getPath("/");
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return files.toList();
    }
  }

  private void read(Path root, ClassLoader loader) throws IOException, ClassNotFoundException {
    var headers =
        new Manifest(Files.newInputStream(root.resolve("META-INF/MANIFEST.MF")))
            .getMainAttributes();
    if (Files.exists(root.resolve("plugin.xml"))) {
      String bundle = headers.getValue("Bundle-SymbolicName").split(";")[0];
      POINT
          .matcher(Files.readString(root.resolve("plugin.xml")))
          .results()
          .forEach(point -> points.add(bundle + "." + point.group(1)));
    }
    Matcher export = EXPORT.matcher(String.valueOf(headers.getValue("Export-Package")));
    while (export.find()) {
      for (Path file : list(root.resolve(export.group(1).replace('.', '/')))) {
        String name = export.group(1) + "." + file.getFileName().toString().replace(".class", "");
        if (file.toString().endsWith(".class") && !MACHINERY.matcher(name).matches()) {
          add(name, loader);
        }
      }
    }
  }

  private void add(String name, ClassLoader loader) throws ClassNotFoundException {
    Class<?> type = Class.forName(name, false, loader);
    if (isVisible(type)) {
      types.add(type);
      packages.add(type.getPackageName());
    }
  }

  private static boolean isVisible(Class<?> type) {
    return type == null
        || Modifier.isPublic(type.getModifiers()) && isVisible(type.getEnclosingClass());
  }

  /** The lines of each type. A member may move to a supertype, so a check counts inherited ones. */
  private Map<String, Set<String>> describe(boolean withInherited) {
    Map<String, Set<String>> api = new TreeMap<>(Map.of("extension points", points));
    for (Class<?> type : types) {
      Set<String> lines = new TreeSet<>();
      List<Class<?>> lineage = lineage(type).toList();
      for (Class<?> source : withInherited ? lineage : List.<Class<?>>of(type)) {
        parents(source)
            .filter(Api::isVisible)
            .forEach(parent -> lines.add("is " + parent.getSimpleName()));
        Stream.<Member[]>of(
                source.getDeclaredFields(),
                source.getDeclaredMethods(),
                type.getDeclaredConstructors())
            .flatMap(Arrays::stream)
            .filter(member -> (member.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0)
            .filter(member -> !member.isSynthetic())
            .map(Api::signature)
            .forEach(lines::add);
      }
      // The model's interfaces are implemented by generated code alone, so they may grow.
      boolean generated =
          lineage.stream().anyMatch(parent -> parent.getSimpleName().equals("EObject"));
      if (!Modifier.isFinal(type.getModifiers()) && !type.isSealed() && !generated) {
        lines.add(OPEN);
        Stream.concat(Arrays.stream(type.getMethods()), Arrays.stream(type.getDeclaredMethods()))
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .forEach(method -> lines.add(NEEDS + signature(method)));
      }
      api.put((type.isInterface() ? "interface " : "class ") + type.getName(), lines);
    }
    return api;
  }

  private static Stream<Class<?>> parents(Class<?> type) {
    return Stream.concat(Stream.ofNullable(type.getSuperclass()), Stream.of(type.getInterfaces()))
        .filter(parent -> parent != Object.class);
  }

  private static Stream<Class<?>> lineage(Class<?> type) {
    return Stream.concat(Stream.of(type), parents(type).flatMap(Api::lineage));
  }

  private static String signature(Member member) {
    int modifiers = member.getModifiers() & (Modifier.STATIC | Modifier.PROTECTED);
    String text;
    if (member instanceof Field field) {
      text = field.getGenericType().getTypeName() + " " + field.getName();
    } else {
      Executable code = (Executable) member;
      text =
          (code instanceof Constructor
                  ? "new"
                  : ((Method) code).getGenericReturnType().getTypeName() + " " + code.getName())
              + Arrays.stream(code.getGenericParameterTypes())
                  .map(Type::getTypeName)
                  .collect(Collectors.joining(", ", "(", ")"))
              + Arrays.stream(code.getExceptionTypes())
                  .map(thrown -> " throws " + thrown.getName())
                  .collect(Collectors.joining());
    }
    return (Modifier.toString(modifiers) + " " + text.replaceAll("\\b([a-z]\\w*\\.)+", "")).strip();
  }

  private void record(Path baseline) throws IOException {
    List<String> text = new ArrayList<>(List.of("# Written by releng/scripts/api record."));
    describe(false)
        .forEach(
            (type, lines) -> {
              text.add(type);
              lines.forEach(line -> text.add("  " + line));
            });
    Files.write(baseline, text);
  }

  private List<String> breaks(Path baseline) throws IOException {
    Map<String, Set<String>> recorded = new TreeMap<>();
    Set<String> current = new TreeSet<>();
    for (String line : Files.readAllLines(baseline)) {
      if (line.startsWith(" ")) {
        current.add(line.strip());
      } else if (!line.startsWith("#")) {
        current = recorded.computeIfAbsent(line, type -> new TreeSet<>());
      }
    }
    Map<String, Set<String>> present = describe(true);
    List<String> breaks = new ArrayList<>();
    recorded.forEach(
        (type, lines) -> {
          if (!present.containsKey(type)) {
            breaks.add(type + " is gone");
            return;
          }
          lines.stream()
              .filter(line -> !line.startsWith(NEEDS) && !present.get(type).contains(line))
              .forEach(line -> breaks.add(type + " has lost: " + line));
          present.get(type).stream()
              .filter(
                  line -> line.startsWith(NEEDS) && lines.contains(OPEN) && !lines.contains(line))
              .forEach(line -> breaks.add(type + " now " + line));
        });
    return breaks;
  }

  /** Takes check, record or packages; then the installation and the baseline. */
  public static void main(String[] arguments) throws IOException, ClassNotFoundException {
    var api = new Api(Path.of(arguments[1]));
    Path baseline = Path.of(arguments[2]);
    switch (arguments[0]) {
      case "packages" -> api.packages.forEach(System.out::println);
      case "record" -> api.record(baseline);
      case "check" -> {
        List<String> breaks = api.breaks(baseline);
        breaks.forEach(found -> System.err.println("The API is broken: " + found));
        System.exit(breaks.isEmpty() ? 0 : 1);
      }
      default -> throw new IllegalArgumentException("Give check, record or packages");
    }
  }
}
