package dev.livery.gtk;

import static org.assertj.core.api.Assertions.assertThat;

import dev.livery.gtk.base.Constant;
import dev.livery.gtk.base.Struct;
import dev.livery.gtk.gdk.Gdk;
import dev.livery.gtk.glib.GObject;
import dev.livery.gtk.pango.Pango;
import java.lang.reflect.Field;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the numbers, sizes and supertypes to the libraries' own descriptions. */
class TypesTest {

    @Test
    void enumsHaveTheNumbersOfC() {
        assertThat(Classes.ALL).filteredOn(Class::isEnum).hasSizeGreaterThan(30).allSatisfy(type -> {
            Map<String, Integer> described = new HashMap<>(Gir.ALL.members(type.getSimpleName()));
            described.putAll(Headers.members(type.getSimpleName()));
            for (Object constant : type.getEnumConstants()) {
                assertThat(described).containsEntry(constant.toString(), ((Constant) constant).value());
            }
        });
    }

    @Test
    void constantsHaveTheNumbersOfC() {
        assertThat(List.of(Gtk.class, Gdk.class, Pango.class)).allSatisfy(type -> {
            assertThat(type.getFields()).isNotEmpty();
            for (Field field : type.getFields()) {
                String name = type.getSimpleName().toUpperCase(Locale.ROOT) + "_" + field.getName();
                assertThat(Gir.ALL.constants().get(name)).as(name).isEqualTo(String.valueOf(field.getInt(null)));
            }
        });
    }

    @Test
    void structuresHaveTheSizesOfC() {
        assertThat(Classes.ALL)
                .filteredOn(type -> type.getSuperclass() == Struct.class
                        && type.getSimpleName().startsWith("G"))
                .hasSizeGreaterThan(8)
                .allSatisfy(type -> {
                    Field bytes = type.getDeclaredField("BYTES");
                    bytes.setAccessible(true);
                    assertThat(bytes.getLong(null)).isEqualTo(Gir.ALL.sizeOf(type.getSimpleName()));
                });
    }

    @Test
    void objectsHaveTheSupertypesOfC() {
        assertThat(Classes.ALL)
                .filteredOn(type -> GObject.class.isAssignableFrom(type) && type != GObject.class)
                .hasSizeGreaterThan(50)
                .allSatisfy(type -> assertThat(Stream.<Class<?>>concat(
                                Stream.of(type.getSuperclass()), Stream.of(type.getInterfaces())))
                        .allMatch(parent -> Gir.ALL.isA(type.getSimpleName(), parent.getSimpleName())));
    }
}
