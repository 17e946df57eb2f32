<order xmlns="urn:orders">
  <line id="a" count="2" price="10"/>
  <line id="a" count="0" price="10"/>
  <line count="3" price="50"/>
</order>
