<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:include href="title.xsl"/>
  <xsl:template match="stock">
    <p><xsl:value-of select="concat(system-property('xsl:product-name'), ': ', $title, ' ', @count * 1000000)"/></p>
  </xsl:template>
</xsl:stylesheet>
