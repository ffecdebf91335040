package org.undertone.core.operation;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.undertone.model.Doubles;
import org.undertone.model.survey.Item;
import org.undertone.model.survey.Run;
import org.undertone.model.survey.RunInput;
import org.undertone.model.survey.SurveyPackage;

/** Tells whether a run's inputs are still what they were. */
public final class Provenance {
  private Provenance() {}

  /**
   * Whether an input has been changed or deleted since, or comes from a run that is out of date.
   */
  public static boolean isOutOfDate(Run run) {
    return run.getInputs().stream()
        .anyMatch(
            input ->
                hasChanged(input)
                    || input.getItem().eContainer() instanceof Run maker && isOutOfDate(maker));
  }

  public static boolean hasChanged(RunInput input) {
    return input.getItem() == null || !fingerprint(input.getItem()).equals(input.getFingerprint());
  }

  /**
   * A digest of an item's data, without its name or where its files are. Fingerprints are saved in
   * projects, so they must not change between releases: attributes count by name, and only if they
   * are set.
   */
  static String fingerprint(Item item) {
    MessageDigest digest = sha256();
    add(item, digest);
    return HexFormat.of().formatHex(digest.digest());
  }

  /** Of a run that has yet to start: its operation, version, seed, settings and inputs. */
  static String digest(Run run) {
    return fingerprint(run).substring(0, 24);
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java runtime has SHA-256", e);
    }
  }

  private static void add(EObject object, MessageDigest digest) {
    addText(object.eClass().getName(), digest);
    object.eClass().getEAllAttributes().stream()
        .filter(
            attribute ->
                object.eIsSet(attribute)
                    && attribute.getEContainingClass() != SurveyPackage.Literals.ITEM
                    && attribute != SurveyPackage.Literals.RECORD_FILE__PATH)
        .sorted(Comparator.comparing(EAttribute::getName))
        .forEach(
            attribute -> {
              addText(attribute.getName(), digest);
              Object value = object.eGet(attribute);
              for (Object element : attribute.isMany() ? (List<?>) value : List.of(value)) {
                addValue(attribute, element, digest);
              }
            });
    object.eContents().forEach(child -> add(child, digest));
  }

  /** Numbers count by their bits, since Java versions differ in how they print some. */
  private static void addValue(EAttribute attribute, Object value, MessageDigest digest) {
    if (value instanceof Double number) {
      addValue(attribute, Doubles.of(number), digest);
    } else if (value instanceof Doubles numbers) {
      ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * numbers.size());
      bytes.asDoubleBuffer().put(numbers.toArray());
      digest.update(bytes);
    } else {
      addText(EcoreUtil.convertToString(attribute.getEAttributeType(), value), digest);
    }
  }

  private static void addText(String text, MessageDigest digest) {
    digest.update((text + "\0").getBytes(StandardCharsets.UTF_8));
  }
}
