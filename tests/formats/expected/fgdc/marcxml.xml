<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a22000007i 4500</leader>
  <controlfield tag="001">fgdc-file</controlfield>
  <controlfield tag="003">z3950d</controlfield>
  <controlfield tag="005">20260304050607.0</controlfield>
  <controlfield tag="006">m     o  c |      </controlfield>
  <controlfield tag="007">aj |||||</controlfield>
  <controlfield tag="007">cr |||||||||||</controlfield>
  <controlfield tag="008">111213s2003    xx |||||| |  |o | ||eng d</controlfield>
  <datafield tag="034" ind1="1" ind2=" ">
    <subfield code="a">a</subfield>
    <subfield code="b">24000</subfield>
    <subfield code="d">W0713000</subfield>
    <subfield code="e">W0701500</subfield>
    <subfield code="f">S0120730</subfield>
    <subfield code="g">S0134536</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Metadata organisation</subfield>
    <subfield code="c">z3950d</subfield>
  </datafield>
  <datafield tag="045" ind1="2" ind2=" ">
    <subfield code="b">d19790607</subfield>
    <subfield code="b">d19810809</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="2"><subfield code="a">A title text.</subfield></datafield>
  <datafield tag="250" ind1=" " ind2=" "><subfield code="a">Edition text</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Scale 1:24,000</subfield>
    <subfield code="c">(W 71°30ʹ00ʺ--W 70°15ʹ00ʺ/S 12°07ʹ30ʺ--S 13°45ʹ36ʺ).</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="a">Publication place :</subfield>
    <subfield code="b">Publisher name,</subfield>
    <subfield code="c">2003-04-05</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="2"><subfield code="b">Distributor person</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 online resource</subfield></datafield>
  <datafield tag="310" ind1=" " ind2=" "><subfield code="a">As needed</subfield></datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">cartographic dataset</subfield>
    <subfield code="b">crd</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="337" ind1=" " ind2=" ">
    <subfield code="a">computer</subfield>
    <subfield code="b">c</subfield>
    <subfield code="2">rdamedia</subfield>
  </datafield>
  <datafield tag="338" ind1=" " ind2=" ">
    <subfield code="a">online resource</subfield>
    <subfield code="b">cr</subfield>
    <subfield code="2">rdacarrier</subfield>
  </datafield>
  <datafield tag="342" ind1="0" ind2="0"><subfield code="a">Geographic system</subfield></datafield>
  <datafield tag="342" ind1="0" ind2="1"><subfield code="a">Projected system</subfield></datafield>
  <datafield tag="342" ind1="0" ind2="2"><subfield code="a">Grid name</subfield></datafield>
  <datafield tag="342" ind1="0" ind2="1"><subfield code="a">Projection name</subfield></datafield>
  <datafield tag="342" ind1="0" ind2="5"><subfield code="a">Datum name</subfield></datafield>
  <datafield tag="352" ind1=" " ind2=" "><subfield code="a">Vector</subfield></datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="a">Series name</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Purpose text</subfield></datafield>
  <datafield tag="506" ind1=" " ind2=" "><subfield code="a">Access constraint text</subfield></datafield>
  <datafield tag="516" ind1=" " ind2=" "><subfield code="a">Format name</subfield></datafield>
  <datafield tag="518" ind1=" " ind2=" "><subfield code="a">Time period of content: 1979-06-07 to 1981-08-09</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Abstract text</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Use constraint text</subfield></datafield>
  <datafield tag="567" ind1=" " ind2=" "><subfield code="a">Process description</subfield></datafield>
  <datafield tag="648" ind1=" " ind2="4"><subfield code="a">Temporal keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">First keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Second keyword</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Place keyword</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" ">
    <subfield code="a">Contact person</subfield>
    <subfield code="e">point of contact</subfield>
  </datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">First originator</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Second originator</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" ">
    <subfield code="a">Contact organisation</subfield>
    <subfield code="e">point of contact</subfield>
  </datafield>
  <datafield tag="787" ind1="0" ind2=" "><subfield code="t">Related title</subfield></datafield>
  <datafield tag="856" ind1="4" ind2=" "><subfield code="u">https://example.org/citation</subfield></datafield>
  <datafield tag="856" ind1="1" ind2=" ">
    <subfield code="u">ftp://example.org/download</subfield>
    <subfield code="q">Format name</subfield>
  </datafield>
</record>
