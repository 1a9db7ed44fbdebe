package org.modecomb.bridge.internal.worker;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.modecomb.files.Scratch;
import org.modecomb.spi.ModalModel;

/**
 * Finds this JVM's classes for the worker, be they on the class path, the module path or a host's
 * own loader.
 */
final class WorkerClassPath {
  private WorkerClassPath() {}

  /** Writes a JAR that only lists the others, since a command line has a limited length. */
  static Path write(Class<?> task, Path folder) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, String.join(" ", locations(task)));
    Path jar = folder.resolve("worker.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
    return jar;
  }

  private static Set<String> locations(Class<?> task) {
    Set<String> urls = new LinkedHashSet<>();
    for (Class<?> anchor :
        List.of(
            task, WorkerMain.class, ModalModel.class, Scratch.class, com.sun.jna.Pointer.class)) {
      CodeSource source = anchor.getProtectionDomain().getCodeSource();
      if (source != null && source.getLocation() != null) {
        urls.add(source.getLocation().toString());
      }
    }
    Stream.ofNullable(task.getModule().getLayer())
        .flatMap(WorkerClassPath::modules)
        .forEach(urls::add);
    for (ClassLoader loader = task.getClassLoader(); loader != null; loader = loader.getParent()) {
      if (loader instanceof URLClassLoader withUrls) {
        Stream.of(withUrls.getURLs()).map(URL::toString).forEach(urls::add);
      }
    }
    Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getProperty("java.class.path", ""))
        .filter(entry -> !entry.isEmpty())
        .map(entry -> new File(entry).toURI().toString())
        .forEach(urls::add);
    return urls.stream()
        .filter(url -> url.startsWith("file:"))
        .map(url -> url.replace(" ", "%20"))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private static Stream<String> modules(ModuleLayer layer) {
    Stream<String> own =
        layer.configuration().modules().stream()
            .flatMap(module -> module.reference().location().stream())
            .map(Object::toString);
    return Stream.concat(own, layer.parents().stream().flatMap(WorkerClassPath::modules));
  }
}
