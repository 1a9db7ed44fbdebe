package org.modecomb.bridge.internal.opensees.responses;

import java.util.ArrayList;
import java.util.List;
import org.modecomb.bridge.internal.opensees.domain.Elements;
import org.modecomb.bridge.internal.opensees.solution.SolvedStructure;
import org.modecomb.spi.Place;
import org.modecomb.spi.ResponseInfo;

/** Each value that an element gives to {@code eleResponse}, as {@code element/7/localForce/3}. */
public final class ElementResponses implements ModelPart {
  @Override
  public List<ResponseFormula> responses(SolvedStructure structure) {
    ElementLabels labels = new ElementLabels(structure.elements(), structure.nodes());
    List<ResponseFormula> responses = new ArrayList<>();
    for (Elements.Query query : structure.elements().queries()) {
      String words = "/" + query.words().replace(' ', '/') + "/";
      for (int e = 0; e < query.tags().length; e++) {
        int tag = query.tags()[e];
        int number = 1;
        for (ElementLabels.Meaning meaning : labels.of(tag, query.words(), query.length(e))) {
          ResponseInfo info =
              ResponseInfo.of("element/" + tag + words + number++, query.kind())
                  .withQuantity(meaning.quantity())
                  .withLabel(meaning.label())
                  .at(meaning.within(Place.of(Place.Type.ELEMENT, tag)));
          int index = responses.size();
          responses.add(new ResponseFormula(info, load -> load.elements()[index]));
        }
      }
    }
    return responses;
  }
}
