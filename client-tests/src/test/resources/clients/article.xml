<article xmlns="http://docbook.org/ns/docbook" version="5.0">
  <title>Firing Ceramics</title>
  <section>
    <title>Powder</title>
    <para>Press it first, and then see <xref linkend="heat"/>.</para>
  </section>
  <include xmlns="http://www.w3.org/2001/XInclude" href="heat.xml"/>
</article>
