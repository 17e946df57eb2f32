<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" xmlns:f="urn:f" exclude-result-prefixes="f" expand-text="yes">
  <xsl:function name="f:square" visibility="public"><xsl:param name="n"/><xsl:sequence select="$n * $n"/></xsl:function>
  <xsl:template match="person"><p>Hello, {@name}</p></xsl:template>
</xsl:stylesheet>
