<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:template match="item">
    <line><xsl:value-of select="concat(@count, ' ', $unit, ' ', .)"/></line>
  </xsl:template>
</xsl:stylesheet>
