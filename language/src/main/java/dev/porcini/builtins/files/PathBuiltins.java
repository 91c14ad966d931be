package dev.porcini.builtins.files;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import dev.porcini.data.Lists;
import dev.porcini.data.SchemeString;
import dev.porcini.nodes.builtin.Builtin;
import dev.porcini.nodes.builtin.Builtin.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Paths as text, with slashes. Nothing here looks at the disk. */
final class PathBuiltins {
    private PathBuiltins() {}

    static String join(String directory, String name) {
        if (directory.isEmpty() || name.startsWith("/")) {
            return name;
        }
        return name.isEmpty() || directory.endsWith("/") ? directory + name : directory + "/" + name;
    }

    static List<String> split(String path) {
        List<String> names = new ArrayList<>(path.startsWith("/") ? List.of("/") : List.of());
        Stream.of(path.split("/")).filter(name -> !name.isEmpty()).forEach(names::add);
        return names;
    }

    static String name(String path) {
        List<String> names = split(path);
        return names.isEmpty() ? "" : names.getLast();
    }

    /** The extension with its dot, or the empty string. The dot that hides a file starts none. */
    private static String suffix(String path) {
        String name = name(path);
        int dot = name.lastIndexOf('.');
        return dot <= 0 || dot == name.length() - 1 ? "" : name.substring(dot);
    }

    // > (path-join path ...)
    // > Joins paths with slashes. An absolute one replaces those before it.
    // > (path-join "photos/" "2024" "cep.jpg") => "photos/2024/cep.jpg"
    @Builtin(name = "path-join", shape = Shape.REST)
    abstract static class Join extends DiskNode {
        @Specialization
        @TruffleBoundary
        Object joinAll(Object[] paths) {
            String joined = "";
            for (int i = 0; i < paths.length; i++) {
                joined = join(joined, path(paths[i], i + 1));
            }
            return SchemeString.of(joined);
        }
    }

    // > (path-split path)
    // > Gives the names in a path. An absolute one starts with "/".
    // > (path-split "/photos//cep.jpg") => ("/" "photos" "cep.jpg")
    @Builtin(name = "path-split", required = 1)
    abstract static class Split extends DiskNode {
        @Specialization
        @TruffleBoundary
        Object get(Object path) {
            return Lists.from(
                    split(path(path, 1)).stream().map(SchemeString::of).toList());
        }
    }

    // > (path-directory path)
    // > Gives the path without its last name, or "." if it has only that.
    // > (path-directory "photos/2024/cep.jpg") => "photos/2024"
    @Builtin(name = "path-directory", required = 1)
    abstract static class Directory extends DiskNode {
        @Specialization
        @TruffleBoundary
        Object get(Object path) {
            List<String> names = split(path(path, 1));
            if (names.size() <= 1) {
                return SchemeString.of(names.contains("/") ? "/" : ".");
            }
            return SchemeString.of(names.subList(0, names.size() - 1).stream().reduce("", PathBuiltins::join));
        }
    }

    // > (path-name path)
    // > Gives the last name of a path.
    // > (path-name "photos/cep.jpg") => "cep.jpg"
    @Builtin(name = "path-name", required = 1)
    abstract static class LastName extends DiskNode {
        @Specialization
        @TruffleBoundary
        Object get(Object path) {
            return SchemeString.of(PathBuiltins.name(path(path, 1)));
        }
    }

    // > (path-extension path)
    // > Gives what follows the last dot of the last name, or #f.
    // > (path-extension "finds.tar.gz") => "gz"
    @Builtin(name = "path-extension", required = 1)
    abstract static class Extension extends DiskNode {
        @Specialization
        @TruffleBoundary
        Object get(Object path) {
            String suffix = suffix(path(path, 1));
            return suffix.isEmpty() ? Boolean.FALSE : SchemeString.of(suffix.substring(1));
        }
    }

    // > (path-strip-extension path)
    // > Gives the path without its extension and the dot before that.
    // > (path-strip-extension "photos/cep.jpg") => "photos/cep"
    @Builtin(name = "path-strip-extension", required = 1)
    abstract static class StripExtension extends DiskNode {
        @Specialization
        @TruffleBoundary
        Object get(Object path) {
            String text = path(path, 1);
            return SchemeString.of(text.substring(0, text.lastIndexOf(suffix(text))));
        }
    }
}
