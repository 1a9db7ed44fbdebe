package org.modecomb.engine.internal.rules;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.List;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.modecomb.spi.Rule;

/**
 * The class loader of one JAR in a folder of rules. It prefers the JAR's own classes, so that no
 * other JAR can shadow them, but always takes the SPI from the host.
 */
public final class RuleJar extends URLClassLoader {
  private static final String SPI = Rule.class.getPackageName() + ".";

  static {
    registerAsParallelCapable();
  }

  private final String origin;
  private final Set<ModuleDescriptor.Provides> provides;

  RuleJar(Path jar, Set<ModuleDescriptor.Provides> provides, ClassLoader libraries)
      throws IOException {
    super(new URL[] {jar.toUri().toURL()}, libraries);
    this.origin = Origins.of(jar);
    this.provides = provides;
  }

  /** Returns the services that a JAR's module-info provides. */
  static Set<ModuleDescriptor.Provides> provides(JarFile jar) throws IOException {
    ZipEntry entry = jar.getEntry("module-info.class");
    if (entry == null) {
      return Set.of();
    }
    try (InputStream in = jar.getInputStream(entry)) {
      return ModuleDescriptor.read(in).provides();
    }
  }

  String origin() {
    return origin;
  }

  List<String> moduleProviders(Class<?> service) {
    List<String> names = new ArrayList<>();
    for (ModuleDescriptor.Provides provided : provides) {
      if (provided.service().equals(service.getName())) {
        names.addAll(provided.providers());
      }
    }
    return names;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.startsWith(SPI)) {
      return Class.forName(name, false, Rule.class.getClassLoader());
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      boolean own =
          !name.startsWith("java.") && findResource(name.replace('.', '/') + ".class") != null;
      return own ? findClass(name) : getParent().loadClass(name);
    }
  }

  @Override
  public @Nullable URL getResource(String name) {
    URL own = findResource(name);
    return own != null ? own : super.getResource(name);
  }

  /** Shows ServiceLoader this JAR's rules alone, and not those on its manifest's Class-Path. */
  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    if (!name.startsWith(ServiceFiles.FOLDER + SPI)) {
      return super.getResources(name);
    }
    List<URL> files = Collections.list(findResources(name));
    files.removeIf(file -> !Origins.ofResource(file, name).equals(origin));
    return Collections.enumeration(files);
  }
}
