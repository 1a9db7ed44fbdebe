package org.modecomb.bridge.internal.archive;

import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.modecomb.spi.Axis;
import org.modecomb.spi.InputException;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.Place;

/**
 * Refuses another vertical axis for an archive whose responses were formed from its own.
 *
 * <p>Base moments are taken about a point under the centre of mass, and storeys are slices across
 * the vertical axis. Neither can be formed again without the solver. Archives of the first release
 * have no places, so such responses are known by the names that modecomb's sources give them.
 */
final class ArchiveVertical {
  private static final Pattern FROM_VERTICAL =
      Pattern.compile("base/m[xyz]|(storey|floor|level)/.*");

  /** CalculiX's base moments have this label, and hold whichever way is up. */
  private static final String FIXED_POINT = "about the origin";

  private ArchiveVertical() {}

  static void requireUsable(ModalModel archive, Axis asked) {
    Axis saved = archive.modes().vertical();
    if (asked == saved || isFromMatrices(archive)) {
      return;
    }
    Optional<String> formed =
        IntStream.range(0, archive.responseCount())
            .filter(i -> isFromVertical(archive, i))
            .mapToObj(archive::name)
            .findFirst();
    if (formed.isPresent()) {
      throw new InputException(
          ("it was saved with %s vertical, and responses such as %s were formed from that, so they"
                  + " do not hold for --vertical %s. Save it again from its model with --vertical %s")
              .formatted(saved, formed.get(), asked, asked));
    }
  }

  private static boolean isFromVertical(ModalModel archive, int response) {
    Place.Type type = archive.place(response).type();
    return type == Place.Type.LEVEL
        || type == Place.Type.STOREY
        || type == Place.Type.STOREY_LINE
        || (FROM_VERTICAL.matcher(archive.name(response)).matches()
            && !archive.label(response).equals(FIXED_POINT));
  }

  /** A matrices model's responses are rows that the user wrote, whatever their names. */
  private static boolean isFromMatrices(ModalModel archive) {
    return IntStream.range(0, archive.responseCount())
        .anyMatch(i -> archive.name(i).startsWith("dof/"));
  }
}
