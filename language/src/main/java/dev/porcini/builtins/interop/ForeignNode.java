package dev.porcini.builtins.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.porcini.data.Ratio;
import dev.porcini.data.Symbol;
import dev.porcini.data.errors.ErrorClass;
import dev.porcini.error.Errors;
import dev.porcini.error.SchemeException;
import dev.porcini.eval.SchemeContext;
import dev.porcini.interop.Values;
import dev.porcini.interop.foreign.ForeignCalls;
import dev.porcini.interop.foreign.ForeignObject;
import dev.porcini.nodes.builtin.BuiltinNode;
import dev.porcini.printer.Printer;

/** A built-in that works on foreign objects. Its argument positions count from 1. */
abstract class ForeignNode extends BuiltinNode {
    final SchemeContext context() {
        return SchemeContext.get(this);
    }

    /** The foreign object that an argument stands for. */
    final Object foreign(Object value, int position) {
        ForeignObject foreign = ForeignObject.of(value);
        if (foreign == null) {
            SchemeException mismatch = wrongType("foreign object", value, position);
            throw value instanceof Ratio
                    ? mismatch.hint("a BigDecimal arrives as an exact number: (java-decimal x) makes it one again")
                    : mismatch;
        }
        return foreign.object;
    }

    final Object fromHost(Object value) {
        return Values.fromHost(context(), value);
    }

    final Object toHost(Object value) {
        return Values.toHost(context(), value);
    }

    /** Performs an operation, and turns its failure into Scheme's error. */
    final Object attempt(ForeignCalls.Operation<Object> operation) {
        return ForeignCalls.attempt(context(), operation);
    }

    @TruffleBoundary
    static SchemeException noMember(String what, Object owner, String name) {
        String permission = ForeignObject.of(owner).missingPermission();
        return Errors.of(
                        ErrorClass.ATTRIB_ERROR,
                        "No " + what + " " + name + " in " + Printer.brief(owner),
                        Symbol.of(name))
                .argument(2)
                .hint(
                        permission != null
                                ? permission
                                : "foreign-members lists the members that the host lets a script use");
    }

    @TruffleBoundary
    static SchemeException denied(String what) {
        return Errors.of(ErrorClass.IO_ERROR, "The host does not allow " + what);
    }
}
