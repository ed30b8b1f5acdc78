<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a22000007c 4500</leader>
  <controlfield tag="001">marc-identifier</controlfield>
  <controlfield tag="008">000101s1987    xx |||||| |  |o | ||||| d</controlfield>
  <datafield tag="034" ind1="0" ind2=" ">
    <subfield code="a">a</subfield>
    <subfield code="d">W0044530</subfield>
    <subfield code="e">E0013000</subfield>
    <subfield code="f">N0533000</subfield>
    <subfield code="g">S0100736</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Title text : subtitle text</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Alternative title text</subfield></datafield>
  <datafield tag="250" ind1=" " ind2=" "><subfield code="a">Edition text</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Scale not given</subfield>
    <subfield code="c">(W 4°45ʹ30ʺ--E 1°30ʹ00ʺ/N 53°30ʹ00ʺ--S 10°07ʹ36ʺ)</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="b">First publisher</subfield>
    <subfield code="c">1987</subfield>
  </datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">cartographic dataset</subfield>
    <subfield code="b">crd</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="a">Series name</subfield></datafield>
  <datafield tag="506" ind1=" " ind2=" "><subfield code="a">Access constraint text</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Abstract text</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Use constraint text</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Controlled keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Free keyword</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Place keyword</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Main person</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Main body</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Added person</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Added body</subfield></datafield>
  <datafield tag="856" ind1="4" ind2=" "><subfield code="u">https://example.org/link</subfield></datafield>
</record>
