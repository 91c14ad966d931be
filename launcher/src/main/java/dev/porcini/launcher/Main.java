package dev.porcini.launcher;

import dev.porcini.launcher.process.ExitStatus;
import dev.porcini.launcher.process.NativeHeap;
import dev.porcini.launcher.process.SchemeThread;
import dev.porcini.launcher.process.StandardInput;
import dev.porcini.launcher.process.StartupChecks;
import dev.porcini.launcher.process.Terminals;
import dev.porcini.launcher.repl.Repl;
import java.util.List;
import org.graalvm.nativeimage.ImageInfo;
import org.graalvm.nativeimage.VMRuntime;
import org.graalvm.polyglot.Source;

/** The {@code porcini} command. */
public final class Main implements Runnable {
    private final String[] words;
    private final StartupChecks surroundings = new StartupChecks();
    private Reporter reporter = new Reporter(Arguments.ErrorFormat.TEXT);

    private Main(String[] words) {
        this.words = words;
    }

    public static void main(String[] words) {
        new SchemeThread(new Main(words)).start();
    }

    @Override
    public void run() {
        int status = ExitStatus.BUG;
        try {
            status = executeAndReport();
        } catch (OutOfMemoryError e) {
            status = ExitStatus.ERROR;
            reporter.reportFullHeap();
        } finally {
            System.exit(status);
        }
    }

    private int executeAndReport() {
        try {
            return execute();
        } catch (UsageException e) {
            Reporter.print("porcini: " + e.getMessage() + "\n");
            return ExitStatus.USAGE;
        } catch (OutOfMemoryError e) {
            throw e;
        } catch (RuntimeException | Error e) {
            return reporter.bug(e);
        }
    }

    private int execute() {
        if (ImageInfo.inImageRuntimeCode()) {
            surroundings.prepare();
            NativeHeap.configure(System.getenv("PORCINI_JAVA_OPTS"));
            // An image that parses no VM options leaves this to us. It installs the handlers of signals.
            VMRuntime.initialize();
        }
        Arguments arguments = Arguments.parse(words);
        reporter = new Reporter(arguments.errorFormat);
        if (arguments.help || arguments.version) {
            return inform(arguments.help ? ArgumentParser.help() : Version.describe(arguments));
        } else if (arguments.describe != null) {
            return Repl.describe(arguments);
        } else if (arguments.interactive
                || arguments.namesNoProgram() && !arguments.check && Terminals.isTerminal(Terminals.INPUT)) {
            return Repl.run(arguments);
        }
        List<Source> sources = Sources.of(arguments);
        if (arguments.namesNoProgram()) {
            sources.add(Sources.read(Arguments.STANDARD_INPUT));
        }
        Session session = new Session(arguments, new StandardInput(), false);
        int status = ExitStatus.BUG;
        try {
            Evaluator evaluator = new Evaluator(session);
            status = session.attempt(() -> arguments.check
                    ? new Check(session, arguments).run(sources)
                    : evaluator.evaluate(sources, !arguments.expressions.isEmpty()));
        } finally {
            status = session.close(status);
        }
        if (ImageInfo.inImageRuntimeCode() && !session.interrupter().isSignalled()) {
            // All is closed, and a script here can add no shutdown hook. Running the others would only take time.
            Runtime.getRuntime().halt(status);
        }
        return status;
    }

    private static int inform(String text) {
        System.out.print(text);
        return System.out.checkError() ? ExitStatus.ERROR : ExitStatus.SUCCESS;
    }
}
