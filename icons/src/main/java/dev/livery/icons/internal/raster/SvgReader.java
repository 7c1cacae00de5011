package dev.livery.icons.internal.raster;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.Attributes;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Parses an SVG, plain or gzipped, and leaves out what editors add. No external DTD or entity is opened. */
final class SvgReader extends DefaultHandler {
    private static final String SVG = "http://www.w3.org/2000/svg";
    private static final String XLINK = "http://www.w3.org/1999/xlink";
    private static final Set<String> UNDRAWN = Set.of(
            "metadata",
            "title",
            "desc",
            "script",
            "foreignObject",
            "flowRoot",
            "animate",
            "animateTransform",
            "animateMotion",
            "set");
    private static final Set<String> HOLDS_TEXT = Set.of("style", "text", "tspan", "textPath");

    private final SvgElement document = new SvgElement("document");
    private final Deque<SvgElement> open = new ArrayDeque<>(List.of(document));
    private int elements;

    private SvgReader() {}

    static SvgElement read(byte[] file) {
        SvgReader reader = new SvgReader();
        try {
            parser().parse(new ByteArrayInputStream(unzipped(file)), reader);
        } catch (SAXParseException e) {
            throw new ArtworkException("the SVG is broken at line " + e.getLineNumber() + ": " + e.getMessage(), e);
        } catch (SAXException | IOException e) {
            throw new ArtworkException("the SVG cannot be read: " + e, e);
        }
        List<SvgElement> top = reader.document.children;
        if (top.isEmpty() || !top.get(0).name.equals("svg")) {
            throw new ArtworkException("the file is XML, but not an SVG");
        }
        return top.get(0);
    }

    private static byte[] unzipped(byte[] file) throws IOException {
        if (file.length < 2 || ByteBuffer.wrap(file).getChar() != 0x1f8b) {
            return file;
        }
        try (InputStream input = new GZIPInputStream(new ByteArrayInputStream(file))) {
            byte[] plain = input.readNBytes(Limits.FILE_BYTES + 1);
            Limits.checkFile(plain);
            return plain;
        }
    }

    /** Internal entities stay allowed, because Illustrator writes its namespaces and styles with them. */
    private static SAXParser parser() throws SAXException {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultNSInstance();
            factory.setFeature("http://xml.org/sax/features/external-general-entities", false);
            factory.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
            factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            // The JDK's own figures differ between its releases.
            parser.setProperty("jdk.xml.entityExpansionLimit", Limits.ELEMENTS);
            parser.setProperty("jdk.xml.totalEntitySizeLimit", Limits.EXPANDED_CHARACTERS);
            parser.setProperty("jdk.xml.maxGeneralEntitySizeLimit", Limits.EXPANDED_CHARACTERS);
            parser.setProperty("jdk.xml.maxElementDepth", Limits.DEPTH + 1);
            return parser;
        } catch (ParserConfigurationException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public void startElement(String namespace, String name, String qualifiedName, Attributes attributes) {
        if (++elements > Limits.ELEMENTS) {
            throw new ArtworkException("the SVG has more than " + Limits.ELEMENTS + " elements");
        }
        if (open.size() > Limits.DEPTH) {
            throw new ArtworkException("the SVG is nested more than " + Limits.DEPTH + " deep");
        }
        SvgElement element = new SvgElement(name);
        for (int i = 0; i < attributes.getLength(); i++) {
            String value = attributes.getValue(i).strip();
            if (attributes.getURI(i).isEmpty() || attributes.getQName(i).equals("xml:space")) {
                element.attributes.put(attributes.getQName(i), value);
            } else if (attributes.getURI(i).equals(XLINK)
                    && attributes.getLocalName(i).equals("href")) {
                element.attributes.putIfAbsent("href", value);
            }
        }
        if ((namespace.isEmpty() || namespace.equals(SVG)) && !UNDRAWN.contains(name)) {
            open.getFirst().children.add(element);
        }
        open.push(element);
    }

    @Override
    public void endElement(String namespace, String name, String qualifiedName) {
        open.pop();
    }

    @Override
    public void characters(char[] characters, int start, int length) {
        SvgElement parent = open.getFirst();
        if (HOLDS_TEXT.contains(parent.name)) {
            List<SvgElement> runs = parent.children;
            if (runs.isEmpty() || !runs.get(runs.size() - 1).name.isEmpty()) {
                runs.add(new SvgElement(""));
            }
            runs.get(runs.size() - 1).text.append(characters, start, length);
        }
    }
}
