package dev.sinter.runtime.tree;

/** One pass of a parser over a document. Every pass must stop at the same places. */
public interface Feed extends AutoCloseable {
    /** The text of a document, which may be one that can be read only once. */
    interface Source extends AutoCloseable {
        /** Starts a pass. */
        Feed open();

        /** Whether another pass can be started at any time. */
        boolean isKept();

        /** Makes it so, and returns false if it is too late. */
        boolean keep();

        @Override
        void close();
    }

    /** Adds the next stretch, which ends just after a tag within the document element, or else with the document. */
    void fill(Pass pass);

    @Override
    void close();
}
