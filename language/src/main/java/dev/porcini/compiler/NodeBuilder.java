package dev.porcini.compiler;

import dev.porcini.data.procedures.CodeAssumption;
import dev.porcini.ir.Expr;
import dev.porcini.ir.Expr.Block;
import dev.porcini.ir.Expr.Call;
import dev.porcini.ir.Expr.Captured;
import dev.porcini.ir.Expr.Clause;
import dev.porcini.ir.Expr.Closures;
import dev.porcini.ir.Expr.Constant;
import dev.porcini.ir.Expr.GlobalDefine;
import dev.porcini.ir.Expr.GlobalRef;
import dev.porcini.ir.Expr.GlobalSet;
import dev.porcini.ir.Expr.If;
import dev.porcini.ir.Expr.Inlined;
import dev.porcini.ir.Expr.Jump;
import dev.porcini.ir.Expr.Lambda;
import dev.porcini.ir.Expr.Letrec;
import dev.porcini.ir.Expr.LocalRef;
import dev.porcini.ir.Expr.LocalSet;
import dev.porcini.ir.Expr.Loop;
import dev.porcini.ir.Expr.Or;
import dev.porcini.ir.Expr.Speculation;
import dev.porcini.ir.Expr.Step;
import dev.porcini.ir.Trees;
import dev.porcini.ir.Variable;
import dev.porcini.nodes.ConstantNode;
import dev.porcini.nodes.ExpressionNode;
import dev.porcini.nodes.builtin.BuiltinCode;
import dev.porcini.nodes.calls.CallNode;
import dev.porcini.nodes.calls.TailCallNode;
import dev.porcini.nodes.control.BlockNode;
import dev.porcini.nodes.control.Condition;
import dev.porcini.nodes.control.IfNode;
import dev.porcini.nodes.control.IterationNode;
import dev.porcini.nodes.control.OrNode;
import dev.porcini.nodes.roots.ProcedureRootNode;
import dev.porcini.nodes.variables.BindClosuresNode;
import dev.porcini.nodes.variables.ClosureNode;
import dev.porcini.nodes.variables.DeadSlots;
import dev.porcini.nodes.variables.ForgetNode;
import dev.porcini.nodes.variables.LexicalScope;
import dev.porcini.nodes.variables.ParallelBindNode;
import dev.porcini.nodes.variables.ReadBoxNode;
import dev.porcini.nodes.variables.ReadCapturedNode;
import dev.porcini.nodes.variables.Slot;
import dev.porcini.nodes.variables.WriteBoxNode;
import dev.porcini.passes.FreeVariables;
import dev.porcini.runtime.control.SharedRuntime;
import dev.porcini.source.Site;
import dev.porcini.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

/**
 * Builds the nodes of one clause. It visits expressions from last to first, so that {@link Locals} always knows which
 * variables the rest of the procedure needs.
 */
final class NodeBuilder {

    private final LambdaCode code;
    private final SharedRuntime runtime;
    private final Clause clause;
    private final CodeAssumption speculation;
    private final List<Variable> incoming = new ArrayList<>();
    private final Locals locals;
    private final GlobalNodes globals;
    private final Loops loops;
    private int calls;
    private int nesting;
    private int deepestCall = -1;
    private LexicalScope scope;

    /** The speculation is what the clause assumes of globals, or null. */
    NodeBuilder(LambdaCode code, Clause clause, CodeAssumption speculation) {
        this.code = code;
        this.runtime = code.unit.runtime;
        this.clause = clause;
        this.speculation = speculation;
        incoming.add(code.self);
        incoming.addAll(clause.parameters());
        this.locals = new Locals(code, incoming, keepsVariablesInArguments());
        this.loops = new Loops(locals);
        this.globals = new GlobalNodes(code, locals);
    }

    /**
     * A frame with no slots is much cheaper to make, so variables live in the array of arguments if they can. Slots
     * are for tools, which look at a call's own frame, and for a compiled loop that calculates, since they hold
     * numbers unboxed.
     */
    private boolean keepsVariablesInArguments() {
        return runtime.callsDirectly() || runtime.mayInline() && !Loops.calculateIn(clause.body(), code.builtIn);
    }

