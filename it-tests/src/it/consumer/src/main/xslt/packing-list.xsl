<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:import href="parts/items.xsl"/>
  <xsl:output omit-xml-declaration="yes"/>
  <xsl:param name="unit"/>

  <xsl:template match="/order">
    <list total="{sum(item/@count)}">
      <xsl:apply-templates select="item">
        <xsl:sort select="."/>
      </xsl:apply-templates>
    </list>
  </xsl:template>
</xsl:stylesheet>
