package dev.porcini.compiler;

import dev.porcini.ir.Expr;
import dev.porcini.ir.Expr.Inlined;
import dev.porcini.ir.Expr.Jump;
import dev.porcini.ir.Expr.Lambda;
import dev.porcini.ir.Expr.LocalRef;
import dev.porcini.ir.Expr.Loop;
import dev.porcini.ir.Label;
import dev.porcini.ir.Trees;
import dev.porcini.ir.Variable;
import dev.porcini.nodes.ExpressionNode;
import dev.porcini.nodes.builtin.BuiltinCode;
import dev.porcini.nodes.control.JumpNode;
import dev.porcini.nodes.control.Repeat;
import dev.porcini.nodes.variables.ParallelBindNode;
import dev.porcini.nodes.variables.Slot;
import dev.porcini.passes.FreeVariables;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/** The loops of the procedure whose nodes are being built: what each keeps alive, and the jumps to them. */
final class Loops {
    /** A loop, with what is needed when its body starts. */
    record Head(Repeat repeat, Locals.Needs needs) {}

    private final Locals locals;
    private final Map<Label, Head> heads = new HashMap<>();

    Loops(Locals locals) {
        this.locals = locals;
    }

    /** Whether a loop in the expression, outside any lambda, calculates. With {@code any}, every loop counts. */
    static boolean calculateIn(Expr expr, boolean any) {
        return has(expr, part -> part instanceof Loop loop && (any || has(loop.body(), Loops::isNumeric)));
    }

    static boolean isNumeric(Expr expr) {
        return expr instanceof Inlined call
                && ((BuiltinCode) call.code()).isNumeric(call.operands().size());
    }

    private static boolean has(Expr expr, Predicate<Expr> test) {
        if (expr instanceof Lambda) {
            return false;
        }
        for (Expr child : Trees.children(expr)) {
            if (has(child, test)) {
                return true;
            }
        }
        return test.test(expr);
    }

    /** Works out what a loop needs at its head. That must be known before its body is built, for the jumps in it. */
    Head add(Loop loop) {
        Locals.Needs after = locals.needs();
        FreeVariables.of(loop.body()).forEach(locals::use);
        useOuterLoops(loop.body());
        for (Variable variable : loop.label().variables()) {
            locals.use(variable);
            locals.slot(variable).adapt();
        }
        locals.passCallOrLoop();
        Head head = new Head(new Repeat(), locals.needs());
        heads.put(loop.label(), head);
        locals.restore(after);
        return head;
    }

    /** A loop that can jump to an enclosing one must keep alive what that one needs. */
    private void useOuterLoops(Expr body) {
        Trees.mapTails(body, last -> {
            if (last instanceof Jump jump && heads.containsKey(jump.label())) {
                Locals.Needs others = locals.needs();
                locals.restore(heads.get(jump.label()).needs());
                jump.label().variables().forEach(locals::bind);
                locals.add(others);
            }
            return last;
        });
    }

    /** The function builds the node for an operand. */
    ExpressionNode jump(Jump jump, Function<Expr, ExpressionNode> operand) {
        Head head = heads.get(jump.label());
        locals.restore(head.needs());
        List<Variable> variables = jump.label().variables();
        Slot[] changing = new Slot[variables.size()];
        for (int i = 0; i < changing.length; i++) {
            Variable variable = variables.get(i);
            if (variable.isAssigned()
                    || !(jump.operands().get(i) instanceof LocalRef ref && ref.variable() == variable)) {
                changing[i] = locals.bind(variable);
            }
        }
        ParallelBindNode bindings = null;
        for (int i = changing.length - 1; i >= 0; i--) {
            if (changing[i] != null) {
                bindings = new ParallelBindNode(
                        changing[i], operand.apply(jump.operands().get(i)), bindings);
            }
        }
        return new JumpNode(head.repeat(), bindings);
    }
}
