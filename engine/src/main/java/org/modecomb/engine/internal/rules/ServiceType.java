package org.modecomb.engine.internal.rules;

import java.util.List;
import java.util.stream.Collectors;
import org.modecomb.spi.CombinationRule;
import org.modecomb.spi.DesignSpectrum;
import org.modecomb.spi.RecordFormat;
import org.modecomb.spi.Rule;
import org.modecomb.spi.SpatialRule;
import org.modecomb.spi.SupportRule;

/**
 * A kind of plugin that is found on the class path and in folders of rules. To add one, list it in
 * {@link #ALL} and add its {@code uses} to the module.
 *
 * @param noun what messages call one of them
 */
public record ServiceType(Class<? extends Rule> type, String noun) {
  public static final List<ServiceType> ALL =
      List.of(
          new ServiceType(CombinationRule.class, "modal rule"),
          new ServiceType(SpatialRule.class, "spatial rule"),
          new ServiceType(SupportRule.class, "support rule"),
          new ServiceType(DesignSpectrum.class, "design spectrum"),
          new ServiceType(RecordFormat.class, "record format"));

  /** Returns the names of all the interfaces, for a message. */
  public static String names() {
    return ALL.stream().map(service -> service.type().getName()).collect(Collectors.joining(", "));
  }
}
