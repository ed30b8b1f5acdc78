<?xml version="1.0" encoding="UTF-8"?>
<!-- An invented map and publisher, of a real place. -->
<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a2200000 i 4500</leader>
  <controlfield tag="001">gower-sheet</controlfield>
  <datafield tag="034" ind1="1" ind2=" ">
    <subfield code="a">a</subfield><subfield code="b">25000</subfield>
    <subfield code="d">W0042000</subfield><subfield code="e">W0035800</subfield>
    <subfield code="f">N0513900</subfield><subfield code="g">N0513200</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="4"><subfield code="a">The footpaths of Gower</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="b">Cockle Bay Map Press</subfield><subfield code="c">1962</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 map</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="0"><subfield code="a">Trails</subfield></datafield>
</record>