    ProcedureRootNode.Parts build() {
        scope = locals.extend(locals.extend(LexicalScope.EMPTY, code.captured), clause.parameters());
        ExpressionNode body = statement(locals.copiesLinks() ? withLinks(clause.body()) : clause.body(), true);
        Locals.Needs needs = locals.needs();
        Slot[] arguments = new Slot[incoming.size()];
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = locals.slot(incoming.get(i));
            if (locals.isLive(incoming.get(i))) {
                continue;
            }
            arguments[i].markUnused();
            if (arguments[i].isInArguments() && !arguments[i].isKept() && (i > 0 || !code.captured.isEmpty())) {
                locals.use(incoming.get(i));
            }
        }
        if (needs.frameLasts()) {
            body = afterForgetting(needs, body);
        }
        if (!code.builtIn) {
            body.locateAsRoot(code.span(), scope);
        }
        return new ProcedureRootNode.Parts(locals.slots(), arguments, clause.rest(), body, deepestCall);
    }

    private Expr withLinks(Expr body) {
        Expr links =
                new Captured(new LocalRef(code.self), code.captured.indexOf(code.unit.links), code.captured.size());
        return new Block(List.of(new Step(code.unit.links, links)), body);
    }

    /** The node, after emptying the slots that are live now but are not among its needs. */
    private ExpressionNode afterForgetting(Locals.Needs needs, ExpressionNode node) {
        DeadSlots dead = locals.deadFor(needs);
        return dead == DeadSlots.NONE ? node : new ForgetNode(dead, node);
    }

    private ExpressionNode statement(Expr expr, boolean tail) {
        return locate(build(expr, tail), expr, true);
    }

    private ExpressionNode operand(Expr expr) {
        return locate(build(expr, false), expr, false);
    }

    /**
     * Makes the node visible to tools if it is the user's code. In built-in code only calls and jumps are visible,
     * which is enough for a statement limit to stop a loop there.
     */
    private ExpressionNode locate(ExpressionNode node, Expr expr, boolean statement) {
        Span span = Trees.span(expr);
        if (span.isUserCode() || expr instanceof Call || expr instanceof Jump) {
            node.locate(span, scope, statement);
        }
        return node;
    }

    private ExpressionNode build(Expr expr, boolean tail) {
        nesting++;
        ExpressionNode node =
                switch (expr) {
                    case Constant constant -> new ConstantNode(constant.value());
                    case LocalRef ref -> read(ref);
                    case GlobalRef ref -> globals.read(ref);
                    case Inlined call -> inlined(call);
                    case Call call -> call(call, tail);
                    case If branch -> conditional(branch, tail);
                    case Or or -> or(or, tail);
                    case Block block -> block(block, tail);
                    case Lambda lambda -> lambda(lambda);
                    case Loop loop -> loop(loop, tail);
                    case Jump jump -> loops.jump(jump, this::operand);
                    case Speculation guess -> speculation(guess, tail);
                    case Captured value -> new ReadCapturedNode(operand(value.closure()), value.index(), value.size());
                    case LocalSet set -> assign(set);
                    case GlobalSet set -> globals.write(set.global(), () -> operand(set.value()), set.span(), false);
                    case GlobalDefine define ->
                        globals.write(define.global(), () -> operand(define.value()), define.span(), true);
                    case Closures closures -> throw new IllegalArgumentException("closures stand only as a step");
                    case Letrec letrec -> throw new IllegalArgumentException("letrec must be resolved first");
                };
        nesting--;
        return node;
    }

    private ExpressionNode[] operands(List<Expr> exprs) {
        ExpressionNode[] nodes = new ExpressionNode[exprs.size()];
        for (int i = nodes.length - 1; i >= 0; i--) {
            nodes[i] = operand(exprs.get(i));
        }
        return nodes;
    }

    private ExpressionNode read(LocalRef ref) {
        Variable variable = ref.variable();
        ExpressionNode content = locals.read(variable);
        return variable.isAssigned()
                ? new ReadBoxNode(
                        content,
                        variable.isChecked() ? variable.name() : null,
                        Site.of(ref.span()).in(code.label()))
                : content;
    }

    private ExpressionNode assign(LocalSet set) {
        ExpressionNode box = locals.read(set.variable());
        return new WriteBoxNode(operand(set.value()), box);
    }

    private ExpressionNode inlined(Inlined call) {
        List<Expr> operands = new ArrayList<>(call.operands());
        if (call.code().capturesValues()) {
            operands.addFirst(call.operator());
        }
        return ((BuiltinCode) call.code())
                .applyInPlace(operands(operands), call.site().in(code.label()));
    }

    /**
     * The activation can still move to the fallback before this point, so whatever the original call needs must stay
     * alive until here.
     */
    private ExpressionNode speculation(Speculation guess, boolean tail) {
        ExpressionNode fast = locate(build(guess.fast(), tail), guess.fast(), true);
        Locals.Needs needs = locals.needs();
        for (Variable variable : FreeVariables.of(guess.original())) {
            if (variable != code.unit.links) {
                locals.use(variable);
            }
        }
        return afterForgetting(needs, fast);
    }

    private ExpressionNode call(Call call, boolean tail) {
        calls++;
        deepestCall = Math.max(deepestCall, nesting);
        BitSet liveAfter = locals.needs().live();
        locals.passCallOrLoop();
        ExpressionNode[] parts = operands(Trees.children(call));
        Site site = call.site().in(code.label());
        return tail
                ? new TailCallNode(runtime, site, parts)
                : new CallNode(runtime, site, parts, liveAfter, speculation);
    }

    private Condition condition(Expr test) {
        int callsBefore = calls;
        return new Condition(statement(test, false), calls > callsBefore);
    }

    private ExpressionNode conditional(If branch, boolean tail) {
        Locals.Needs after = locals.needs();
        ExpressionNode alternative = statement(branch.alternative(), tail);
        Locals.Needs ifFalse = locals.needs();
        locals.restore(after);
        ExpressionNode consequent = statement(branch.consequent(), tail);
        Locals.Needs ifTrue = locals.needs();
        locals.add(ifFalse);
        DeadSlots deadIfTrue = locals.deadFor(ifTrue);
        DeadSlots deadIfFalse = locals.deadFor(ifFalse);
        return new IfNode(condition(branch.test()), deadIfTrue, consequent, deadIfFalse, alternative);
    }

    private ExpressionNode or(Or or, boolean tail) {
        Locals.Needs ifTrue = locals.needs();
        ExpressionNode second = statement(or.second(), tail);
        Locals.Needs ifFalse = locals.needs();
        locals.add(ifTrue);
        DeadSlots deadIfTrue = locals.deadFor(ifTrue);
        DeadSlots deadIfFalse = locals.deadFor(ifFalse);
        return new OrNode(condition(or.first()), deadIfTrue, deadIfFalse, second);
    }

    private ExpressionNode block(Block block, boolean tail) {
        Deque<LexicalScope> scopes = new ArrayDeque<>();
        for (Step step : block.steps()) {
            scopes.push(scope);
            scope = locals.extend(
                    scope,
                    step.value() instanceof Closures closures
                            ? closures.variables()
                            : Collections.singletonList(step.variable()));
        }
        ExpressionNode result = statement(block.result(), tail);
        List<BlockNode.Step> steps = new ArrayList<>();
        for (Step step : block.steps().reversed()) {
            scope = scopes.pop();
            if (step.value() instanceof Closures closures) {
                bindClosures(closures, steps);
            } else if (step.variable() == null) {
                steps.add(new BlockNode.Step(null, statement(step.value(), false)));
            } else if (!code.unit.isConstant(step.variable())) {
                steps.add(bind(step.variable(), step.value()));
            }
        }
        return steps.isEmpty() ? result : new BlockNode(steps.reversed(), result);
    }

    private BlockNode.Step bind(Variable variable, Expr value) {
        boolean isUsed = locals.isLive(variable);
        Slot slot = locals.bind(variable);
        ExpressionNode node = statement(value, false);
        if (!isUsed) {
            slot.markUnused();
        } else if (!slot.isInArguments() && Loops.isNumeric(value)) {
            slot.adapt();
            return new BlockNode.Step(null, new ParallelBindNode(slot, node, null));
        }
        return new BlockNode.Step(slot, node);
    }

    private void bindClosures(Closures group, List<BlockNode.Step> steps) {
        if (code.unit.isConstant(group.variables().getFirst())) {
            return;
        }
        Locals.Needs after = locals.needs();
        group.variables().forEach(locals::use);
        DeadSlots unused = locals.deadFor(after);
        ClosureNode[] closures = new ClosureNode[group.lambdas().size()];
        for (int i = closures.length - 1; i >= 0; i--) {
            closures[i] = closure(
                    code.unit.code(group.lambdas().get(i), group.variables().get(i)));
        }
        Slot[] slots = new Slot[closures.length];
        for (int i = 0; i < slots.length; i++) {
            slots[i] = locals.bind(group.variables().get(i));
        }
        steps.add(new BlockNode.Step(null, new BindClosuresNode(slots, closures, unused)));
    }

    private ExpressionNode lambda(Lambda lambda) {
        LambdaCode inner = code.unit.code(lambda, null);
        return inner.captured.isEmpty() ? new ConstantNode(inner.closed()) : closure(inner);
    }

    private ClosureNode closure(LambdaCode inner) {
        ExpressionNode[] captured = new ExpressionNode[inner.captured.size()];
        for (int i = captured.length - 1; i >= 0; i--) {
            captured[i] = locals.read(inner.captured.get(i));
        }
        return new ClosureNode(inner, captured);
    }

    private ExpressionNode loop(Loop loop, boolean tail) {
        Locals.Needs after = locals.needs();
        Loops.Head head = loops.add(loop);
        LexicalScope outer = scope;
        scope = locals.extend(outer, loop.label().variables());
        nesting += 2;
        ExpressionNode body = statement(loop.body(), tail);
        nesting -= 2;
        scope = outer;
        Locals.Needs inBody = locals.needs();
        locals.restore(head.needs());
        body = afterForgetting(inBody, body);
        locals.restore(after);
        return new IterationNode(head.repeat(), statement(loop.entry(), tail), body, runtime);
    }
}
