<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
  <uri name="urn:example:base" uri="classpath:/rules/base.xsl"/>
</catalog>
