<schema xmlns="http://purl.oclc.org/dsdl/schematron" queryBinding="xslt3">
  <ns prefix="o" uri="urn:orders"/>
  <ns prefix="xs" uri="http://www.w3.org/2001/XMLSchema"/>
  <let name="limit" value="100"/>
  <pattern id="lines">
    <rule abstract="true" id="identified"><assert test="@id" id="has-id">A <name/> needs an id.</assert></rule>
    <rule context="o:line">
      <extends rule="identified"/>
      <let name="total" value="@count * @price"/>
      <assert test="@count castable as xs:positiveInteger" id="count" diagnostics="found">The count is not positive.</assert>
      <report test="$total gt $limit" id="dear" role="warning">The line costs <value-of select="$total"/>.</report>
    </rule>
  </pattern>
  <pattern abstract="true" id="unique">
    <rule context="$parent"><assert test="count($key) eq count(distinct-values($key))">Keys repeat.</assert></rule>
  </pattern>
  <pattern is-a="unique" id="unique-lines"><param name="parent" value="o:order"/><param name="key" value="o:line/@id"/></pattern>
  <diagnostics><diagnostic id="found">It is <value-of select="@count"/>.</diagnostic></diagnostics>
</schema>
