package dev.porcini.launcher;

import dev.porcini.launcher.process.NativeHeap;
import dev.porcini.launcher.process.ProcessTree;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.graalvm.nativeimage.ImageInfo;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.EnvironmentAccess;
import org.graalvm.polyglot.io.FileSystem;
import org.graalvm.polyglot.io.IOAccess;

/** Turns the command line into the options and permissions of a context. */
public final class Contexts {
    public static final String LANGUAGE = "scheme";

    private static final long STACK_KILOBYTES = 8192;
    private static final String MAX_CALLBACK_DEPTH = "10000";

    private Contexts() {}

    /** The debugger is null unless one was asked for. */
    static Context create(
            Arguments arguments, boolean interactive, DebugServer debugger, UnaryOperator<Context.Builder> streams) {
        Map<String, String> options = options(arguments, interactive);
        Map<String, String> tuned = new HashMap<>(jitOptions());
        tuned.putAll(options);
        try {
            return streams.apply(builder(arguments, tuned, debugger)).build();
        } catch (IllegalArgumentException e) {
            // Without a JIT, the JIT's options do not exist, so try without them. If one of the user's options was the
            // wrong one, this fails too.
            return streams.apply(builder(arguments, options, debugger)).build();
        }
    }

    /**
     * The compiler shares a few cores with the program, so small compilations win. Natively they must be smaller
     * still, since each call that is not inlined takes more code there. Argument and result types vary in Scheme, and
     * speculating on them costs more in recompilation than it saves.
     */
    private static Map<String, String> jitOptions() {
        boolean isNative = ImageInfo.inImageRuntimeCode();
        String budget = isNative ? "1500" : "3000";
        return Map.ofEntries(
                Map.entry("compiler.InliningExpansionBudget", budget),
                Map.entry("compiler.InliningInliningBudget", budget),
                Map.entry("compiler.InliningRecursionDepth", isNative ? "2" : "4"),
                Map.entry("engine.ArgumentTypeSpeculation", "false"),
                Map.entry("engine.ReturnTypeSpeculation", "false"));
    }

    private static Context.Builder builder(Arguments arguments, Map<String, String> options, DebugServer debugger) {
        Context.Builder builder = Context.newBuilder(LANGUAGE)
                .allowExperimentalOptions(true)
                .arguments(LANGUAGE, arguments.commandLine());
        if (debugger == null) {
            builder.options(options);
        } else {
            builder.engine(debugger.start(options));
        }
        if (arguments.sandbox) {
            return builder.allowIO(readingOnly(Sources.files(arguments)));
        } else if (ImageInfo.inImageRuntimeCode()) {
            // Without reflection most classes would seem missing, and the others to have no members.
            builder.allowHostClassLookup(null);
        }
        return builder.allowAllAccess(true)
                .processHandler(new ProcessTree.Starter())
                .allowEnvironmentAccess(EnvironmentAccess.NONE)
                .environment(callersEnvironment());
    }

    private static Map<String, String> options(Arguments arguments, boolean interactive) {
        Map<String, String> options = new HashMap<>();
        options.put("engine.WarnInterpreterOnly", "false");
        options.put("scheme.StackSize", String.valueOf(stackKilobytes()));
        options.put("scheme.HeapHeadroom", String.valueOf(heapHeadroom()));
        options.put("scheme.MaxCallbackDepth", MAX_CALLBACK_DEPTH);
        options.put("scheme.WrapHostErrors", "true");
        options.put("scheme.OutputInterval", "20");

        options.put("scheme.LibraryPath", String.join(File.pathSeparator, libraryPath(arguments)));
        options.put("scheme.FallbackLibraryPath", String.join(File.pathSeparator, arguments.fallbackLibraryPath));
        putGiven(options, "scheme.Dialect", arguments.dialect);
        // Any file may turn out to start with #lang sicp. The prompt prints the results of Scheme itself.
        putGiven(options, "scheme.PrintResults", arguments.hasOwnLanguage() || !interactive ? "true" : null);
        putGiven(options, "scheme.Encoding", arguments.encoding);
        putGiven(options, "scheme.Check", arguments.check ? "true" : null);
        putGiven(options, "scheme.Trace", arguments.trace ? "true" : null);
        putGiven(options, "scheme.KeepLocals", interactive ? "true" : null);
        putGiven(options, "scheme.ExitOnFailedTests", interactive ? null : "true");
        putGiven(options, "cpusampler", arguments.cpuSampler ? "true" : null);
        putGiven(options, "scheme.ExpectJit", arguments.polyglotOptions.get("engine.Compilation"));
        options.putAll(arguments.polyglotOptions);
        return options;
    }

    /** The REPL loads its file, and does not run it as the program, so that file's directory must be named. */
    private static List<String> libraryPath(Arguments arguments) {
        List<String> directories = new ArrayList<>(arguments.libraryPath);
        if (arguments.interactive && !arguments.sandbox) {
            for (String file : Sources.files(arguments)) {
                directories.add(new File(file).getAbsoluteFile().getParent());
            }
        }
        return directories;
    }

    /**
     * The parallel collector may report a full heap while live data is still in a survivor space, which is at most an
     * eighth of the heap.
     */
    private static long heapHeadroom() {
        return ImageInfo.inImageRuntimeCode()
                ? NativeHeap.headroom()
                : Runtime.getRuntime().maxMemory() / 8;
    }

    private static long stackKilobytes() {
        return ImageInfo.inImageRuntimeCode() ? NativeHeap.stackKilobytes() : STACK_KILOBYTES;
    }

    private static void putGiven(Map<String, String> options, String name, String value) {
        if (value != null) {
            options.put(name, value);
        }
    }

    /** The language decodes a program's file itself, so even in the sandbox it may read that one. */
    private static IOAccess readingOnly(List<String> files) {
        if (files.isEmpty()) {
            return IOAccess.NONE;
        }
        List<Path> allowed = files.stream().map(file -> absolute(Path.of(file))).toList();
        FileSystem.Selector programs = FileSystem.Selector.of(
                FileSystem.newReadOnlyFileSystem(FileSystem.newDefaultFileSystem()),
                path -> allowed.contains(absolute(path)));
        return IOAccess.newBuilder()
                .fileSystem(FileSystem.newCompositeFileSystem(FileSystem.newDenyIOFileSystem(), programs))
                .build();
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    /** The start script replaces {@code LC_ALL} for the JVM's sake, and passes on what it was. */
    private static Map<String, String> callersEnvironment() {
        Map<String, String> environment = new HashMap<>(System.getenv());
        String locale = System.getProperty("porcini.callerLocale");
        if (locale != null) {
            environment.remove("LC_ALL");
            putGiven(environment, "LC_ALL", locale.isEmpty() ? null : locale);
        }
        return environment;
    }
}
