package org.undertone.core.internal;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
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
    for (EPackage copy : copies) {
      for (EClassifier type : copy.getEClassifiers()) {
        // A value of a type that cannot be loaded is kept as its text.
        boolean dynamic = type instanceof EClass || type instanceof EEnum;
        type.setInstanceTypeName(dynamic ? null : String.class.getName());
      }
    }
    return copies;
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
