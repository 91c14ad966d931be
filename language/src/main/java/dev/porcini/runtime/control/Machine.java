package dev.porcini.runtime.control;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import dev.porcini.data.Symbol;
import dev.porcini.data.errors.ErrorClass;
import dev.porcini.data.procedures.Code;
import dev.porcini.data.procedures.CodeAssumption;
import dev.porcini.data.procedures.Procedure;
import dev.porcini.error.Errors;
import dev.porcini.error.SchemeException;
import dev.porcini.runtime.control.Continuation.Place;
import dev.porcini.runtime.memory.Memory;
import dev.porcini.source.Span;
import java.util.Map;

/**
 * The control state of one context. Every call, a tail call too, is an ordinary Java call. When the Java stack has to
 * go, the code that decides so records why here and returns {@link Signal#UNWIND}, as then does each caller:
 *
 * <ul>
 *   <li>when the stack is deep, up to the nearest non-tail call, which makes the pending call from there;
 *   <li>for a capture, down to the {@link Driver}, while each non-tail call adds a {@link HeapFrame};
 *   <li>for a jump, up to the continuation's place or down to the driver, adding nothing.
 * </ul>
 */
public final class Machine {
    enum Reason {
        TAIL_CALL,
        CAPTURE,
        /** A capture because the stack is full. */
        OVERFLOW,
        JUMP,
        ABORT
    }

    public final SharedRuntime runtime;
    public final SharedRuntime.Owner context;

    /** The bytes of Java stack in use, as {@link StackCost} estimates them. */
    public int depth;

    /** A procedure that is entered at a greater depth than this must {@link #bounce} instead of running. */
    public int threshold;

    public DynamicState state = DynamicState.INITIAL;

    final Memory memory;
    final int maxDepth;
    final int stackLimit;

    Run run;

    Reason reason;

    /** The procedure and arguments to go on with; null when a capture is for {@link #failure}. */
    Object[] call;

    Throwable failure;

    /** The user's procedure that was running when the JVM threw {@link #failure}. */
    Span exhaustedIn = Span.NONE;

    HeapFrame gathered;
    Continuation passed;
    Continuation target;
    Object value;

    /**
     * Whether the code that was just unwound belongs to a built-in library. A stack trace then has to show the user's
     * tail call into it.
     */
    boolean leavingLibrary;

    public Machine(
            SharedRuntime runtime, SharedRuntime.Owner context, Memory memory, int stackKilobytes, int maxDepth) {
        this.runtime = runtime;
        this.context = context;
        this.memory = memory;
        this.stackLimit = Math.clamp(stackKilobytes * 1024L, 0, Integer.MAX_VALUE / 2);
        this.maxDepth = maxDepth;
        runtime.add(this);
    }

    @TruffleBoundary
    public Object core(String name) {
        return context.core(name);
    }

    /**
     * Calls Scheme from Java: {@code call} holds the procedure, then its arguments, and is used up.
     *
     * @throws SchemeException for a raised value that no handler inside this call takes
     */
    @TruffleBoundary
    public Object run(Object... call) {
        JavaCaller caller = JavaCaller.begin(this);
        try {
            return caller.finish(capture(call));
        } finally {
            caller.end();
        }
    }

    /** Whether no call from Java is under way. */
    public boolean isIdle() {
        return run == null;
    }

    /** The dynamic state that the current run started in. */
    public DynamicState initialState() {
        return run.initialState;
    }

    public boolean isCapturing() {
        return reason == Reason.CAPTURE || reason == Reason.OVERFLOW;
    }

    /** Unwinds the Java frames of any tail calls that led here, then makes this call. */
    public Object bounce(Object[] next) {
        return start(Reason.TAIL_CALL, next);
    }

    /** Moves the Java stack to the heap, then makes this call. */
    public Object capture(Object[] next) {
        return start(Reason.CAPTURE, next);
    }

    /** Moves the Java stack to the heap, then returns the value to it. */
    public Object suspend(Object result) {
        return capture(new Object[] {core("values"), result});
    }

    private Object start(Reason why, Object[] next) {
        reason = why;
        call = next;
        leavingLibrary = next[0] instanceof Procedure procedure && procedure.code.builtIn;
        return Signal.UNWIND;
    }

    /** Raises a full heap or Java stack as an error. The span is that of the procedure that was running. */
    public Object exhausted(VirtualMachineError thrown, Span running) {
        Exhaustion.recover(this, thrown, running);
        return fail(thrown, null);
    }

    /** Raises in Scheme what Java threw. The capture gives the error its stack, and the handler room to run. */
    public Object fail(Throwable thrown, Map<Symbol, Object> variables) {
        reason = Reason.CAPTURE;
        call = null;
        failure = thrown;
        gathered = null;
        passed = null;
        leavingLibrary = true;
        if (thrown instanceof SchemeException exception && exception.site().isUserCode()) {
            passTailCall(ResumePoint.ofSite(exception.site()).with(variables));
        }
        return Signal.UNWIND;
    }

