package dev.porcini.nodes.calls;

import com.oracle.truffle.api.HostCompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.porcini.data.procedures.Code;
import dev.porcini.data.procedures.Procedure;
import dev.porcini.nodes.ExpressionNode;
import dev.porcini.nodes.roots.SchemeRootNode;
import dev.porcini.runtime.control.SharedRuntime;
import java.util.Arrays;

/** A call. It evaluates the operator and the operands into a fresh array, which the callee may overwrite. */
public abstract class ApplicationNode extends ExpressionNode {
    final SharedRuntime runtime;

    @Child
    private ExpressionNode operator;

    @Children
    private final ExpressionNode[] operands;

    @Child
    DispatchNode dispatch;

    /** The parts are the operator, then the operands. */
    ApplicationNode(SharedRuntime runtime, ExpressionNode[] parts, DispatchNode dispatch) {
        this.runtime = runtime;
        this.operator = parts[0];
        this.operands = Arrays.copyOfRange(parts, 1, parts.length);
        this.dispatch = dispatch;
    }

    final Object callee(VirtualFrame frame) {
        return procedureOf(operator, frame);
    }

    final Object call(VirtualFrame frame, Object callee) {
        if (HostCompilerDirectives.inInterpreterFastPath()
                && callee instanceof Procedure procedure
                && procedure.code.entry(operands.length) instanceof Code.Entry entry
                && entry.root() instanceof SchemeRootNode root
                && root.hasRun()) {
            Object[] call = arguments(frame, callee, root.room());
            return runtime.callsDirectly() ? root.callDirectly(call) : dispatch.call(call, operands.length + 1);
        }
        return dispatch.call(arguments(frame, callee, 0), operands.length + 1);
    }

    /** The callee and its arguments, in an array with room for this many more values. */
    @ExplodeLoop
    final Object[] arguments(VirtualFrame frame, Object callee, int room) {
        Object[] values = new Object[operands.length + 1 + room];
        values[0] = callee;
        for (int i = 0; i < operands.length; i++) {
            values[i + 1] = valueOf(operands[i], frame);
        }
        return values;
    }
}
