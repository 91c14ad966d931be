package dev.porcini.nodes.roots;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.HostCompilerDirectives;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.NodeUtil;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import dev.porcini.data.Lists;
import dev.porcini.data.Special;
import dev.porcini.data.Symbol;
import dev.porcini.data.procedures.CodeAssumption;
import dev.porcini.nodes.ExpressionNode;
import dev.porcini.nodes.calls.CallNode;
import dev.porcini.nodes.variables.Slot;
import dev.porcini.runtime.control.SharedRuntime;
import dev.porcini.source.Site;
import dev.porcini.source.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** One clause of a procedure written in Scheme. */
public final class ProcedureRootNode extends SchemeRootNode {
    /**
     * What a clause's nodes are.
     *
     * @param arguments where the closure and each argument go
     * @param rest whether the last of those takes a list of all remaining arguments
     * @param nesting how many nodes enclose its deepest call, or -1 if it makes none
     */
    public record Parts(List<Slot> slots, Slot[] arguments, boolean rest, ExpressionNode body, int nesting) {
        /** How many variables live in the array of arguments. */
        int width() {
            int width = 0;
            for (Slot slot : slots) {
                width += slot.isInArguments() ? 1 : 0;
            }
            return width;
        }
    }

    /** Where the nodes of a clause come from. */
    public interface Plan {
        String name();

        Span span();

        /** Whether Truffle may give a call site its own copy. */
        boolean isSplittable();

        /** Makes the nodes, and makes them again for each copy. */
        Parts build();

        /** What the nodes assume of globals, or null. */
        CodeAssumption speculation();

        /** The same clause without those assumptions, where an activation goes on once they have failed. */
        ProcedureRootNode fallback();
    }

    final Plan plan;

    private final List<Slot> slots;

    @CompilationFinal(dimensions = 1)
    private final Slot[] arguments;

    private final boolean rest;

    /** Whether the arguments can stay as they are in their array. */
    private final boolean inPlace;

    private boolean watched;

    @Child
    private ExpressionNode body;

    public ProcedureRootNode(SharedRuntime runtime, Plan plan) {
        this(runtime, plan, plan.build());
    }

    private ProcedureRootNode(SharedRuntime runtime, Plan plan, Parts parts) {
        super(
                runtime,
                descriptor(parts.slots().size() - parts.width()),
                parts.nesting(),
                parts.rest() ? ANY_LENGTH : parts.arguments().length,
                parts.width());
        this.plan = plan;

        this.slots = parts.slots();
        this.arguments = parts.arguments();
        this.rest = parts.rest();
        this.inPlace = !rest && areInPlace(arguments);
        this.body = parts.body();
    }

    private static FrameDescriptor descriptor(int size) {
        FrameDescriptor.Builder builder =
                FrameDescriptor.newBuilder(size).useSlotKinds(false).defaultValueIllegal();
        builder.addSlots(size);
        return builder.build();
    }

    private static boolean areInPlace(Slot[] arguments) {
        for (Slot slot : arguments) {
            if (!slot.isInArguments() || slot.variable.isAssigned()) {
                return false;
            }
        }
        return true;
    }

    public void markWatched() {
        watched = true;
        runtime.markWatched();
    }

    /** Whether a tool has looked at these nodes. */
    public boolean isWatched() {
        return watched;
    }

    /** Whether splitting made this root from the other. */
    public boolean isCopyOf(RootNode other) {
        return other != this && other instanceof ProcedureRootNode root && root.plan == plan;
    }

    List<Slot> slots() {
        return slots;
    }

    /** The point after the call that has this site. */
    ResumeRootNode resumePointAt(Site site) {
        for (CallNode call : NodeUtil.findAllNodeInstances(this, CallNode.class)) {
            if (call.site() == site) {
                return call.resumePoint();
            }
        }
        throw CompilerDirectives.shouldNotReachHere("no call stands at " + site.span());
    }

    @Override
    Object run(VirtualFrame frame) {
        if (HostCompilerDirectives.inInterpreterFastPath() && inPlace && frame.getArguments().length >= width) {
            return body.execute(frame);
        }
        return body.execute(bindArguments(frame));
    }

    /**
     * Gives the frame to run in, with the arguments in their slots. They are erased in the caller's array, which would
     * otherwise keep the head of a stream alive for as long as the call lasts.
     */
    @ExplodeLoop
    private VirtualFrame bindArguments(VirtualFrame given) {
        Object[] values = given.getArguments();
        VirtualFrame frame = ownFrame(given);
        // From the last, so that compiled code checks the array's length once.
        for (int i = arguments.length - 1; i >= 0; i--) {
            Object value;
            if (rest && i == arguments.length - 1) {
                value = arguments[i].isWanted() ? Lists.from(values, i, Special.EMPTY_LIST) : null;
                Arrays.fill(values, i, values.length, null);
            } else {
                value = values[i];
                values[i] = null;
            }
            if (arguments[i].isWanted()) {
                arguments[i].bind(frame, value);
            }
        }
        return frame;
    }

    @Override
    Map<Symbol, Object> variablesAt(Site site, VirtualFrame frame) {
        if (!runtime.keepsLocals || !site.isUserCode()) {
            return null;
        }
        CompilerDirectives.transferToInterpreter();
        for (ExpressionNode node : NodeUtil.findAllNodeInstances(this, ExpressionNode.class)) {
            if (node.span() == site.span()) {
                return node.scope().values(frame);
            }
        }
        return null;
    }

    @Override
    @TruffleBoundary
    Span span() {
        return plan.span();
    }

    @Override
    public String getName() {
        return plan.name();
    }

    @Override
    public SourceSection getSourceSection() {
        return span().section();
    }

    @Override
    public boolean isInternal() {
        return !span().isUserCode();
    }

    @Override
    public boolean isCloningAllowed() {
        return plan.isSplittable();
    }

    @Override
    protected boolean isCloneUninitializedSupported() {
        return true;
    }

    @Override
    protected RootNode cloneUninitialized() {
        return new ProcedureRootNode(runtime, plan);
    }

    @Override
    public String toString() {
        return getName();
    }
}
