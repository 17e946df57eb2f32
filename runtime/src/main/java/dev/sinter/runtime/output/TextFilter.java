package dev.sinter.runtime.output;

/** A filter that holds text back until the next event, so that it sees each text node whole. */
abstract class TextFilter extends Filter {
    final StringBuilder pending = new StringBuilder();

    TextFilter(Sink next) {
        super(next);
    }

    /** Passes on what is pending, and clears it. */
    abstract void flush();

    @Override
    final void unescaped(String text) {
        flush();
        next.unescaped(text);
    }

    @Override
    final void comment(String text) {
        flush();
        next.comment(text);
    }

    @Override
    final void instruction(String target, String data) {
        flush();
        next.instruction(target, data);
    }
}
