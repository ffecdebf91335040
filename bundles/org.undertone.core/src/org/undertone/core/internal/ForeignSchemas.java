package org.undertone.core.internal;

import java.util.ArrayList;
import java.util.Date;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.emf.ecore.xml.type.XMLTypePackage;
import org.undertone.model.survey.Survey;

/**
 * Describes the kinds of data that plug-ins have added to a survey. A project carries the
 * descriptions, so that EMF can load, keep and save such data where the plug-in is missing.
 */
public final class ForeignSchemas {
  private ForeignSchemas() {}

  /** Copies of the packages that the survey uses besides its own, freed of their Java classes. */
  public static List<EPackage> usedBy(Survey survey) {
    Set<EPackage> packages = new LinkedHashSet<>();
    survey.eAllContents().forEachRemaining(object -> add(object.eClass().getEPackage(), packages));
    List<EPackage> copies = List.copyOf(EcoreUtil.copyAll(packages));
    copies.forEach(ForeignSchemas::freeOfJava);
    return copies;
  }

  /**
   * Makes every value that needs a Java class plain text, which is kept as it is. A file that could
   * name a class, or hold a serialised object, could make EMF run any code on opening.
   */
  public static void freeOfJava(EPackage schema) {
    List<EObject> parts = new ArrayList<>();
    schema.eAllContents().forEachRemaining(parts::add);
    for (EObject part : parts) {
      if (part instanceof EClassifier type) {
        boolean dynamic = type instanceof EClass || type instanceof EEnum;
        type.setInstanceTypeName(dynamic ? null : String.class.getName());
        type.getEAnnotations()
            .removeIf(note -> ExtendedMetaData.ANNOTATION_URI.equals(note.getSource()));
      }
    }
    for (EObject part : parts) {
      if (part instanceof EAttribute attribute && isAnyObject(attribute.getEType())) {
        attribute.setEType(EcorePackage.Literals.ESTRING);
      }
    }
  }

  /** Whether it is one of EMF's own types whose text is a serialised object or a class's name. */
  static boolean isAnyObject(EClassifier type) {
    Class<?> java = type == null || type.eIsProxy() ? null : type.getInstanceClass();
    return java != null
        && (type.getEPackage() == EcorePackage.eINSTANCE
            || type.getEPackage() == XMLTypePackage.eINSTANCE)
        && !java.isPrimitive()
        && !Number.class.isAssignableFrom(java)
        && !List.of(String.class, Boolean.class, Character.class, Date.class, byte[].class)
            .contains(java);
  }

  private static void add(EPackage used, Set<EPackage> packages) {
    if (!used.getNsURI().startsWith("urn:undertone:")
        && used != EcorePackage.eINSTANCE
        && packages.add(used)) {
      for (EObject target : EcoreUtil.ExternalCrossReferencer.find(used).keySet()) {
        if (target instanceof EClassifier type) {
          add(type.getEPackage(), packages);
        }
      }
    }
  }
}
