package dev.porcini.tests.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.porcini.tests.cli.Shell.Result;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** How programs and options are given. */
class CommandLineTest {
    private Shell shell;

    @BeforeEach
    void open(@TempDir Path directory) {
        shell = new Shell(directory);
    }

    @Test
    void theJitIsOnAndCompiles() throws Exception {
        assertTrue(shell.run("porcini --version").out().endsWith("\nJIT: on\n"));
        assertTrue(
                shell.run("porcini --engine.Compilation=false --version").out().contains("\nJIT: off ("));
        Result result = shell.run("""
                porcini --engine.TraceCompilation --engine.BackgroundCompilation=false -e '
                  (define (count n) (if (= n 0) 0 (+ 1 (count (- n 1))))) (count 500) (count 500) (count 500)'""");
        assertEquals("500\n", result.out());
        assertTrue(result.err().startsWith("[engine] opt done"), result.err());
    }

    /** The native binary has its own way to tell a call that takes stack from an inlined one. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void compiledCallsCountTowardsTheDepth(boolean speculates) throws Exception {
        Result result = shell.run("""
                porcini --engine.BackgroundCompilation=false --engine.ArgumentTypeSpeculation=%s \\
                  --scheme.MaxDepth=100000 -e '
                  (define (count n) (if (= n 0) 0 (+ 1 (count (- n 1)))))
                  (do ((i 0 (+ i 1))) ((= i 500)) (count 100))
                  (guard (e (#t (quote refused))) (count 3000000))'""".formatted(speculates));
        assertEquals(Result.printed("refused\n"), result);
    }

    @Test
    void helpListsTheOptions() throws Exception {
        Result help = shell.run("porcini --help");
        assertEquals(0, help.status());
        assertTrue(help.out().contains("--timeout=SECONDS"), help.out());
    }

    @Test
    void onlyTheLastValueIsPrintedAndOnlyIfSpecified() throws Exception {
        assertEquals(Result.printed("(\"a\" 2)\n"), shell.run("porcini -e '(define x 2) 1' -e '(list \"a\" x)'"));
        assertEquals(Result.printed(""), shell.run("porcini -e '(define x 2)'"));
    }

    @Test
    void argumentsAfterTheFileAreTheScripts() throws Exception {
        shell.write("s.scm", "#!/usr/bin/env porcini\n(write (command-line))");
        assertEquals(
                Result.printed("(\"./s.scm\" \"--help\" \"-Dx=1\" \"-Xmx1\" \"@s.scm\" \"\")"),
                shell.run("chmod +x s.scm; ./s.scm --help -Dx=1 -Xmx1 @s.scm ''"));
        assertEquals(
                Result.printed("(\"s.scm\" \"-e\" \"--\" \"--a.b\" \"@s.scm\")"),
                shell.run("porcini -I . s.scm -e -- --a.b @s.scm"));
    }

    @Test
    void aProgramComesFromAnyPipe() throws Exception {
        shell.write("s.scm", "(import (scheme write) (scheme process-context)) (write (command-line))");
        assertEquals(Result.printed("(\"porcini\")"), shell.run("cat s.scm | porcini"));
        assertEquals(Result.printed("(\"-\" \"a\")"), shell.run("porcini - a < s.scm"));
        assertEquals(Result.printed("3"), shell.run("porcini <(echo '(display 3)')"));
    }

    @Test
    void textIsUnicodeWhateverTheLocale() throws Exception {
        assertEquals(Result.printed("(\"größe/λ.scm\" \"日本\")#f"), shell.run("""
                mkdir größe
                echo '(write (command-line)) (write (get-environment-variable "LC_ALL"))' > größe/λ.scm
                porcini größe/λ.scm 日本
                rm -r größe"""));
        assertEquals(Result.printed("(2 \"é😀\")\n"), shell.run("porcini -e '(list (string-length \"é😀\") \"é😀\")'"));
        assertEquals(Result.printed("é"), shell.run("printf '\\xef\\xbb\\xbf(display \"é\")' | porcini"));
    }

    @Test
    void badBytesAreRefusedUntilTheEncodingIsNamed() throws Exception {
        shell.run("printf '\\n(display \"\\xe9\")' > s.scm");
        for (String source : List.of("s.scm", "--sandbox s.scm", "< s.scm")) {
            Result refused = shell.run("porcini " + source);
            assertEquals("", refused.out());
            assertEquals(source.startsWith("<") ? 2 : 1, refused.status());
            assertTrue(refused.err().contains("--encoding"), refused.err());
            assertTrue(refused.err().contains(": line 2: byte 0xE9 is not valid UTF-8"), refused.err());
            assertEquals(Result.printed("é"), shell.run("porcini --encoding windows-1252 " + source));
        }
    }

    @Test
    void aByteOrderMarkInAPipeWinsOverTheNamedEncoding() throws Exception {
        assertEquals(
                Result.printed("é"),
                shell.run("printf '\\xef\\xbb\\xbf(display \"é\")' | porcini --encoding windows-1252"));
    }

    @Test
    void anUncaughtJavaExceptionGetsAFullReport() throws Exception {
        assumeTrue(System.getProperty(Shell.EXECUTABLE_PROPERTY) == null, "needs Java reflection");
        Result result = shell.run("""
                porcini -e '(import (porcini interop))
                (invoke (java-type "java.lang.Integer") "parseInt" "x")'""");
        assertEquals(1, result.status());
        assertTrue(result.err().startsWith("HostError: "), result.err());
        assertTrue(
                result.err().contains("For input string") && result.err().contains("--> <command line>:2:1"),
                result.err());
    }

    @Test
    void librariesAreSearchedInOrder() throws Exception {
        for (String file : List.of("first/a", "own/a", "own/b", "last/b", "last/c")) {
            String name = file.substring(file.length() - 1);
            shell.write(
                    file + ".sld",
                    "(define-library (%s) (import (scheme base)) (export %1$s) (begin (define %1$s '%s)))"
                            .formatted(name, file));
        }
        shell.write("own/s.scm", "(import (scheme base) (scheme write) (a) (b) (c)) (write (list a b c))");
        assertEquals(Result.printed("(first/a own/b last/c)"), shell.run("porcini -A last -I none -I first own/s.scm"));
    }

    @Test
    void checkReportsEveryFileAndRunsNone() throws Exception {
        shell.write("good.scm", "(display 1)");
        shell.write("bad.scm", "(display 1)\n(car)\n(nowhere)");
        shell.write("open.scm", "(display 1");
        assertEquals(Result.printed(""), shell.run("porcini --check good.scm"));
        Result result = shell.run("porcini --check --error-format=json open.scm good.scm bad.scm");
        assertEquals(1, result.status());
        assertEquals("", result.out());
        assertEquals(
                List.of("IncompleteInput", "NumArgs", "UnboundVar"),
                result.err().lines().map(line -> line.split("\"")[3]).toList());
    }

    @Test
    void theSandboxDeniesFilesTheEnvironmentAndJava() throws Exception {
        shell.write("secret", "hidden");
        shell.write("s.scm", """
                (import (scheme base) (scheme file) (scheme write) (scheme process-context)
                        (porcini errors) (porcini interop))
                (define (refusal thunk) (error-class-name (error-class (attempt thunk))))
                (write (list (refusal (lambda () (open-input-file "secret")))
                             (refusal (lambda () (open-output-file "s.scm")))
                             (equal? (attempt (lambda () (get-environment-variable "LANG"))) "C")
                             (error? (attempt (lambda () (java-type "java.lang.System"))))))
                """);
        assertEquals(Result.printed("(IoError IoError #f #t)"), shell.run("porcini --sandbox s.scm"));
    }

    @Test
    void theSamplerNamesTheBusyProcedure() throws Exception {
        Result result = shell.run("porcini --cpusampler --timeout 2 -e '(define (spin n) (spin (- 1 n))) (spin 0)'");
        assertTrue(result.out().contains(" spin "), result.toString());
    }

    @Test
    void theHeapCanBeLimited() throws Exception {
        Result result = shell.run("PORCINI_JAVA_OPTS=-Xmx64m porcini -e '(vector-length (make-vector 30000000 0))'");
        assertEquals(1, result.status());
        assertTrue(result.err().startsWith("MemError: "), result.err());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    --chek s.scm                  | did you mean --check?
                    -e                            | Missing required parameter
                    absent.scm                    | absent.scm: no such file
                    .                             | it is a directory
                    --timeout 0 -e 1              | positive number
                    --encoding klingon -e 1       | Unknown encoding
                    --sandbox -I . -e 1           | -I and -A cannot be used
                    --scheme.Depth=1 -e 1         | scheme.Depth
                    --scheme.MaxDepth=many -e 1   | many
                    """)
    void wrongUsageIsExplained(String arguments, String explanation) throws Exception {
        Result result = shell.run("porcini " + arguments);
        assertEquals(2, result.status(), result.toString());
        assertTrue(result.err().startsWith("porcini: ") && result.err().contains(explanation), result.err());
        assertFalse(result.err().contains("Exception"), result.err());
    }
}
