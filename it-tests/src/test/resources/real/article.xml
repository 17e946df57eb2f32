<article xmlns="http://docbook.org/ns/docbook" version="5.1" xml:lang="en">
  <info><title>Sintering</title></info>
  <section xml:id="powder">
    <title>Powder</title>
    <para>Heat binds <emphasis>grains</emphasis>.<footnote><para>They do not melt.</para></footnote> See <xref linkend="heat"/>.</para>
    <orderedlist>
      <listitem><para>Press.</para></listitem>
      <listitem><para>Fire.</para></listitem>
    </orderedlist>
    <programlisting>press(powder)
fire(1200)</programlisting>
  </section>
  <section>
    <title>Heat</title>
    <table xml:id="heat">
      <title>Stages</title>
      <tgroup cols="2">
        <thead><row><entry>Stage</entry><entry>Hours</entry></row></thead>
        <tbody>
          <row><entry morerows="1">Firing</entry><entry>2</entry></row>
          <row><entry>3</entry></row>
        </tbody>
      </tgroup>
    </table>
  </section>
</article>
