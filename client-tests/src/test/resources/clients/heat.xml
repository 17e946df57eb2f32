<section xmlns="http://docbook.org/ns/docbook" xml:id="heat">
  <title>Heat</title>
  <table>
    <title>Temperatures</title>
    <tgroup cols="2">
      <tbody>
        <row><entry>Alumina</entry><entry>1600</entry></row>
      </tbody>
    </tgroup>
  </table>
</section>
