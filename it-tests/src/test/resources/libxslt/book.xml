<book id="kiln" lang="en">
  <bookinfo>
    <title>The Kiln Book</title>
    <copyright><year>2024</year><year>2025</year><holder>The Pottery</holder></copyright>
    <legalnotice id="notice"><para>Fire at your own risk.</para></legalnotice>
  </bookinfo>
  <preface id="preface"><title>Preface</title><para>Start with <xref linkend="firing"/>.</para></preface>
  <part>
    <title>Practice</title>
    <chapter id="firing">
      <title>Firing</title>
      <para>Powders <indexterm><primary>powder</primary></indexterm>bond below their melting point.<footnote>
        <para>At 1 200 °C, for most clays — and not above.</para></footnote></para>
      <sect1 id="loading">
        <title>Loading</title>
        <orderedlist><listitem><para>Dry it.</para></listitem><listitem><para>Stack it.</para></listitem></orderedlist>
        <programlisting>if (t &lt; 1200) {
    heat();
}</programlisting>
      </sect1>
      <sect1>
        <title>Cooling</title>
        <indexterm><primary>cooling</primary><secondary>slow</secondary></indexterm>
        <table id="rates">
          <title>Rates</title>
          <tgroup cols="2">
            <thead><row><entry>Stage</entry><entry>Hours</entry></row></thead>
            <tbody><row><entry>Red</entry><entry>4</entry></row><row><entry>Dark</entry><entry>12</entry></row></tbody>
          </tgroup>
        </table>
        <mediaobject>
          <imageobject><imagedata fileref="kiln.png"/></imageobject>
          <textobject><para>A kiln with its door open.</para></textobject>
        </mediaobject>
      </sect1>
    </chapter>
  </part>
  <appendix><?dbhtml dir="extra" filename="faults.html"?>
    <title>Faults</title>
    <warning><para>See <xref linkend="rates"/> and <link linkend="loading">loading</link>.</para></warning>
  </appendix>
  <glossary><glossentry><glossterm>Bisque</glossterm><glossdef><para>Fired once.</para></glossdef></glossentry></glossary>
  <index/>
</book>
