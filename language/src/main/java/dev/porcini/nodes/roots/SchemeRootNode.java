package dev.porcini.nodes.roots;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.HostCompilerDirectives;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.TruffleOptions;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import dev.porcini.data.Symbol;
import dev.porcini.error.SchemeException;
import dev.porcini.runtime.control.Machine;
import dev.porcini.runtime.control.OutwardJump;
import dev.porcini.runtime.control.SharedRuntime;
import dev.porcini.runtime.control.StackCost;
import dev.porcini.source.Site;
import dev.porcini.source.Span;
import java.util.Arrays;
import java.util.Map;

/**
 * The root of anything that Scheme calls. It keeps count of the Java stack, and lets no error out as a Java exception:
 * the error is raised in Scheme instead.
 */
public abstract class SchemeRootNode extends RootNode {
    /** The nesting of a procedure that makes no calls, and so cannot run the stack out. */
    static final int LEAF = -1;

    /** The length of a call, for a root that takes several. */
    static final int ANY_LENGTH = -1;

    private static final Object[] OTHER_ARRAY = {};

    public final SharedRuntime runtime;
    final int nesting;
    /** How many variables live in the frame's array of arguments. */
    final int width;

    private final int length;
    private final int room;
    private boolean hasRun;

    @CompilationFinal
    private boolean hasFailed;

    /** The calls that it makes are nested in at most {@code nesting} nodes. The length of a call counts the procedure and its arguments. */
    SchemeRootNode(SharedRuntime runtime, FrameDescriptor descriptor, int nesting, int length, int width) {
        super(runtime.language, descriptor);
        this.runtime = runtime;
        this.nesting = nesting;
        this.length = length;
        this.width = width;
        this.room = length == ANY_LENGTH ? 0 : Math.max(width - length, 0);
    }

    abstract Object run(VirtualFrame frame);

    /**
     * A frame with room for all the variables. A new array never leaves compiled code, so the compiler keeps its elements in registers.
     */
    final VirtualFrame ownFrame(VirtualFrame given) {
        return width == 0 ? given : Truffle.getRuntime().createVirtualFrame(new Object[width], getFrameDescriptor());
    }

    /** The variables to show for a site of this root that has no heap frame, or null. */
    Map<Symbol, Object> variablesAt(Site site, VirtualFrame frame) {
        return null;
    }

    /** Where the procedure stands in the program's text. */
    Span span() {
        return Span.NONE;
    }

    /** Whether it has been called through its call target, which is when Truffle shows it to tools. */
    public final boolean hasRun() {
        return hasRun;
    }

    /** How many extra elements it would like after the arguments in their array, to keep its variables in. */
    public final int room() {
        return room;
    }

    @Override
    public final Object execute(VirtualFrame frame) {
        boolean interpreted = HostCompilerDirectives.inInterpreterFastPath();
        if (interpreted && !hasRun) {
            hasRun = true;
        }
        int cost = interpreted ? StackCost.interpretedCall(nesting) : StackCost.COMPILED_CALL;
        // A call that the compiler inlined takes no stack, so it is not counted.
        return enter(frame, cost, nesting != LEAF && (interpreted || !isInlined(frame)));
    }

    /**
     * Native Image settles {@code inCompilationRoot()} while it builds the image, so it says true in an inlined call
     * too. There, the sign is that the compiler saw the array of arguments being made, and so knows it from any other.
     */
    private static boolean isInlined(VirtualFrame frame) {
        return TruffleOptions.AOT
                ? CompilerDirectives.isCompilationConstant(frame.getArguments() == OTHER_ARRAY)
                : !CompilerDirectives.inCompilationRoot();
    }

    /** Runs the procedure without its call target. The array has the {@linkplain #room room} that it asks for. */
    public final Object callDirectly(Object[] arguments) {
        TruffleSafepoint.poll(this);
        return enter(
                Truffle.getRuntime().createVirtualFrame(arguments, getFrameDescriptor()),
                StackCost.directCall(nesting),
                nesting != LEAF);
    }

    /**
     * Keep this to one call of the body. In a native image the compiler learns late whether the call is inlined, and
     * would compile both. Nor may a call lie on a path that only {@code inCompilationRoot()} leads to: Native Image
     * leaves that path out of the code that it deoptimizes to, so deoptimizing during the call would end the process.
     */
    private Object enter(VirtualFrame frame, int cost, boolean counted) {
        Machine machine = null;
        int depth = 0;
        if (counted) {
            machine = runtime.machine(this);
            depth = machine.depth;
            if (CompilerDirectives.injectBranchProbability(
                    CompilerDirectives.SLOWPATH_PROBABILITY, depth > machine.threshold)) {
                return bounce(machine, frame.getArguments());
            }
            machine.depth = depth + cost;
        }
        Object result = runCatching(frame, counted);
        if (counted) {
            machine.depth = depth;
        }
        return result;
    }

    /** The call is made again later, so the room after its arguments must go. */
    @TruffleBoundary
    private Object bounce(Machine machine, Object[] call) {
        return machine.bounce(length == ANY_LENGTH || length == call.length ? call : Arrays.copyOf(call, length));
    }

    private Object runCatching(VirtualFrame frame, boolean polls) {
        try {
            if (polls) {
                runtime.memory.poll(this);
            }
            return run(frame);
        } catch (Throwable thrown) {
            if (!hasFailed) {
                CompilerDirectives.transferToInterpreterAndInvalidate();
                hasFailed = true;
            }
            if (thrown instanceof SchemeException failure) {
                return runtime.machine(this).fail(failure, variablesAt(failure.site(), frame));
            } else if (thrown instanceof OutwardJump jump) {
                return runtime.machine(this).jump(jump.target, jump.value);
            } else if (thrown instanceof StackOverflowError || thrown instanceof OutOfMemoryError) {
                return runtime.machine(this).exhausted((VirtualMachineError) thrown, span());
            }
            throw thrown;
        }
    }
}
