package dev.porcini.builtins.control;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.dsl.Specialization;
import dev.porcini.data.Lists;
import dev.porcini.data.Special;
import dev.porcini.eval.MacroRunner;
import dev.porcini.eval.SchemeContext;
import dev.porcini.expander.macros.SyntaxObjects;
import dev.porcini.expander.macros.SyntaxStep;
import dev.porcini.expander.macros.Transcription;
import dev.porcini.expander.macros.Transformer;
import dev.porcini.expander.macros.Transformer.Style;
import dev.porcini.nodes.builtin.Builtin;
import dev.porcini.nodes.builtin.Builtin.Shape;
import dev.porcini.nodes.builtin.BuiltinNode;
import dev.porcini.syntax.Identifier;
import dev.porcini.syntax.Syntax;
import java.util.List;

/** Syntax objects and transformers (SRFI 211). */
final class SyntaxBuiltins {
    private SyntaxBuiltins() {}

    abstract static class OnSyntax extends BuiltinNode {
        final MacroRunner runner() {
            return SchemeContext.get(this).macroRunner();
        }

        final Identifier identifier(Object value, int position) {
            Identifier identifier = runner().current().identifier(value);
            if (identifier == null) {
                throw wrongType("identifier", value, position);
            }
            return identifier;
        }
    }

    @Builtin(name = "%syntax-step", required = 1, shape = Shape.REST)
    abstract static class RunStep extends OnSyntax {
        @Specialization
        @TruffleBoundary
        Object run(SyntaxStep step, Object[] operands) {
            return step.run(runner().current(), operands);
        }
    }

    // > (identifier? value)
    // > Tells whether the value is an identifier. To an explicit-renaming or Lisp transformer, a symbol is one too.
    // > (identifier? 5) => #f
    @Builtin(name = "identifier?", required = 1)
    abstract static class IsIdentifier extends OnSyntax {
        @Specialization
        @TruffleBoundary
        boolean check(Object value) {
            return runner().current().identifier(value) != null;
        }
    }

    // > (bound-identifier=? one other)
    // > Tells whether a binding of one identifier would capture the other.
    // > (bound-identifier=? #'x #'x) => #t
    @Builtin(name = "bound-identifier=?", required = 2)
    abstract static class SameName extends OnSyntax {
        @Specialization
        @TruffleBoundary
        boolean check(Object one, Object other) {
            return identifier(one, 1).name().equals(identifier(other, 2).name());
        }
    }

    // > (free-identifier=? one other)
    // > Tells whether two identifiers refer to the same binding, or are both unbound and spelled alike.
    // > (free-identifier=? #'call/cc #'call-with-current-continuation) => #t
    @Builtin(name = "free-identifier=?", required = 2)
    abstract static class SameMeaning extends OnSyntax {
        @Specialization
        @TruffleBoundary
        boolean check(Object one, Object other) {
            return runner().current().sameMeaning(identifier(one, 1), identifier(other, 2));
        }
    }

    // > (syntax->datum syntax)
    // > Gives the plain data that a syntax object stands for.
    // > (syntax->datum #'(a 1)) => (a 1)
    @Builtin(name = "syntax->datum", required = 1)
    abstract static class ToDatum extends OnSyntax {
        @Specialization
        @TruffleBoundary
        Object strip(Object value) {
            return SyntaxObjects.datum(value);
        }
    }

    // > (datum->syntax identifier datum)
    // > Gives the datum as a syntax object whose names mean what they would if written beside the identifier.
    // > (bound-identifier=? (datum->syntax #'here 'x) #'x) => #t
    @Builtin(name = "datum->syntax", required = 2)
    abstract static class ToSyntax extends OnSyntax {
        @Specialization
        @TruffleBoundary
        Object wrap(Object place, Object datum) {
            return SyntaxObjects.beside(identifier(place, 1), datum);
        }
    }

    // > (generate-temporaries list)
    // > Gives a list with a new identifier for each element of a list, which may be a syntax object.
    // > (map identifier? (generate-temporaries #'(a b))) => (#t #t)
    @Builtin(name = "generate-temporaries", required = 1)
    abstract static class Temporaries extends OnSyntax {
        @Specialization
        @TruffleBoundary
        Object make(Object list) {
            List<Syntax> elements = SyntaxObjects.elements(list);
            if (elements == null) {
                throw wrongType("list", list, 1);
            }
            return Lists.from(elements.stream()
                    .map(element -> runner().current().temporary(runner().newSymbol("t")))
                    .toList());
        }
    }

    // > (syntax-violation who message form [subform])
    // > Raises a BadSpecialForm that points at the subform, or else at the form. With #f for who, it names the form's
    // > keyword.
    @Builtin(name = "syntax-violation", required = 3, optional = 1)
    abstract static class Violation extends OnSyntax {
        @Specialization
        @TruffleBoundary
        Object raise(Object who, Object message, Object form, Object subform) {
            throw runner().current()
                    .violation(
                            Boolean.FALSE.equals(who) ? null : name(who, 1),
                            string(message, 2).toString(),
                            form,
                            subform == Special.ABSENT || Boolean.FALSE.equals(subform) ? null : subform);
        }
    }

    // > (gensym [stem])
    // > Gives a new symbol, for a variable in the code that define-macro makes.
    // > (eq? (gensym) (gensym)) => #f
    @Builtin(name = "gensym", optional = 1)
    abstract static class NewSymbol extends OnSyntax {
        @Specialization
        @TruffleBoundary
        Object make(Object stem) {
            return runner().newSymbol(stem == Special.ABSENT ? "g" : name(stem, 1) + ".");
        }
    }

    // > (make-variable-transformer transformer)
    // > Gives a transformer that is also called for each set! of its keyword.
    @Builtin(name = "make-variable-transformer", required = 1)
    abstract static class VariableTransformer extends BuiltinNode {
        @Specialization
        Object make(Object value) {
            Transformer transformer = Transformer.of(value);
            if (transformer == null) {
                throw wrongType("procedure", value, 1);
            }
            return new Transformer(transformer.procedure(), transformer.style(), true);
        }
    }

    // > (lisp-transformer procedure)
    // > Gives a transformer that calls the procedure with each use as plain data, and has no hygiene.
    @Builtin(name = "lisp-transformer", required = 1)
    abstract static class LispTransformer extends BuiltinNode {
        @Specialization
        Object make(Object procedure) {
            return new Transformer(procedure(procedure, 1), Style.FORM, false);
        }
    }

    @Builtin(name = "%renaming-transformer", required = 1)
    abstract static class RenamingTransformer extends BuiltinNode {
        @Specialization
        Object make(Object procedure) {
            return new Transformer(procedure(procedure, 1), Style.RENAMING, false);
        }
    }

    @Builtin(name = "%rename", required = 2)
    abstract static class Rename extends BuiltinNode {
        @Specialization
        @TruffleBoundary
        Object rename(Transcription transcription, Object datum) {
            return transcription.rename(datum);
        }
    }
}
