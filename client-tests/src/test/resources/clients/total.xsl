<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:import href="sum.xsl"/>
  <xsl:output omit-xml-declaration="yes" media-type="application/total+xml"/>

  <xsl:template match="/">
    <xsl:if test="empty(invoice/line)">
      <xsl:message terminate="yes">no lines</xsl:message>
    </xsl:if>
    <total engine="{system-property('xsl:product-name')}">
      <xsl:apply-templates/>
    </total>
  </xsl:template>
</xsl:stylesheet>
