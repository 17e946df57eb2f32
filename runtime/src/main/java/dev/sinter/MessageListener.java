package dev.sinter;

/** Takes what {@code xsl:message} says. */
@FunctionalInterface
public interface MessageListener {
    /**
     * Takes one message.
     *
     * @param terminates whether the transformation now fails, with an error that has the message's text too
     */
    void message(Document content, boolean terminates);
}
