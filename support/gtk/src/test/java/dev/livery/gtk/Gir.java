package dev.livery.gtk;

import dev.livery.gtk.CType.Kind;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** What the GObject introspection files of GTK and its libraries describe. */
final class Gir {
    private static final List<String> FILES = List.of(
            "GLib-2.0",
            "GLibUnix-2.0",
            "GObject-2.0",
            "Gio-2.0",
            "Graphene-1.0",
            "Pango-1.0",
            "GdkPixbuf-2.0",
            "Gdk-4.0",
            "Gsk-4.0",
            "GdkWayland-4.0",
            "Gtk-4.0",
            "Adw-1");
    private static final Set<String> TYPE_TAGS =
            Set.of("class", "interface", "record", "union", "enumeration", "bitfield", "alias", "callback");

    static final Gir ALL = new Gir();

    private final Map<String, Element> functions = new HashMap<>();
    private final Map<String, Element> typesByGirName = new HashMap<>();
    private final Map<String, Element> typesByCName = new HashMap<>();
    private final Map<String, String> constants = new HashMap<>();

    private Gir() {
        for (String file : FILES) {
            Element namespace = children(parse(file), "namespace").getFirst();
            for (Element member : children(namespace)) {
                if (TYPE_TAGS.contains(member.getTagName())) {
                    typesByGirName.put(namespace.getAttribute("name") + "." + member.getAttribute("name"), member);
                    typesByCName.put(cName(member), member);
                    children(member, "constructor", "method", "function")
                            .forEach(f -> functions.put(f.getAttribute("c:identifier"), f));
                } else if (member.getTagName().equals("function")) {
                    functions.putIfAbsent(member.getAttribute("c:identifier"), member);
                } else if (member.getTagName().equals("constant")) {
                    constants.put(member.getAttribute("c:type"), member.getAttribute("value"));
                }
            }
        }
    }

    /** Returns every function, with those that return a type's GType. */
    Map<String, CFunction> functions() {
        Map<String, CFunction> all = new HashMap<>();
        functions.forEach((name, element) -> all.put(name, function(element)));
        for (Element type : typesByCName.values()) {
            all.put(
                    type.getAttribute("glib:get-type"),
                    new CFunction(List.of(), new CType(Kind.RECORD, "GType", false, false), "", 0));
        }
        return all;
    }

    /** Returns whether every instance of a type is one of another, as its parent, interface or prerequisite. */
    boolean isA(String type, String other) {
        Element element = typesByCName.get(type);
        if (type.equals(other) || element == null) {
            return type.equals(other);
        }
        Stream<String> interfaces =
                children(element, "implements", "prerequisite").stream().map(e -> e.getAttribute("name"));
        String parent = element.getTagName().equals("interface") ? "GObject.Object" : element.getAttribute("parent");
        return Stream.concat(Stream.of(parent), interfaces)
                .filter(name -> !name.isEmpty())
                .anyMatch(name ->
                        isA(cName(Objects.requireNonNull(typesByGirName.get(qualified(element, name)))), other));
    }

    /** Returns the members of an enumeration by their names in capitals, or nothing if there is no such type. */
    Map<String, Integer> members(String enumeration) {
        Map<String, Integer> members = new HashMap<>();
        Element type = typesByCName.get(enumeration);
        for (Element member : type == null ? List.<Element>of() : children(type, "member")) {
            members.put(member.getAttribute("name").toUpperCase(Locale.ROOT), (int)
                    Long.parseLong(member.getAttribute("value")));
        }
        return members;
    }

    Map<String, String> constants() {
        return constants;
    }

    /** Returns the size of a record on a 64-bit platform, but for padding at its end. */
    long sizeOf(String record) {
        long size = 0;
        for (Element field : children(Objects.requireNonNull(typesByCName.get(record), record), "field", "union")) {
            long bytes = bytes(field);
            size = Math.ceilDiv(size, Math.min(bytes, 8)) * Math.min(bytes, 8) + bytes;
        }
        return size;
    }

