package org.undertone.cli.tests;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.undertone.core.Numbers;
import org.undertone.model.Doubles;
import org.undertone.model.survey.SurveyPackage;

/** The data of items as text, to nine digits and without their own names, for comparing them. */
final class Contents {
  private Contents() {}

  static String of(List<? extends EObject> objects) {
    return objects.stream().map(Contents::of).collect(Collectors.joining());
  }

  private static String of(EObject object) {
    var text = new StringBuilder(object.eClass().getName()).append('{');
    for (EAttribute attribute : object.eClass().getEAllAttributes()) {
      if (object.eIsSet(attribute)
          && attribute.getEContainingClass() != SurveyPackage.Literals.ITEM) {
        Object value = object.eGet(attribute);
        text.append(attribute.getName())
            .append('=')
            .append(
                value instanceof Doubles numbers
                    ? numbers.stream().mapToObj(Contents::number).toList()
                    : value instanceof Double number ? number(number) : value)
            .append(' ');
      }
    }
    return text.append(of(object.eContents())).append('}').toString();
  }

  private static String number(double value) {
    return Double.isFinite(value) ? Numbers.rounded(value, 9) : Double.toString(value);
  }
}
