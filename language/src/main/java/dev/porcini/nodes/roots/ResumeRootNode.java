package dev.porcini.nodes.roots;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import dev.porcini.data.Symbol;
import dev.porcini.data.procedures.CodeAssumption;
import dev.porcini.nodes.control.Repeat;
import dev.porcini.nodes.control.Resumable;
import dev.porcini.nodes.variables.Slot;
import dev.porcini.runtime.control.HeapFrame;
import dev.porcini.runtime.control.ResumePoint;
import dev.porcini.runtime.control.Signal;
import dev.porcini.source.Site;
import dev.porcini.source.Span;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;

/**
 * Goes on with a procedure from one of its calls. It refills a fresh frame, then lets each node around the call finish
 * its work, from the inside out. Those nodes stay the procedure's own, so both share one set of profiles.
 */
public final class ResumeRootNode extends SchemeRootNode {
    /**
     * How many frames at this same point one call may resume. It has to return now and then, because Truffle counts
     * calls to decide what to compile.
     */
    private static final int BATCH = 16;

    private final ResumePoint point;

    private final ProcedureRootNode procedure;
    private final CodeAssumption speculation;

    /** The same point in the procedure's fallback; null until it is needed. */
    private ResumeRootNode fallback;

    @CompilationFinal(dimensions = 1)
    private final Slot[] slots;

    @CompilationFinal(dimensions = 1)
    private final Resumable[] enclosing;

    @CompilationFinal(dimensions = 1)
    private final int[] positions;

    public ResumeRootNode(ProcedureRootNode procedure, Node call, Site site, BitSet live) {
        super(procedure.runtime, procedure.getFrameDescriptor(), procedure.nesting, ANY_LENGTH, procedure.width);
        this.procedure = procedure;
        this.speculation = procedure.plan.speculation();
        List<Slot> needed = new ArrayList<>();
        for (int i = 0; i < procedure.slots().size(); i++) {
            if (live.get(i) || procedure.slots().get(i).isKept()) {
                needed.add(procedure.slots().get(i));
            }
        }
        this.slots = needed.toArray(new Slot[0]);
        List<Node> children = new ArrayList<>();
        for (Node node = call; node != procedure; node = node.getParent()) {
            if (node.getParent() instanceof Resumable parent && parent.positionOf(node) != Resumable.FINISHED) {
                children.add(node);
            }
        }
        this.enclosing = new Resumable[children.size()];
        this.positions = new int[children.size()];
        for (int i = 0; i < enclosing.length; i++) {
            enclosing[i] = (Resumable) children.get(i).getParent();
            positions[i] = enclosing[i].positionOf(children.get(i));
        }
        this.point = new ResumePoint(site, getCallTarget(), null);
    }

    /** The variables are null unless they were kept for inspection. */
    @ExplodeLoop
    public HeapFrame save(VirtualFrame frame, Map<Symbol, Object> variables) {
        HeapFrame saved = new HeapFrame(variables == null ? point : point.with(variables), slots.length);
        for (int i = 0; i < slots.length; i++) {
            saved.save(i, slots.length, slots[i].isKept() ? slots[i].peek(frame) : slots[i].read(frame));
        }
        return saved;
    }

    @Override
    Object run(VirtualFrame given) {
        Object[] arguments = given.getArguments();
        HeapFrame saved = (HeapFrame) arguments[0];
        Object value = arguments[1];
        arguments[0] = null;
        arguments[1] = null;
        if (isOutdated()) {
            return moveToFallback(saved, value);
        }

        for (int count = 1; saved != null; count++) {
            VirtualFrame frame = ownFrame(given);
            restore(frame, saved);
            value = finish(frame, value);
            saved = value == Signal.UNWIND || count == BATCH || isOutdated()
                    ? null
                    : runtime.machine(this).popIfAt(point);
        }
        return value;
    }

    private boolean isOutdated() {
        return speculation != null && !speculation.isValid();
    }

    /**
     * Makes the driver resume in the fallback, whose nodes assume nothing of globals. It has the same variables, in
     * other slots.
     */
    @TruffleBoundary
    private Object moveToFallback(HeapFrame saved, Object value) {
        if (fallback == null) {
            fallback = procedure.plan.fallback().resumePointAt(point.site());
        }
        Slot[] wanted = fallback.slots;
        HeapFrame moved = new HeapFrame(fallback.point, wanted.length);
        for (int i = 0; i < wanted.length; i++) {
            for (int j = 0; j < slots.length; j++) {
                if (slots[j].variable == wanted[i].variable) {
                    moved.save(i, wanted.length, saved.saved(j, slots.length));
                }
            }
        }
        runtime.machine(this).push(moved);
        return value;
    }

    @ExplodeLoop
    private void restore(VirtualFrame frame, HeapFrame saved) {
        for (int i = 0; i < slots.length; i++) {
            Object content = saved.saved(i, slots.length);
            if (!slots[i].isKept() || content != null) {
                slots[i].write(frame, content);
            }
        }
    }

    @ExplodeLoop
    private Object finish(VirtualFrame frame, Object result) {
        Object value = result;
        for (int i = 0; i < enclosing.length; i++) {
            try {
                value = enclosing[i].resume(frame, positions[i], value);
            } catch (Repeat thrown) {
                value = thrown;
            }
            if (value == Signal.UNWIND) {
                return value;
            }
        }
        return value;
    }

    @Override
    Map<Symbol, Object> variablesAt(Site site, VirtualFrame frame) {
        return procedure.variablesAt(site, frame);
    }

    @Override
    Span span() {
        return procedure.span();
    }

    @Override
    public String getName() {
        return procedure.getName();
    }

    @Override
    public SourceSection getSourceSection() {
        return procedure.getSourceSection();
    }

    @Override
    public boolean isInternal() {
        return procedure.isInternal();
    }

    @Override
    public String toString() {
        return getName() + " (resumed)";
    }
}
