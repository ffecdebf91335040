package org.undertone.figures.internal;

import java.math.BigDecimal;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.text.FieldPosition;
import java.util.Locale;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.DefaultErrorHandler;
import org.apache.batik.svggen.DefaultExtensionHandler;
import org.apache.batik.svggen.DefaultStyleHandler;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGIDGenerator;
import org.apache.batik.svggen.SimpleImageHandler;

/** How Batik writes one figure. */
final class SvgContext extends SVGGeneratorContext {
  SvgContext(String idPrefix) throws ParserConfigurationException {
    super(DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument());
    setExtensionHandler(new DefaultExtensionHandler());
    setStyleHandler(new DefaultStyleHandler());
    setErrorHandler(new DefaultErrorHandler());
    setImageHandler(new PngEmbedder());
    setGenericImageHandler(new SimpleImageHandler(new PngEmbedder()));
    setIDGenerator(new PrefixedIds(idPrefix));
    // Batik's own formats are shared, so figures written at the same time would garble each other.
    decimalFormat = new ShortNumbers();
  }

  /** Lets several figures stand in one page. */
  private static final class PrefixedIds extends SVGIDGenerator {
    private final String prefix;

    PrefixedIds(String prefix) {
      this.prefix = prefix;
    }

    @Override
    public String generateID(String kind) {
      return prefix + super.generateID(kind);
    }
  }

  /** Places to a hundredth of a point; small numbers, which may be scale factors, more exactly. */
  private static final class ShortNumbers extends DecimalFormat {
    private static final long serialVersionUID = 1L;

    /** With the default pattern, the JDK takes a short cut past the method below. */
    ShortNumbers() {
      super("0.##", DecimalFormatSymbols.getInstance(Locale.ROOT));
    }

    @Override
    public StringBuffer format(double number, StringBuffer text, FieldPosition field) {
      boolean small = Math.abs(number) < 10;
      long scaled = Math.round(number * (small ? 1e4 : 1e2));
      return text.append(BigDecimal.valueOf(scaled, small ? 4 : 2).toPlainString());
    }
  }
}
