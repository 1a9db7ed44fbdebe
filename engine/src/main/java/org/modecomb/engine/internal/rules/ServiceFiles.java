package org.modecomb.engine.internal.rules;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Reads who declares which provider, which ServiceLoader's own errors do not say. */
final class ServiceFiles {
  static final String FOLDER = "META-INF/services/";

  record Declaration(String className, String origin) {}

  private ServiceFiles() {}

  static Set<Declaration> read(ClassLoader loader, Class<?> service, List<String> problems) {
    String name = FOLDER + service.getName();
    Set<Declaration> declarations = new LinkedHashSet<>();
    try {
      for (URL file : Collections.list(loader.getResources(name))) {
        String origin = Origins.ofResource(file, name);
        try {
          classNames(file).forEach(type -> declarations.add(new Declaration(type, origin)));
        } catch (IOException | SecurityException e) {
          problems.add(origin + ": cannot read " + name + " (" + e + "). Replace the JAR");
        }
      }
    } catch (IOException e) {
      problems.add("cannot search for " + name + ": " + e);
    }
    return declarations;
  }

  private static List<String> classNames(URL file) throws IOException {
    URLConnection connection = file.openConnection();
    // A cached connection would keep the JAR open for good.
    connection.setUseCaches(false);
    List<String> names = new ArrayList<>();
    try (InputStream in = connection.getInputStream()) {
      String text = new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\uFEFF", "");
      for (String line : text.lines().toList()) {
        int comment = line.indexOf('#');
        String name = (comment < 0 ? line : line.substring(0, comment)).strip();
        if (!name.isEmpty()) {
          names.add(name);
        }
      }
    }
    return names;
  }
}
