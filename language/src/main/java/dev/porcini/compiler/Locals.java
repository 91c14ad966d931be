package dev.porcini.compiler;

import dev.porcini.ir.Variable;
import dev.porcini.nodes.ConstantNode;
import dev.porcini.nodes.ExpressionNode;
import dev.porcini.nodes.variables.DeadSlots;
import dev.porcini.nodes.variables.LexicalScope;
import dev.porcini.nodes.variables.ReadArgumentNode;
import dev.porcini.nodes.variables.ReadCapturedNode;
import dev.porcini.nodes.variables.ReadLocalNode;
import dev.porcini.nodes.variables.Slot;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The slots of one procedure's variables, and which of them are live. Nodes are built from last to first, so the live
 * set always says what the code after the current point still needs.
 */
final class Locals {
    /**
     * What the rest of the procedure needs.
     *
     * @param frameLasts whether it makes a call or loops, in which case a dead value would stay in the frame for long
     */
    record Needs(BitSet live, boolean frameLasts) {}

    private final LambdaCode code;
    private final boolean keep;

    /** Whether the variables live in the array of arguments. */
    private final boolean inArguments;

    private final Map<Variable, Integer> numbers = new HashMap<>();
    private final Map<Variable, Integer> capturedAt = new HashMap<>();
    private final List<Slot> slots = new ArrayList<>();
    private BitSet live = new BitSet();
    private boolean frameLasts;

    /** The incoming variables are the closure and the parameters. */
    Locals(LambdaCode code, List<Variable> incoming, boolean inArguments) {
        this.code = code;
        this.keep = code.unit.runtime.keepsLocals && !code.builtIn;
        this.inArguments = inArguments;
        incoming.forEach(this::slot);
        for (int i = 0; i < code.captured.size(); i++) {
            capturedAt.put(code.captured.get(i), i);
        }
        if (capturedAt.containsKey(code.unit.links)) {
            if (copiesLinks()) {
                capturedAt.remove(code.unit.links);
            }
            // The links are always kept, because the fallback may need them where the optimized code does not.
            holder(code.unit.links).keep();
        }
    }

    /** Whether the links get a slot of their own, so that keeping them does not keep the rest of the closure. */
    boolean copiesLinks() {
        return code.captured.size() > 1 && code.captured.contains(code.unit.links);
    }

    List<Slot> slots() {
        return slots;
    }

    Slot slot(Variable variable) {
        return slots.get(number(variable));
    }

    private int number(Variable variable) {
        Integer number = numbers.get(variable);
        if (number == null) {
            number = slots.size();
            Slot slot = inArguments ? Slot.inArguments(variable, number) : Slot.inFrame(variable, number);
            if (keep && (variable.name() != null || variable == code.self)) {
                slot.keep();
            }
            slots.add(slot);
            numbers.put(variable, number);
        }
        return number;
    }

    /** A node for the variable's content: its value, or the box of an assigned one. */
    ExpressionNode read(Variable variable) {
        if (code.unit.isConstant(variable)) {
            return new ConstantNode(code.unit.constant(variable));
        }
        Slot slot = holder(variable);
        boolean last = !isLive(slot.variable);
        use(variable);
        ExpressionNode read = slot.isInArguments()
                ? new ReadArgumentNode(slot, last, frameLasts)
                : new ReadLocalNode(slot, last, frameLasts);
        Integer position = capturedAt.get(variable);
        return position == null ? read : new ReadCapturedNode(read, position, code.captured.size());
    }

    /** The scope with these variables added. Built-in code has none to show. */
    LexicalScope extend(LexicalScope outer, List<Variable> variables) {
        LexicalScope scope = outer;
        for (Variable variable : code.builtIn ? List.<Variable>of() : variables) {
            Integer position = capturedAt.get(variable);
            if (position != null) {
                scope = scope.withCaptured(variable.name(), holder(variable), position, code.captured.size());
            } else if (variable != null && !code.unit.isConstant(variable)) {
                scope = scope.withLocal(variable.name(), slot(variable));
            }
        }
        return scope;
    }

    /** Marks the variable as needed from here on. */
    void use(Variable variable) {
        if (!code.unit.isConstant(variable)) {
            live.set(number(holder(variable).variable));
        }
    }

    private Slot holder(Variable variable) {
        return slot(capturedAt.containsKey(variable) ? code.self : variable);
    }

    boolean isLive(Variable variable) {
        return live.get(number(variable));
    }

    /** Notes that the variable is bound here. The code before this point cannot need it. */
    Slot bind(Variable variable) {
        live.clear(number(variable));
        return slot(variable);
    }

    /** Notes that there is a call here, or the end of a loop's body. */
    void passCallOrLoop() {
        frameLasts = true;
    }

    Needs needs() {
        return new Needs((BitSet) live.clone(), frameLasts);
    }

    void restore(Needs needs) {
        live = (BitSet) needs.live().clone();
        frameLasts = needs.frameLasts();
    }

    void add(Needs needs) {
        live.or(needs.live());
        frameLasts |= needs.frameLasts();
    }

    /** The slots that are live now, but that a path with these needs can do without. */
    DeadSlots deadFor(Needs path) {
        List<Slot> dead = new ArrayList<>();
        for (int i = live.nextSetBit(0); i >= 0; i = live.nextSetBit(i + 1)) {
            if (!path.live().get(i)) {
                dead.add(slots.get(i));
            }
        }
        return dead.isEmpty() ? DeadSlots.NONE : new DeadSlots(dead.toArray(new Slot[0]), path.frameLasts());
    }
}
