<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a2200000 c 4500</leader>
  <controlfield tag="001">marc-identifier</controlfield>
  <controlfield tag="003">Agency code</controlfield>
  <datafield tag="034" ind1=" " ind2=" ">
    <subfield code="d">W0044530</subfield>
    <subfield code="e">E001.5</subfield>
    <subfield code="f">+53.5</subfield>
    <subfield code="g">S0100736</subfield>
  </datafield>
  <datafield tag="100" ind1=" " ind2=" ">
    <subfield code="a">Main person,</subfield>
    <subfield code="d">1900</subfield>
  </datafield>
  <datafield tag="110" ind1=" " ind2=" "><subfield code="a">Main body</subfield></datafield>
  <datafield tag="245" ind1=" " ind2=" ">
    <subfield code="a">Title text :</subfield>
    <subfield code="b">subtitle text /</subfield>
    <subfield code="c">Responsibility text</subfield>
  </datafield>
  <datafield tag="246" ind1=" " ind2=" "><subfield code="a">Alternative title text</subfield></datafield>
  <datafield tag="250" ind1=" " ind2=" "><subfield code="a">Edition text</subfield></datafield>
  <datafield tag="260" ind1=" " ind2=" ">
    <subfield code="a">Place :</subfield>
    <subfield code="b">First publisher,</subfield>
    <subfield code="c">c1987.</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2=" ">
    <subfield code="b">Second publisher ;</subfield>
    <subfield code="c">[1992]</subfield>
  </datafield>
  <datafield tag="490" ind1=" " ind2=" "><subfield code="a">Series name</subfield></datafield>
  <datafield tag="506" ind1=" " ind2=" "><subfield code="a">Access constraint text</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Abstract text</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Use constraint text</subfield></datafield>
  <datafield tag="650" ind1=" " ind2=" "><subfield code="a">Controlled keyword</subfield></datafield>
  <datafield tag="651" ind1=" " ind2=" "><subfield code="a">Place keyword</subfield></datafield>
  <datafield tag="653" ind1=" " ind2=" "><subfield code="a">Free keyword</subfield></datafield>
  <datafield tag="700" ind1=" " ind2=" "><subfield code="a">Added person</subfield></datafield>
  <datafield tag="710" ind1=" " ind2=" "><subfield code="a">Added body</subfield></datafield>
  <datafield tag="856" ind1=" " ind2=" "><subfield code="u">https://example.org/link</subfield></datafield>
</record>
