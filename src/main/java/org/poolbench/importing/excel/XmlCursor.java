package org.poolbench.importing.excel;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import java.io.InputStream;
import java.util.Map;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLInputFactory2;
import org.jspecify.annotations.Nullable;
import org.poolbench.importing.Limits;
import org.poolbench.importing.decode.DamagedFile;

/**
 * Walks down the elements of one part of a workbook. All of its XML is read through this class. Names are local, so
 * prefixes and the namespaces of the Strict dialect make no difference.
 */
final class XmlCursor {
    private final XMLStreamReader reader;
    private int depth;

    /** Stands on the root element. */
    XmlCursor(InputStream part) {
        // Aalto is faster than the JDK's parser, and has no means of expanding entities or fetching a DTD. Its SAX
        // interface must not be used: it gives an element without attributes those of the one before.
        InputFactoryImpl factory = new InputFactoryImpl();
        factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, false);
        try {
            this.reader = factory.createXMLStreamReader(part);
        } catch (XMLStreamException e) {
            throw new DamagedFile(e);
        }
        DamagedFile.unless(nextChild(0), "A part has a root element");
    }

    /** The depth of the element just entered, by which its children are asked for. The root's is 1. */
    int depth() {
        return depth;
    }

    String name() {
        return reader.getLocalName();
    }

    /** Moves to the next child of the element at that depth, past whatever is left of the child before. */
    boolean nextChild(int parent) {
        while (depth >= parent) {
            int event = next();
            if (event == XMLStreamConstants.END_DOCUMENT) {
                return false;
            }
            if (event == XMLStreamConstants.START_ELEMENT && depth == parent + 1) {
                return true;
            }
        }
        return false;
    }

    boolean nextChild(int parent, String name) {
        while (nextChild(parent)) {
            if (name().equals(name)) {
                return true;
            }
        }
        return false;
    }

    /** Reads on to the end, where a part that is cut short or corrupt gives itself away. */
    void finish() {
        DamagedFile.unless(!nextChild(0), "A part has one root element");
    }

    @Nullable
    String attribute(String name) {
        for (int i = reader.getAttributeCount() - 1; i >= 0; i--) {
            if (reader.getAttributeLocalName(i).equals(name)) {
                return reader.getAttributeValue(i);
            }
        }
        return null;
    }

    String attribute(String name, String absent) {
        String value = attribute(name);
        return value == null ? absent : value;
    }

    int count(String name, int absent) {
        String value = attribute(name);
        return value == null ? absent : count(value);
    }

    boolean flag(String name, boolean absent) {
        String value = attribute(name);
        return value == null ? absent : isTrue(value);
    }

    static boolean isTrue(String value) {
        return value.strip().equals("1") || value.strip().equalsIgnoreCase("true");
    }

    static int count(String digits) {
        try {
            int count = Integer.parseInt(digits.strip());
            DamagedFile.unless(count >= 0, "A count is not negative");
            return count;
        } catch (NumberFormatException e) {
            throw new DamagedFile(e);
        }
    }

    /** Adds the text of the element just entered, and leaves it. */
    void appendText(StringBuilder text) {
        appendText(text, Map.of());
    }

    /** @param standIns what is added in place of the elements with these names */
    void appendText(StringBuilder text, Map<String, String> standIns) {
        int element = depth;
        while (depth >= element) {
            int event = next();
            if ((event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)
                    && text.length() < Limits.CELL_CHARACTERS) {
                text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
            } else if (event == XMLStreamConstants.START_ELEMENT && standIns.containsKey(name())) {
                text.append(standIns.get(name()));
                leave();
            }
        }
    }

    /** Moves to the next element at any level below the one at that depth. */
    boolean nextBelow(int ancestor) {
        while (depth >= ancestor) {
            if (next() == XMLStreamConstants.START_ELEMENT) {
                return true;
            }
        }
        return false;
    }

    /** Passes over the rest of the element just entered. */
    void leave() {
        for (int element = depth; depth >= element; ) {
            next();
        }
    }

    /** Of content in several versions (ECMA-376, part 3) only the fallback is seen, as if it stood there alone. */
    private int next() {
        while (true) {
            int event = nextEvent();
            boolean starts = event == XMLStreamConstants.START_ELEMENT;
            if (!starts && event != XMLStreamConstants.END_ELEMENT) {
                return event;
            }
            String name = name();
            if (name.equals("Choice")) {
                skipElement();
            } else if (!name.equals("AlternateContent") && !name.equals("Fallback")) {
                depth += starts ? 1 : -1;
                return event;
            }
        }
    }

    private void skipElement() {
        for (int open = 1; open > 0; ) {
            int event = nextEvent();
            open += event == XMLStreamConstants.START_ELEMENT ? 1 : event == XMLStreamConstants.END_ELEMENT ? -1 : 0;
        }
    }

    private int nextEvent() {
        try {
            int event = reader.next();
            DamagedFile.unless(event != XMLStreamConstants.ENTITY_REFERENCE, "A workbook declares no entities");
            return event;
        } catch (XMLStreamException e) {
            throw new DamagedFile(e);
        }
    }
}