    private long bytes(Element field) {
        if (field.getTagName().equals("union")) {
            return 8;
        }
        for (Element array : children(field, "array")) {
            return Long.parseLong(array.getAttribute("fixed-size")) * 8;
        }
        CType type = type(field);
        if (children(field, "type").stream()
                .anyMatch(each -> each.getAttribute("name").equals("gint16"))) {
            return 2;
        }
        return switch (type.kind()) {
            case BOOLEAN, INT, FLOAT, ENUM, FLAGS -> 4;
            case RECORD -> type.name().equals("GType") ? 8 : sizeOf(type.name());
            default -> 8;
        };
    }

    private CFunction function(Element function) {
        List<CType> parameters = new ArrayList<>();
        for (Element list : children(function, "parameters")) {
            children(list).forEach(parameter -> parameters.add(type(parameter)));
        }
        if (function.getAttribute("throws").equals("1")) {
            parameters.add(new CType(Kind.ERROR, "", false, true));
        }
        String version = function.getAttribute("version");
        boolean ofGtk = Set.of("Gtk", "Gdk", "Gsk", "GdkWayland").contains(namespace(function));
        return new CFunction(
                parameters,
                type(children(function, "return-value").getFirst()),
                function.getTagName().equals("constructor") ? cName((Element) function.getParentNode()) : "",
                ofGtk && version.startsWith("4.") ? Integer.parseInt(version.split("\\.", -1)[1]) : 0);
    }

    private CType type(Element holder) {
        boolean nullable = Stream.of("nullable", "optional", "allow-none").anyMatch(holder::hasAttribute);
        List<Element> types = children(holder, "type");
        if (types.isEmpty()) {
            return new CType(children(holder, "varargs").isEmpty() ? Kind.RAW : Kind.VARARGS, "", false, nullable);
        }
        String name = types.getFirst().getAttribute("name");
        Element named = typesByGirName.get(qualified(holder, name));
        if (named != null && named.getTagName().equals("alias")) {
            CType target = type(named);
            return new CType(target.kind(), target.name(), false, nullable);
        }
        Kind kind = named == null ? basic(name) : compound(named);
        boolean out = holder.getAttribute("direction").equals("out") && kind != Kind.RECORD;
        return new CType(kind, named == null ? name : cName(named), out, nullable);
    }

    private static Kind basic(String name) {
        return switch (name) {
            case "none" -> Kind.VOID;
            case "gboolean" -> Kind.BOOLEAN;
            case "gint", "guint", "gint32", "guint32", "gunichar" -> Kind.INT;
            case "gsize", "gssize", "gint64", "guint64", "glong", "gulong" -> Kind.WIDE;
            case "gfloat" -> Kind.FLOAT;
            case "gdouble" -> Kind.DOUBLE;
            case "utf8", "filename" -> Kind.TEXT;
            case "GType" -> Kind.RECORD;
            default -> Kind.RAW;
        };
    }

    private static Kind compound(Element type) {
        return switch (type.getTagName()) {
            case "class", "interface" -> Kind.OBJECT;
            case "enumeration" -> Kind.ENUM;
            case "bitfield" -> Kind.FLAGS;
            case "record" -> Kind.RECORD;
            default -> Kind.RAW;
        };
    }

    /** Graphene's records have the names of their GTypes here, and a few classes have no other. */
    private static String cName(Element type) {
        String name = type.getAttribute("c:type");
        return (name.isEmpty() || name.endsWith("_t")) && type.hasAttribute("glib:type-name")
                ? type.getAttribute("glib:type-name")
                : name;
    }

    private static String qualified(Element user, String name) {
        return name.contains(".") ? name : namespace(user) + "." + name;
    }

    private static String namespace(Element element) {
        return element.getTagName().equals("namespace")
                ? element.getAttribute("name")
                : namespace((Element) element.getParentNode());
    }

    private static List<Element> children(Element parent, String... tags) {
        List<Element> children = new ArrayList<>();
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child
                    && (tags.length == 0 || List.of(tags).contains(child.getTagName()))) {
                children.add(child);
            }
        }
        return children;
    }

    private static Element parse(String file) {
        try {
            return DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(Prefix.file("share/gir-1.0/" + file + ".gir").toFile())
                    .getDocumentElement();
        } catch (IOException | ParserConfigurationException | SAXException e) {
            throw new IllegalStateException("cannot read " + file, e);
        }
    }
}
