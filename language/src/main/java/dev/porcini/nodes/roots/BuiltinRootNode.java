package dev.porcini.nodes.roots;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.RootNode;
import dev.porcini.error.SchemeException;
import dev.porcini.nodes.ExpressionNode;
import dev.porcini.runtime.control.SharedRuntime;
import java.util.Arrays;
import java.util.function.Supplier;

/** A built-in as a procedure. */
public final class BuiltinRootNode extends SchemeRootNode {
    private final String name;
    private final Supplier<ExpressionNode> builder;

    @Child
    private ExpressionNode body;

    public BuiltinRootNode(SharedRuntime runtime, String name, boolean calls, Supplier<ExpressionNode> builder) {
        super(runtime, null, calls ? 1 : LEAF, ANY_LENGTH, 0);
        this.name = name;
        this.builder = builder;
        this.body = builder.get();
    }

    @Override
    Object run(VirtualFrame frame) {
        try {
            return body.execute(frame);
        } catch (SchemeException e) {
            assert nesting != LEAF || e.isLocated() : name + " says that it locates its own errors, but did not";
            throw e;
        }
    }

    @Override
    public String getName() {
        return name;
    }

    @Override
    public boolean isInternal() {
        return true;
    }

    @Override
    public boolean isCloningAllowed() {
        return true;
    }

    @Override
    protected boolean isCloneUninitializedSupported() {
        return true;
    }

    @Override
    protected RootNode cloneUninitialized() {
        return new BuiltinRootNode(runtime, name, nesting != LEAF, builder);
    }

    @Override
    public String toString() {
        return name;
    }

    /** Takes one argument out of the array, which then no longer keeps it alive. Index -1 is the procedure itself. */
    public static final class ArgumentNode extends ExpressionNode {
        private final int index;

        public ArgumentNode(int index) {
            this.index = index;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object value = frame.getArguments()[index + 1];
            frame.getArguments()[index + 1] = null;
            return value;
        }
    }

    /** The arguments from an index on, in an array. */
    public static final class RestNode extends ExpressionNode {
        private final int start;

        public RestNode(int start) {
            this.start = start;
        }

        @Override
        public Object execute(VirtualFrame frame) {
            Object[] arguments = frame.getArguments();
            return Arrays.copyOfRange(arguments, start + 1, arguments.length);
        }
    }
}
