package dev.porcini.tests.control;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;

/** Truffle gives each caller of a higher-order procedure its own copy, and each copy has to be compiled. */
class SplittingTest {
    @Test
    void aRecursiveProcedureGetsOneCopyForEachPlaceThatCallsIt() {
        ByteArrayOutputStream log = new ByteArrayOutputStream();
        try (Context context = Context.newBuilder("scheme")
                .allowExperimentalOptions(true)
                .option("engine.TraceSplitting", "true")
                .option("engine.SplittingGrowthLimit", "100")
                .logHandler(log)
                .build()) {
            assertEquals(
                    "((2 3 4 5 6) (1 4 9 16 25) (-1 -2 -3 -4 -5))",
                    context.eval("scheme", """
                    (define (transform change items)
                      (if (null? items) '() (cons (change (car items)) (transform change (cdr items)))))
                    (define (three items)
                      (list (transform (lambda (n) (+ n 1)) items) (transform square items) (transform - items)))
                    (three '(1 2 3 4 5))
                    (three '(1 2 3 4 5))
                    (three '(1 2 3 4 5))""").toString());
        }
        String splits = log.toString(StandardCharsets.UTF_8);
        assertEquals(
                4, splits.lines().filter(line -> line.contains(" transform ")).count(), splits);
    }
}
