<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="text"/>

  <xsl:param name="edition" static="yes" select="'plain'"/>

  <xsl:template match="/">
    <xsl:value-of select="$edition, doc('words.xml')"/>
  </xsl:template>
</xsl:stylesheet>
