package dev.porcini.runtime.control;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.nodes.Node;
import dev.porcini.data.Symbol;
import dev.porcini.source.Site;
import java.util.Map;

/**
 * A place that a {@link HeapFrame} waits at.
 *
 * @param rest given the frame and a value, runs the rest of the procedure; null if nothing is left to do, and the frame
 *     only records a site for stack traces: where an error happened, or where the user tail-called a built-in library
 * @param variables the variables that were kept for inspection, or null
 */
public record ResumePoint(Site site, CallTarget rest, Map<Symbol, Object> variables) {
    public static ResumePoint ofSite(Site site) {
        return new ResumePoint(site, null, null);
    }

    public ResumePoint with(Map<Symbol, Object> kept) {
        return new ResumePoint(site, rest, kept);
    }

    /** Gives the value to the frame, and runs the rest of its procedure. */
    Object resume(HeapFrame frame, Object value) {
        return rest.call((Node) null, frame, value);
    }

    boolean isOnlyASite() {
        return rest == null;
    }
}
