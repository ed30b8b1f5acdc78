<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nmm a22000007i 4500</leader>
  <controlfield tag="001">dc-identifier</controlfield>
  <controlfield tag="003">z3950d</controlfield>
  <controlfield tag="005">20260304050607.0</controlfield>
  <controlfield tag="007">cr |||||||||||</controlfield>
  <controlfield tag="008">120708s2003    xx      o  | |      wel d</controlfield>
  <datafield tag="034" ind1="0" ind2=" ">
    <subfield code="a">a</subfield>
    <subfield code="d">E1700000</subfield>
    <subfield code="e">W1751500</subfield>
    <subfield code="f">N0000000</subfield>
    <subfield code="g">S0203000</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">z3950d</subfield>
    <subfield code="c">z3950d</subfield>
  </datafield>
  <datafield tag="046" ind1=" " ind2=" ">
    <subfield code="k">2000-05-06</subfield>
    <subfield code="2">edtf</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="3"><subfield code="a">An untranslated title.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2="1"><subfield code="a">Second title</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Alternative title text</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Scale not given</subfield>
    <subfield code="c">(E 170°00ʹ00ʺ--W 175°15ʹ00ʺ/N 0°00ʹ00ʺ--S 20°30ʹ00ʺ).</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="c">2000-05-06</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="b">Publisher name,</subfield>
    <subfield code="c">2003-04</subfield>
  </datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 online resource</subfield></datafield>
  <datafield tag="310" ind1=" " ind2=" "><subfield code="a">Periodicity text</subfield></datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">computer dataset</subfield>
    <subfield code="b">cod</subfield>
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
  <datafield tag="342" ind1="0" ind2="0"><subfield code="a">urn:ogc:def:crs:EPSG::4326</subfield></datafield>
  <datafield tag="506" ind1=" " ind2=" "><subfield code="a">Access rights text</subfield></datafield>
  <datafield tag="516" ind1=" " ind2=" "><subfield code="a">Format name</subfield></datafield>
  <datafield tag="518" ind1=" " ind2=" "><subfield code="a">Time period of content: 1961</subfield></datafield>
  <datafield tag="518" ind1=" " ind2=" "><subfield code="a">Time period of content: 1975-03</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Abstract text</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Description text</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Rights text</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Licence text</subfield></datafield>
  <datafield tag="567" ind1=" " ind2=" "><subfield code="a">Source text</subfield></datafield>
  <datafield tag="648" ind1=" " ind2="4"><subfield code="a">Period name</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">First keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Second keyword</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Place name</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Creator name</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" ">
    <subfield code="a">Contributor name</subfield>
    <subfield code="e">contributor</subfield>
  </datafield>
  <datafield tag="787" ind1="0" ind2=" "><subfield code="t">Relation text</subfield></datafield>
  <datafield tag="787" ind1="0" ind2=" "><subfield code="t">Parent text</subfield></datafield>
  <datafield tag="856" ind1="4" ind2=" "><subfield code="u">https://example.org/identifier</subfield></datafield>
  <datafield tag="856" ind1="4" ind2=" ">
    <subfield code="u">https://example.org/reference</subfield>
    <subfield code="y">Reference label</subfield>
  </datafield>
</record>
