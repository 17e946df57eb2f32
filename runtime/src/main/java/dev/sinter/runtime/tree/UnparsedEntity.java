package dev.sinter.runtime.tree;

/** An unparsed entity of a DTD. The public identifier is empty if there is none. */
public record UnparsedEntity(String systemId, String publicId) {}
