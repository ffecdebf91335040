package org.undertone.launcher;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.security.CodeSigner;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Loads jars as the framework loads bundles: without reading their signatures. Nothing would act on
 * the signers, and the JVM leaves signed classes out of its class cache.
 */
final class FrameworkLoader extends URLClassLoader {
  static {
    registerAsParallelCapable();
  }

  /** Open for as long as the process lives. */
  private final Map<ZipFile, CodeSource> jars = new LinkedHashMap<>();

  private FrameworkLoader() {
    super(new URL[0], ClassLoader.getPlatformClassLoader());
  }

  static FrameworkLoader of(List<File> classPath) throws IOException {
    var loader = new FrameworkLoader();
    for (File file : classPath) {
      URL url = file.toURI().toURL();
      loader.addURL(url);
      if (file.isFile()) {
        loader.jars.put(new ZipFile(file), new CodeSource(url, (CodeSigner[]) null));
      }
    }
    return loader;
  }

  /** The framework reads its own manifest and settings as resources. */
  @Override
  public Enumeration<URL> findResources(String name) throws IOException {
    List<URL> found = new ArrayList<>();
    for (Map.Entry<ZipFile, CodeSource> jar : jars.entrySet()) {
      ZipEntry entry = jar.getKey().getEntry(name);
      if (entry != null) {
        String path = jar.getValue().getLocation().toString().concat("!/").concat(name);
        found.add(new URL("jar", "", -1, path, new EntryHandler(jar.getKey(), entry)));
      }
    }
    return Collections.enumeration(found);
  }

  @Override
  public URL findResource(String name) {
    try {
      Enumeration<URL> found = findResources(name);
      return found.hasMoreElements() ? found.nextElement() : null;
    } catch (IOException e) {
      return null;
    }
  }

  private static final class EntryHandler extends URLStreamHandler {
    private final ZipFile jar;
    private final ZipEntry entry;

    EntryHandler(ZipFile jar, ZipEntry entry) {
      this.jar = jar;
      this.entry = entry;
    }

    @Override
    protected URLConnection openConnection(URL address) {
      return new URLConnection(address) {
        @Override
        public void connect() {
          connected = true;
        }

        @Override
        public InputStream getInputStream() throws IOException {
          return jar.getInputStream(entry);
        }
      };
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    String path = name.replace('.', '/').concat(".class");
    for (Map.Entry<ZipFile, CodeSource> jar : jars.entrySet()) {
      ZipEntry entry = jar.getKey().getEntry(path);
      if (entry != null) {
        try (InputStream in = jar.getKey().getInputStream(entry)) {
          byte[] bytes = in.readAllBytes();
          return defineClass(name, bytes, 0, bytes.length, jar.getValue());
        } catch (IOException e) {
          throw new ClassNotFoundException(name, e);
        }
      }
    }
    return super.findClass(name);
  }
}
