package dev.porcini.nodes.variables;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.HostCompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;

/**
 * The slots to empty at some point of a procedure. Compiled code always does that, at no cost. The interpreter does it
 * only where a call or a loop follows, since otherwise the frame is about to go anyway.
 */
public final class DeadSlots {
    public static final DeadSlots NONE = new DeadSlots(new Slot[0], false);

    @CompilationFinal(dimensions = 1)
    private final Slot[] slots;

    private final boolean frameLasts;

    public DeadSlots(Slot[] slots, boolean frameLasts) {
        this.slots = slots;
        this.frameLasts = frameLasts && slots.length > 0;
    }

    @ExplodeLoop
    public void forget(VirtualFrame frame) {
        if (frameLasts || !HostCompilerDirectives.inInterpreterFastPath()) {
            for (Slot slot : slots) {
                slot.forget(frame);
            }
        }
    }
}