    /** Ends the run, by throwing the exception to its Java caller. */
    public Object abort(SchemeException exception) {
        reason = Reason.ABORT;
        failure = exception;
        leavingLibrary = false;
        return Signal.UNWIND;
    }

    /** Notes that the unwinding passes a tail call in the user's code. */
    public void passTailCall(ResumePoint site) {
        if (leavingLibrary) {
            passCall(new HeapFrame(site, 0), false);
        }
    }

    /** Adds the frame of a non-tail call that the capture passes. */
    public void passCall(HeapFrame frame, boolean inLibrary) {
        leavingLibrary = inLibrary;
        frame.next = gathered;
        gathered = frame;
    }

    /** Puts a frame in the place of the one that is being resumed, so that it gets the value which that one returns. */
    public void push(HeapFrame frame) {
        run.link(frame, null);
    }

    /**
     * Pops the top heap frame if it waits at this point, as the frames of a deep recursion do. Otherwise returns null.
     */
    public HeapFrame popIfAt(ResumePoint point) {
        HeapFrame top = run.frames;
        if (top == null || top.point != point) {
            return null;
        }
        run.frames = top.next;
        return top;
    }

    /**
     * For a non-tail call that gave {@link Signal#UNWIND}: makes any call that has bounced to it, until one returns or
     * unwinds for another reason. If the stack is full even here, the bounce becomes a capture.
     */
    public Object finishTailCalls() {
        return reason == Reason.TAIL_CALL ? trampoline() : Signal.UNWIND;
    }

    @TruffleBoundary
    private Object trampoline() {
        if (depth > stackLimit - Math.min(stackLimit / 4, StackCost.TAIL_CHAIN)) {
            reason = Reason.OVERFLOW;
            return Signal.UNWIND;
        }
        int outerThreshold = threshold;
        threshold = Math.min(stackLimit, depth + StackCost.TAIL_CHAIN);
        HeapFrame tailSite = null;
        Object result;
        do {
            tailSite = gathered == null ? tailSite : gathered;
            gathered = null;
            result = callPending();
        } while (result == Signal.UNWIND && reason == Reason.TAIL_CALL);
        threshold = outerThreshold;
        if (result == Signal.UNWIND && tailSite != null) {
            passTailCall(tailSite.point);
        }
        return result;
    }

    Object callPending() {
        Object[] arguments = call;
        call = null;
        Code.Entry entry =
                arguments[0] instanceof Procedure procedure ? procedure.code.entry(arguments.length - 1) : null;
        // A null location keeps Truffle from looking for an enclosing node on every call.
        return entry == null
                ? fail(Errors.badCall(arguments), null)
                : entry.target().call((Node) null, arguments);
    }

    /** The continuation of the caller, who must pass it to {@link #pass} if the stack unwinds. */
    public Continuation mark() {
        return mark(null);
    }

    /** As {@link #mark()}, for a continuation that is known to be a mere escape while the assumption holds. */
    public Continuation mark(CodeAssumption onlyEscapes) {
        return new Continuation(run, state, onlyEscapes);
    }

    /** Notes that the unwinding reaches a continuation's place. Returns the value if that ends a jump. */
    public Object pass(Continuation continuation) {
        if (isCapturing()) {
            continuation.place = Place.HEAP;
            continuation.frames = gathered;
            continuation.inner = passed;
            passed = continuation;
        } else if (reason == Reason.JUMP && target == continuation) {
            return land();
        }
        return Signal.UNWIND;
    }

    /**
     * For a marked continuation that turns out to be needed after its Java frame has gone. Turns a return from there,
     * or a jump past it, into a capture that is followed by the same return or jump. The caller must then {@link #pass}
     * the mark.
     */
    @TruffleBoundary
    public Object captureFirst(Object result) {
        if (result != Signal.UNWIND) {
            return suspend(result);
        }
        return reason == Reason.JUMP ? capture(new Object[] {core("%jump"), target, value}) : result;
    }

    /** Passes a value to a continuation that is {@linkplain #requireReachable reachable}. */
    public Object jump(Continuation continuation, Object result) {
        reason = Reason.JUMP;
        target = continuation;
        value = result;
        leavingLibrary = false;
        return Signal.UNWIND;
    }

    Object land() {
        Object result = value;
        state = target.state;
        target = null;
        value = null;
        return result;
    }

    /**
     * A continuation ends where Java called Scheme. That of an outermost call, such as an earlier line at the REPL, is
     * complete, and can go on in the current one. Any other would return to Java code that is no longer there.
     */
    public void requireReachable(Continuation continuation) {
        boolean complete = continuation.place == Place.HEAP && continuation.run.outer == null;
        if (continuation.place == Place.GONE || !continuation.run.active && !complete) {
            throw Errors.of(
                    ErrorClass.MARKER_ERROR, "This continuation returns to a Java caller that has already returned");
        }
    }
}
