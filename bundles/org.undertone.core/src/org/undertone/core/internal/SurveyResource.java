package org.undertone.core.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ExtensibleURIConverterImpl;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.undertone.model.Doubles;
import org.undertone.model.survey.SurveyPackage;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** XMI in which each large array is only "@" and a number, and that loads nothing from outside. */
public final class SurveyResource extends XMIResourceImpl {
  private static final int DEEPEST = 64;
  private static final int LONGEST_INLINE_ARRAY = 32;
  private static final Pattern NOT_IN_XML =
      Pattern.compile("[^\\t\\n\\r\\x20-\\x{D7FF}\\x{E000}-\\x{FFFD}\\x{10000}-\\x{10FFFF}]");

  private final ToIntFunction<Doubles> store;
  private final IntFunction<Doubles> fetch;
  private boolean ofSchemas;

  /** Takes where large arrays go when saving, and where they come from when loading. */
  public SurveyResource(String uri, ToIntFunction<Doubles> store, IntFunction<Doubles> fetch) {
    super(URI.createURI(uri));
    this.store = store;
    this.fetch = fetch;
    setEncoding("UTF-8");
    getDefaultLoadOptions()
        .put(
            XMLResource.OPTION_PARSER_FEATURES,
            Map.of("http://apache.org/xml/features/disallow-doctype-decl", true));
  }

  /** A resource set that opens no file or address that a document names. */
  public static ResourceSet closedSet() {
    ResourceSet set = new ResourceSetImpl();
    set.setURIConverter(
        new ExtensibleURIConverterImpl(List.of(), List.of()) {
          @Override
          public InputStream createInputStream(URI uri, Map<?, ?> options) throws IOException {
            throw new IOException("it refers to " + uri);
          }
        });
    return set;
  }

  /** Loads either descriptions of data, or data; a file must not mix them. */
  void loadOnly(boolean schemas, InputStream in) throws IOException {
    ofSchemas = schemas;
    load(new InputSource(XmlText.reader(in)), null);
  }

  @Override
  protected XMLLoad createXMLLoad() {
    return new XMILoadImpl(createXMLHelper()) {
      @Override
      protected DefaultHandler makeDefaultHandler() {
        return new SAXXMIHandler(resource, helper, options) {
          private int depth;

          @Override
          public void startElement(String uri, String localName, String name, Attributes attributes)
              throws SAXException {
            if (++depth > DEEPEST) {
              throw new SAXException("it is nested more than " + DEEPEST + " deep");
            }
            super.startElement(uri, localName, name, attributes);
          }

          @Override
          public void endElement(String uri, String localName, String name) {
            depth--;
            super.endElement(uri, localName, name);
          }
        };
      }
    };
  }

  @Override
  protected XMLHelper createXMLHelper() {
    return new XMIHelperImpl(this) {
      @Override
      public EObject createObject(EFactory factory, EClassifier type) {
        if (type != null && (type.getEPackage() == EcorePackage.eINSTANCE) != ofSchemas) {
          throw new IllegalArgumentException(type.getName() + " is out of place");
        }
        return super.createObject(factory, type);
      }

      @Override
      public String convertToString(EFactory factory, EDataType type, Object value) {
        if (value instanceof Doubles array && array.size() > LONGEST_INLINE_ARRAY) {
          return "@" + store.applyAsInt(array);
        }
        String text = super.convertToString(factory, type, value);
        return text == null ? null : NOT_IN_XML.matcher(text).replaceAll("\uFFFD");
      }

      @Override
      protected Object createFromString(EFactory factory, EDataType type, String text) {
        if (type == SurveyPackage.Literals.DOUBLES && text != null && text.startsWith("@")) {
          return fetch.apply(Integer.parseInt(text.substring(1)));
        }
        if (ForeignSchemas.isAnyObject(type)) {
          throw new IllegalArgumentException("it holds a Java object");
        }
        return super.createFromString(factory, type, text);
      }
    };
  }
}
