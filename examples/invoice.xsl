<?xml version="1.0" encoding="UTF-8"?>
<xsl:stylesheet version="1.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform">
  <xsl:output method="html" indent="yes"/>
  <xsl:param name="title" select="'Invoice'"/>

  <xsl:template match="/invoice">
    <html>
      <body>
        <h1><xsl:value-of select="concat($title, ' ', @number)"/></h1>
        <table>
          <xsl:apply-templates select="line">
            <xsl:sort select="@quantity * @price" data-type="number" order="descending"/>
          </xsl:apply-templates>
        </table>
      </body>
    </html>
  </xsl:template>

  <xsl:template match="line">
    <tr>
      <td><xsl:value-of select="@item"/></td>
      <td class="{../@currency}"><xsl:value-of select="format-number(@quantity * @price, '#,##0.00')"/></td>
    </tr>
  </xsl:template>
</xsl:stylesheet>
