package org.growthline.logs.containers;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.growthline.logs.cells.Line;
import org.growthline.program.Limits;

/** Walks an XML document by local names, so that one reader serves a format's strict and transitional namespaces. It resolves no entity and reads no DTD. */
final class XmlWalker {
    /** The parser holds one text, attribute or comment whole. */
    private static final int LONGEST_EVENT = 1 << 20;

    private final XMLStreamReader reader;
    private int depth;
    private long sinceEvent;

    XmlWalker(InputStream in) throws IOException, XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty("jdk.xml.maxElementDepth", 100);
        InputStream bounded = new ProxyInputStream(in) {
            @Override
            protected void afterRead(int count) {
                sinceEvent += count;
                if (sinceEvent > LONGEST_EVENT) {
                    throw Limits.tooWide();
                }
            }
        };
        // Given bytes, the parser would print what is wrong with them to the console.
        BOMInputStream marked = BOMInputStream.builder()
                .setInputStream(bounded)
                .setByteOrderMarks(ByteOrderMark.UTF_8, ByteOrderMark.UTF_16LE, ByteOrderMark.UTF_16BE)
                .get();
        reader = factory.createXMLStreamReader(
                new InputStreamReader(marked, requireNonNullElse(marked.getBOMCharsetName(), "UTF-8")));
    }

    /** For {@link #within}, to walk what is inside the present element. */
    int depth() {
        return depth;
    }

    /** Moves to the next element that opens inside the one at a depth; false once that has closed. */
    boolean within(int parent) throws XMLStreamException {
        while (depth >= parent && reader.hasNext()) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    String name() {
        return reader.getLocalName();
    }

    /** Empty if it is absent. */
    String attribute(String name) {
        return requireNonNullElse(reader.getAttributeValue(null, name), "");
    }

    int number(String attribute, int usual) {
        return attribute(attribute).isEmpty() ? usual : Integer.parseInt(attribute(attribute));
    }

    boolean flag(String attribute) {
        return attribute(attribute).equals("1") || attribute(attribute).equals("true");
    }

    /** All the text in the present element, which it leaves. An element named among {@code spaces} stands for a space. */
    String text(String... spaces) throws XMLStreamException {
        StringBuilder text = new StringBuilder();
        for (int parent = depth; depth >= parent; ) {
            int event = next();
            if (text.length() > 4 * Line.LONGEST_CELL) {
                continue;
            }
            if (event == XMLStreamConstants.START_ELEMENT && List.of(spaces).contains(name())) {
                text.append(' ');
            } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            }
        }
        return text.toString();
    }

    void skip() throws XMLStreamException {
        for (int parent = depth; depth >= parent; ) {
            next();
        }
    }

    private int next() throws XMLStreamException {
        sinceEvent = 0;
        int event = reader.next();
        depth += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        return event;
    }
}
