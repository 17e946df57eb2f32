package dev.sinter.runtime.input;

import javax.xml.transform.Source;

/** Hears of all that a compilation reads, besides its principal module. */
public interface Witness {
    /** Takes what a reference led to, and returns a source that can still be read. */
    Source resolved(String reference, String baseUri, Source source);

    /** Takes a reference that led nowhere. */
    void missed(String reference, String baseUri);

    /** Takes a DTD or an external entity. */
    void entity(String uri, FileCopy entity);
}
