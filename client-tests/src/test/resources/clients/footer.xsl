<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:fo="http://www.w3.org/1999/XSL/Format">
  <xsl:template name="footer.content">
    <xsl:param name="position"/>
    <fo:block>
      <xsl:if test="$position = 'center'">Set by <xsl:value-of select="system-property('xsl:product-name')"/></xsl:if>
    </fo:block>
  </xsl:template>
</xsl:stylesheet>
