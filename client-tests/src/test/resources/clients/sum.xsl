<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform" expand-text="yes">
  <xsl:param name="currency" select="'EUR'"/>

  <xsl:template match="invoice">
    <sum>{sum(line/@price) => format-number('0.00')} {$currency}</sum>
  </xsl:template>
</xsl:stylesheet>
