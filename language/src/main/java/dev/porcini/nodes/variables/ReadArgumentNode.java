package dev.porcini.nodes.variables;

import com.oracle.truffle.api.HostCompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.porcini.nodes.ExpressionNode;

/** Reads a variable that lives in the array of arguments. */
public final class ReadArgumentNode extends ExpressionNode {
    private final Slot slot;
    private final int index;
    private final boolean last;
    private final boolean empties;

    /** As in {@link DeadSlots}, the interpreter empties the slot only if a call or a loop follows. */
    public ReadArgumentNode(Slot slot, boolean last, boolean frameLasts) {
        this.slot = slot;
        this.index = slot.index;
        this.last = last;
        this.empties = last && frameLasts;
    }

    @Override
    public Object execute(VirtualFrame frame) {
        Object[] arguments = frame.getArguments();
        Object value = arguments[index];
        if ((HostCompilerDirectives.inInterpreterFastPath() ? empties : last) && !slot.isKept()) {
            arguments[index] = null;
        }
        return value;
    }
}
