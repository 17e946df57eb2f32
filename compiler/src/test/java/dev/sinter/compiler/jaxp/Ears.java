package dev.sinter.compiler.jaxp;

import java.util.ArrayList;
import java.util.List;
import javax.xml.transform.ErrorListener;
import javax.xml.transform.TransformerException;

/** A listener that keeps what it hears, and throws nothing. */
final class Ears implements ErrorListener {
    final List<TransformerException> warnings = new ArrayList<>();
    final List<TransformerException> errors = new ArrayList<>();

    @Override
    public void warning(TransformerException warning) {
        warnings.add(warning);
    }

    @Override
    public void error(TransformerException error) {
        errors.add(error);
    }

    @Override
    public void fatalError(TransformerException error) {
        errors.add(error);
    }
}
