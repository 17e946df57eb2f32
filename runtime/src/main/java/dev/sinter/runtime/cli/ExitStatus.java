package dev.sinter.runtime.cli;

import dev.sinter.error.SinterException;
import dev.sinter.runtime.fault.Fault;
import org.xml.sax.SAXException;

/** The statuses with which the command line ends. They are those of xsltproc, where that has one for the case. */
public final class ExitStatus {
    public static final int SUCCESS = 0;
    public static final int NO_ARGUMENT = 1;
    public static final int MISUSE = 3;
    public static final int UNREADABLE_STYLESHEET = 4;
    public static final int WRONG_STYLESHEET = 5;
    public static final int WRONG_DOCUMENT = 6;
    public static final int INTERNAL_ERROR = 9;
    public static final int STOPPED = 10;
    public static final int UNWRITABLE = 11;

    /** What a shell reports of a process that SIGPIPE has ended. */
    public static final int CLOSED_PIPE = 141;

    private ExitStatus() {}

    /** For an error in loading or compiling the stylesheet at this URI. */
    public static int ofStylesheet(SinterException error, String uri) {
        boolean isUnparsed = error.code().equals("XTSE0165")
                && error.location().systemId().equals(uri)
                && (error.getCause() instanceof SAXException || error.location().line() == 0);
        return isUnparsed || error.code().equals("SNTR0005") ? UNREADABLE_STYLESHEET : WRONG_STYLESHEET;
    }

    /** For an error in a run on the source at this URI. */
    static int ofRun(SinterException error, String uri) {
        if (error.code().equals(Fault.UNWRITABLE)) {
            return UNWRITABLE;
        }
        boolean isInSource =
                error.location().systemId().equals(uri) && error.trace().isEmpty();
        return isInSource || error.code().equals("FODC0002") ? WRONG_DOCUMENT : STOPPED;
    }
}
