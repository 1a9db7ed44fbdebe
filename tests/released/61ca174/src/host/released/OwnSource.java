package released;

import org.modecomb.spi.*;

/** A vendor's own source, with the model and the spectrum that it implements. */
public final class OwnSource implements ModalSource {
  @Override
  public String description() {
    return ".own";
  }

  @Override
  public boolean accepts(ModelRequest request) {
    return request.hasExtension("own");
  }

  @Override
  public ModalModel open(ModelRequest request) {
    ModeSet modes =
        ModeSet.of(
                new double[] {10, 11},
                new double[][] {{1, 0.5, 0}, {-0.5, 1, 0}},
                request.requireLengthUnit().gravity())
            .withMass(1.25, 1.25, 0)
            .withDamping(new double[] {0.02, 0.05});
    return new ModalModel() {
      @Override
      public ModeSet modes() {
        return modes;
      }

      @Override
      public int responseCount() {
        return 1;
      }

      @Override
      public String name(int response) {
        return "own";
      }

      @Override
      public ResponseKind kind(int response) {
        return ResponseKind.FORCE;
      }

      @Override
      public void readModal(int first, int count, double[] into) {
        into[0] = 300;
        into[1] = -400;
      }
    };
  }

  static Spectrum spectrum() {
    return new Spectrum() {
      @Override
      public String description() {
        return "own";
      }

      @Override
      public double acceleration(double period, double damping) {
        return 1 / (1 + period + damping);
      }
    };
  }
}
