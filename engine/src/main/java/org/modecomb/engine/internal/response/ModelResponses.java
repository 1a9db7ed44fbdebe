package org.modecomb.engine.internal.response;

import java.util.List;
import java.util.OptionalDouble;
import org.modecomb.spi.ModalModel;
import org.modecomb.spi.ResponseInfo;
import org.modecomb.spi.ResponseKind;
import org.modecomb.spi.StaticCase;

/** A modal model's own responses. */
public record ModelResponses(ModalModel model) implements ResponseSet {
  @Override
  public int count() {
    return model.responseCount();
  }

  @Override
  public String name(int response) {
    return model.name(response);
  }

  @Override
  public ResponseKind kind(int response) {
    return model.kind(response);
  }

  @Override
  public ResponseInfo info(int response) {
    return model.response(response);
  }

  @Override
  public List<StaticCase> staticCases() {
    return model.staticCases();
  }

  @Override
  public void readCase(int staticCase, int first, int count, double[] into) {
    model.readCase(staticCase, first, count, into);
  }

  @Override
  public OptionalDouble preload(int response) {
    return model.preload(response);
  }

  @Override
  public int modalRows() {
    return model.modes().count();
  }

  @Override
  public boolean hasStatic() {
    return model.hasStatic();
  }

  @Override
  public void readModal(int first, int count, double[] into) {
    model.readModal(first, count, into);
  }

  @Override
  public void readStatic(int first, int count, double[] into) {
    model.readStatic(first, count, into);
  }
}
