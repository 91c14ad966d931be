package dev.porcini.nodes.builtin;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.ImportStatic;
import com.oracle.truffle.api.dsl.NodeChild;
import dev.porcini.data.Bytevector;
import dev.porcini.data.Char;
import dev.porcini.data.Limits;
import dev.porcini.data.Lists;
import dev.porcini.data.Pair;
import dev.porcini.data.SchemeString;
import dev.porcini.data.SchemeVector;
import dev.porcini.data.Special;
import dev.porcini.data.Symbol;
import dev.porcini.data.errors.ErrorObject;
import dev.porcini.data.procedures.Procedure;
import dev.porcini.error.Errors;
import dev.porcini.error.SchemeException;
import dev.porcini.nodes.ExpressionNode;
import dev.porcini.number.Domain;
import dev.porcini.runtime.control.Machine;
import dev.porcini.runtime.control.SharedRuntime;
import dev.porcini.source.Site;

/**
 * The operation of a built-in, with its operands as children. The same class serves in place of a call and as the body
 * of the procedure. Argument positions count from 1.
 */
@NodeChild(value = "operands", type = ExpressionNode[].class)
@ImportStatic(Special.class)
public abstract class BuiltinNode extends ExpressionNode {
    @CompilationFinal
    private SharedRuntime runtime;

    private String name;
    private Site site;
    private int skippedArguments;

    @CompilationFinal
    private boolean hasFailed;

    /** In a fold, {@code skipped} says how many arguments lie between the first and this node's second. */
    final void place(SharedRuntime owner, String procedureName, Site callSite, int skipped) {
        this.runtime = owner;
        this.name = procedureName;
        this.site = callSite;
        this.skippedArguments = skipped;
    }

    protected final SharedRuntime runtime() {
        return runtime;
    }

    /** The machine of the context that is running. */
    protected final Machine machine() {
        return runtime.machine(this);
    }

    /** Starts a path that only errors take, and keeps it out of compiled code until one has happened. */
    protected final void failing() {
        if (!hasFailed) {
            CompilerDirectives.transferToInterpreterAndInvalidate();
            hasFailed = true;
        }
    }

    /** Gives the error this built-in's name and site. */
    @TruffleBoundary
    protected final SchemeException fail(SchemeException exception) {
        if (skippedArguments > 0
                && exception.payload() instanceof ErrorObject error
                && error.procedure == null
                && error.argument == 2) {
            error.argument += skippedArguments;
        }
        return exception.in(name).at(site);
    }

    protected final SchemeException wrongType(String expected, Object found, int position) {
        failing();
        return fail(Errors.typeMismatch(expected, found).argument(position));
    }

    protected final SchemeException wrongValue(String what, Object found, int position) {
        failing();
        return fail(Errors.value(what, found).argument(position));
    }

    protected final Pair pair(Object value, int position) {
        if (value instanceof Pair pair) {
            return pair;
        }
        throw wrongType("pair", value, position);
    }

    /** The elements of a proper list. */
    protected final Object[] elements(Object value, int position) {
        Object[] elements = Lists.toArray(value);
        if (elements == null) {
            throw wrongType("list", value, position);
        }
        return elements;
    }

    protected final Symbol symbol(Object value, int position) {
        if (value instanceof Symbol symbol) {
            return symbol;
        }
        throw wrongType("symbol", value, position);
    }

    protected final SchemeString string(Object value, int position) {
        if (value instanceof SchemeString string) {
            return string;
        }
        throw wrongType("string", value, position);
    }

    /** The text of a symbol or a string. */
    @TruffleBoundary
    protected final String name(Object value, int position) {
        if (value instanceof Symbol || value instanceof SchemeString) {
            return value.toString();
        }
        throw wrongType("symbol or string", value, position);
    }

    /** A character's code point. */
    protected final int character(Object value, int position) {
        if (value instanceof Char character) {
            return character.codePoint();
        }
        throw wrongType("character", value, position);
    }

    protected final SchemeVector vector(Object value, int position) {
        if (value instanceof SchemeVector vector) {
            return vector;
        }
        throw wrongType("vector", value, position);
    }

    protected final Bytevector bytevector(Object value, int position) {
        if (value instanceof Bytevector bytevector) {
            return bytevector;
        }
        throw wrongType("bytevector", value, position);
    }

    protected final Procedure procedure(Object value, int position) {
        if (value instanceof Procedure procedure) {
            return procedure;
        }
        throw wrongType("procedure", value, position);
    }

    /** An index into something of this length. */
    protected final int index(Object value, int length, int position) {
        return bounded(value, 0, length - 1, position);
    }

    /** The optional start of a range in something of this length. */
    protected final int start(Object value, int length, int position) {
        return value == Special.ABSENT ? 0 : bounded(value, 0, length, position);
    }

    /** The optional end of a range. */
    protected final int end(Object value, int start, int length, int position) {
        return value == Special.ABSENT ? length : bounded(value, start, length, position);
    }

    private int bounded(Object value, int low, int high, int position) {
        if (value instanceof Long integer && integer >= low && integer <= high) {
            return (int) (long) integer;
        }
        requireExactInteger(value, position);
        throw fail(Errors.index(value, low, high).argument(position));
    }

    /** The number of elements to allocate. */
    protected final int size(Object value, int position) {
        if (value instanceof Long integer && integer >= 0 && integer <= Limits.MAX_LENGTH) {
            return (int) (long) integer;
        }
        requireExactInteger(value, position);
        throw fail(Errors.badSize(value).argument(position));
    }

    private void requireExactInteger(Object value, int position) {
        failing();
        if (!Domain.isExactInteger(value)) {
            throw wrongType("exact integer", value, position);
        }
    }
}
