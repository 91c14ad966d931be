package dev.porcini.launcher.process;

import dev.porcini.launcher.UsageException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.nativeimage.RuntimeOptions;

/** Sizes the native binary's heap. It takes no VM flags among its arguments, since those may be the script's. */
public final class NativeHeap {
    /** The young generation cannot grow. This size keeps a script small; a large program runs quicker with more. */
    private static final long MAX_YOUNG = 32L << 20;

    private static final long MIN_YOUNG = 24L << 20;

    /** Native Image scans and deoptimizes frames slowly, so a deep recursion runs quicker on the heap. */
    private static final long MAX_STACK = 1L << 20;

    private NativeHeap() {}

    /** Follows the {@code -Xmx}, {@code -Xms} and {@code -Xmn} among the flags. The others are for the JVM alone. */
    public static void configure(String flags) {
        Matcher flag = Pattern.compile("-Xm([xsn])(\\S*)").matcher(flags == null ? "" : flags);
        while (flag.find()) {
            String option =
                    switch (flag.group(1)) {
                        case "x" -> "MaxHeapSize";
                        case "s" -> "MinHeapSize";
                        default -> "MaxNewSize";
                    };
            RuntimeOptions.set(option, bytes(flag.group(2)));
        }
        long limit = Runtime.getRuntime().maxMemory();
        if (RuntimeOptions.<Long>get("MaxNewSize") == 0) {
            RuntimeOptions.set("MaxNewSize", Math.clamp(limit / 4, MIN_YOUNG, MAX_YOUNG));
        }
        // The language enforces the user's limit. These options are fixed once the runtime is initialized.
        RuntimeOptions.set("MaxHeapSize", limit + headroom());
    }

    /**
     * How far the real maximum lies above the user's limit. The heap can grow by one young generation before it is
     * found full, and by another while the handler starts.
     */
    public static long headroom() {
        return RuntimeOptions.<Long>get("MaxNewSize") * 5 / 2;
    }

    /**
     * How much stack Scheme's calls may use. Deoptimizing a stack takes many times its size in heap, and happens just
     * when the heap is full. So a small heap gets a smaller stack.
     */
    public static long stackKilobytes() {
        return Math.min(MAX_STACK, (Runtime.getRuntime().maxMemory() - headroom()) / 256) / 1024;
    }

    private static long bytes(String size) {
        Matcher parts = Pattern.compile("(\\d{1,9})([kmg]?)").matcher(size.toLowerCase(Locale.ROOT));
        if (!parts.matches()) {
            throw new UsageException("PORCINI_JAVA_OPTS: '" + size + "' is not a size such as 64m or 2g");
        }
        int shift = parts.group(2).isEmpty() ? 0 : 10 * ("kmg".indexOf(parts.group(2)) + 1);
        return Long.parseLong(parts.group(1)) << shift;
    }
}
