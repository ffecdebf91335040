package org.undertone.core.io;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EcorePackage;
import org.undertone.core.InputException;
import org.undertone.core.setting.SettingType;
import org.undertone.core.setting.SettingTypes;
import org.undertone.model.survey.Item;

/**
 * What a file may not say about its data and a user can: an item's choices and counts, such as a
 * curve's wave, mode or convention.
 */
public final class ItemProperties {
  private static final int GREATEST_COUNT = 999;

  private ItemProperties() {}

  public static List<EAttribute> of(Item item) {
    return item.eClass().getEAllAttributes().stream()
        .filter(a -> a.isChangeable() && !a.isMany())
        .filter(a -> a.getEType() instanceof EEnum || a.getEType() == EcorePackage.Literals.EINT)
        .toList();
  }

  public static SettingType<?> type(EAttribute property) {
    if (property.getEType() instanceof EEnum choices) {
      return SettingTypes.choice(
          choices.getELiterals().stream().map(literal -> literal.getInstance()).toList(),
          Enumerator::getLiteral);
    }
    return SettingTypes.integer(0, GREATEST_COUNT);
  }

  /**
   * Sets a property by name.
   *
   * @throws InputException if the item has no such property, or the value is not one of its
   */
  public static void set(Item item, String name, String text) {
    List<EAttribute> properties = of(item);
    String known =
        Stream.concat(
                properties.stream().map(EAttribute::getName),
                Stream.of(ReadOption.values()).map(ReadOption::key))
            .collect(Collectors.joining(", ", "Give one of ", "."));
    EAttribute property =
        properties.stream()
            .filter(candidate -> candidate.getName().equals(name))
            .findFirst()
            .orElseThrow(
                () -> new InputException("'" + name + "' is not one of its properties. " + known));
    item.eSet(property, type(property).parse(text));
  }
}
