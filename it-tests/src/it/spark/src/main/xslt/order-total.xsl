<xsl:stylesheet version="3.0" xmlns:xsl="http://www.w3.org/1999/XSL/Transform"
                xmlns:xs="http://www.w3.org/2001/XMLSchema" expand-text="yes">
  <xsl:output method="text"/>

  <xsl:template match="/order">{@id},{sum(line/(xs:integer(@count) * xs:decimal(@price)))}</xsl:template>
</xsl:stylesheet>
