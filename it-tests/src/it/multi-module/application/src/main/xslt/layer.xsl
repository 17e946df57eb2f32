<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="urn:example:base"/>

  <xsl:template match="/">[<xsl:apply-imports/>]</xsl:template>
</xsl:stylesheet>
