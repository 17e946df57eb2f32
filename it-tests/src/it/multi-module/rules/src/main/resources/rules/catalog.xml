<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <uri name="urn:example:base" uri="base.xsl"/>
</catalog>
