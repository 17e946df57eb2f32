<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output omit-xml-declaration="yes" encoding="UTF-8"/>

  <xsl:template match="@*|node()">
    <xsl:copy><xsl:apply-templates select="@*|node()"/></xsl:copy>
  </xsl:template>

  <xsl:template match="order[@status = 'void'] | note"/>

  <xsl:template match="city">
    <town><xsl:apply-templates/></town>
  </xsl:template>

  <xsl:template match="line/@count">
    <xsl:attribute name="count"><xsl:value-of select=". * 2"/></xsl:attribute>
  </xsl:template>
</xsl:stylesheet>
