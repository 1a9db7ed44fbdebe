package org.modecomb.engine.internal.rules;

import java.io.IOException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;

/** Names the JAR, or the folder of classes, that something came from: one name for each file. */
public final class Origins {
  private Origins() {}

  public static String of(Class<?> type) {
    CodeSource source = type.getProtectionDomain().getCodeSource();
    return source == null || source.getLocation() == null
        ? type.getName()
        : ofLocation(source.getLocation().toString());
  }

  static String of(Path file) {
    try {
      return file.toRealPath().toString();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize().toString();
    }
  }

  /** Returns the origin of the resource called {@code name}. */
  static String ofResource(URL resource, String name) {
    String text = resource.toString();
    return ofLocation(
        text.endsWith(name) ? text.substring(0, text.length() - name.length()) : text);
  }

  private static String ofLocation(String url) {
    String location =
        url.startsWith("jar:") && url.endsWith("!/") ? url.substring(4, url.length() - 2) : url;
    try {
      return location.startsWith("file:") ? of(Path.of(URI.create(location))) : location;
    } catch (IllegalArgumentException e) {
      return location;
    }
  }
}
