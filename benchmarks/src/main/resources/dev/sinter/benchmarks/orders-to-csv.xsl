<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="text" encoding="UTF-8"/>

  <xsl:template match="/">
    <xsl:text>row,id,customer,city,pieces,currency&#10;</xsl:text>
    <xsl:for-each select="/orders/order[@status != 'void']">
      <xsl:value-of select="concat(position(), ',', @id, ',', customer/name, ',', customer/city, ',',
                                   sum(line/@count), ',', ../@currency, '&#10;')"/>
    </xsl:for-each>
  </xsl:template>
</xsl:stylesheet>
