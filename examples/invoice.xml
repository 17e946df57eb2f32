<?xml version="1.0" encoding="UTF-8"?>
<invoice number="2041" currency="EUR">
  <line item="Bronze powder, 1 kg" quantity="12" price="38.50"/>
  <line item="Graphite die" quantity="2" price="410.00"/>
  <line item="Argon, 10 l" quantity="3" price="64.90"/>
</invoice>
