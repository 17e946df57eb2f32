package dev.sinter.runtime.exec;

import dev.sinter.runtime.fault.Fault;
import dev.sinter.runtime.tree.NodeType;
import dev.sinter.runtime.value.AtomicType;
import dev.sinter.runtime.value.IntegerValue;
import dev.sinter.runtime.value.Name;
import dev.sinter.runtime.value.QNameValue;
import dev.sinter.runtime.value.Sequence;
import dev.sinter.runtime.value.StringValue;

/** An error as {@code xsl:catch} sees it (XSLT 3.0, 8.3). */
public final class CaughtError {
    private final Program program;
    private final Fault fault;
    private final Failures.Raised raised;

    private CaughtError(Program program, Fault fault) {
        this.program = program;
        this.fault = fault;
        this.raised = Failures.detailOf(fault);
    }

    /** Throws the fault again if no stylesheet may catch it. */
    public static CaughtError of(Run run, Fault fault) {
        if (!fault.isCatchable()) {
            throw fault;
        }
        return new CaughtError(run.program(), fault);
    }

    /** Never returns. */
    @SuppressWarnings("DoNotCallSuggester")
    public Sequence raiseAgain() {
        throw fault;
    }

    /** Says that an {@code xsl:message} could not be made, which does not end a run (XSLT 3.0, 23.1). */
    public String asMessage() {
        return "error " + fault.code() + " in xsl:message: " + fault.description();
    }

    /** The test is that of a name. */
    public boolean matches(NodeType test) {
        Name code = raised.code();
        return (test.uri() == null || code.uri().equals(test.uri()))
                && (test.local() == null || code.local().equals(test.local()));
    }

    /** The value of the variable {@code $err:local}. */
    public Sequence property(String local) {
        return switch (local) {
            case "code" -> QNameValue.of(raised.code());
            case "description" -> ItemValues.ofString(raised.description(), AtomicType.STRING);
            case "value" -> raised.value();
            case "module" -> StringValue.of(LocationTable.locate(program, fault).systemId());
            case "line-number" -> ifKnown(LocationTable.locate(program, fault).line());
            default -> ifKnown(LocationTable.locate(program, fault).column());
        };
    }

    private static Sequence ifKnown(int number) {
        return number > 0 ? IntegerValue.of(number) : Sequence.EMPTY;
    }
}
