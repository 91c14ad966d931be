package dev.porcini.nodes.calls;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.nodes.DirectCallNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import dev.porcini.data.procedures.Code;
import dev.porcini.data.procedures.CodeAssumption;
import dev.porcini.data.procedures.Procedure;
import dev.porcini.error.Errors;
import dev.porcini.nodes.roots.ProcedureRootNode;
import dev.porcini.source.Site;
import java.util.ArrayList;
import java.util.List;

/** Makes the calls of one site: checks them, and caches their targets. */
public final class DispatchNode extends Node {
    private static final int MAX_TARGETS = 4;

    private final Site site;
    private final boolean asksForSplit;

    @Child
    private Target first;

    @Child
    private IndirectCallNode indirect;

    @CompilationFinal
    private boolean hasFailed;

    @CompilationFinal
    private boolean hasCalledLibrary;

    /** With {@code asksForSplit}, seeing several targets has Truffle give each caller its own copy of this root. */
    public DispatchNode(Site site, boolean asksForSplit) {
        this.site = site;
        this.asksForSplit = asksForSplit;
    }

    /** Calls {@code call[0]} with the other elements. The callee may overwrite the array. */
    public Object call(Object[] call) {
        return call(call, call.length);
    }

    /** As {@link #call(Object[])}, but a valid call may have room for the callee's variables after its length. */
    @ExplodeLoop
    Object call(Object[] call, int length) {
        if (call[0] instanceof Procedure procedure) {
            for (Target target = first; target != null; target = target.next) {
                if (target.code == procedure.code && target.length == length && target.current.isValid()) {
                    return target.call(call);
                }
            }
            Code.Entry entry = indirect == null ? null : procedure.code.entry(length - 1);
            if (entry != null) {
                return indirect.call(entry.target(), call);
            }
        }
        if (hasFailed && entry(call[0], length) == null) {
            throw Errors.badCall(call).at(site);
        }
        CompilerDirectives.transferToInterpreterAndInvalidate();
        specialize(call[0], length);
        return call(call, length);
    }

    boolean mayHaveCalledLibrary() {
        return hasCalledLibrary;
    }

    private static Code.Entry entry(Object callee, int length) {
        return callee instanceof Procedure procedure ? procedure.code.entry(length - 1) : null;
    }

    private void specialize(Object callee, int length) {
        Code.Entry entry = entry(callee, length);
        if (entry == null) {
            hasFailed = true;
        } else {
            RootNode self =
                    getRootNode() instanceof ProcedureRootNode root && root.isCopyOf(entry.root()) ? root : null;
            atomic(() -> add(new Target(((Procedure) callee).code, length, entry, self), entry.split()));
        }
    }

    /** Other threads may be walking the chain. That is safe, since every entry that they can see is valid. */
    private void add(Target added, boolean split) {
        List<Target> targets = new ArrayList<>();
        for (Target target = first; target != null; target = target.next) {
            if (target.current.isValid()) {
                if (target.code == added.code && target.length == added.length) {
                    return;
                }
                targets.add(target);
            }
        }
        if (asksForSplit && !targets.isEmpty()) {
            reportPolymorphicSpecialize();
        }
        if (targets.size() == MAX_TARGETS || indirect != null) {
            hasCalledLibrary = true;
            indirect = insert(IndirectCallNode.create());
            first = null;
            return;
        }
        hasCalledLibrary |= added.code.builtIn;
        Target chain = added;
        for (Target target : targets.reversed()) {
            target.link(chain);
            chain = target;
        }
        first = insert(chain);
        if (split && added.node.isCallTargetCloningAllowed()) {
            added.node.cloneCallTarget();
        }
    }

    private static final class Target extends Node {
        private final Code code;
        private final int length;
        private final CodeAssumption current;

        /**
         * Where a split procedure calls itself, its own copy; otherwise null. Through a call node, each level of the
         * recursion would get another copy, and the deeper levels would share the original.
         */
        private final CallTarget self;

        @Child
        private DirectCallNode node;

        @Child
        private Target next;

        Target(Code code, int length, Code.Entry entry, RootNode self) {
            this.code = code;
            this.length = length;
            this.self = self == null ? null : self.getCallTarget();
            this.node = self == null ? DirectCallNode.create(entry.target()) : null;
            this.current = entry.current();
        }

        Object call(Object[] call) {
            return self == null ? node.call(call) : self.call(this, call);
        }

        void link(Target rest) {
            next = insert(rest);
        }
    }
}
