<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a22000007c 4500</leader>
  <controlfield tag="001">fgdc-file</controlfield>
  <controlfield tag="008">111213s2003    xx |||||| |  |o | ||eng d</controlfield>
  <datafield tag="034" ind1="1" ind2=" ">
    <subfield code="a">a</subfield>
    <subfield code="b">24000</subfield>
    <subfield code="d">W0713000</subfield>
    <subfield code="e">W0701500</subfield>
    <subfield code="f">S0120730</subfield>
    <subfield code="g">S0134536</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="2"><subfield code="a">A title text</subfield></datafield>
  <datafield tag="250" ind1=" " ind2=" "><subfield code="a">Edition text</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Scale 1:24,000</subfield>
    <subfield code="c">(W 71°30ʹ00ʺ--W 70°15ʹ00ʺ/S 12°07ʹ30ʺ--S 13°45ʹ36ʺ)</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Publication place</subfield>
    <subfield code="b">Publisher name</subfield>
    <subfield code="c">2003-04-05</subfield>
  </datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">cartographic dataset</subfield>
    <subfield code="b">crd</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="a">Series name</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Purpose text</subfield></datafield>
  <datafield tag="506" ind1=" " ind2=" "><subfield code="a">Access constraint text</subfield></datafield>
  <datafield tag="516" ind1=" " ind2=" "><subfield code="a">Format name</subfield></datafield>
  <datafield tag="518" ind1=" " ind2=" "><subfield code="a">Time period of content: 1979-06-07 to 1981-08-09</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Abstract text</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Use constraint text</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">First keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Second keyword</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Place keyword</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">First originator</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Second originator</subfield></datafield>
  <datafield tag="856" ind1="4" ind2=" "><subfield code="u">https://example.org/citation</subfield></datafield>
  <datafield tag="856" ind1=" " ind2=" "><subfield code="u">ftp://example.org/download</subfield></datafield>
</record>
