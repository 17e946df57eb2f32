<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:f="urn:example">
  <xsl:template match="/">
    <xsl:value-of select="doc('word.xml'), f:depth(20000)"/>
  </xsl:template>

  <xsl:function name="f:depth">
    <xsl:param name="n"/>
    <xsl:sequence select="if ($n = 0) then 0 else 1 + f:depth($n - 1)"/>
  </xsl:function>
</xsl:stylesheet>
