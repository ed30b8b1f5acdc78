<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a22000007i 4500</leader>
  <controlfield tag="001">gm03-identifier</controlfield>
  <controlfield tag="003">z3950d</controlfield>
  <controlfield tag="005">20260304050607.0</controlfield>
  <controlfield tag="006">m     o  c |      </controlfield>
  <controlfield tag="007">aj |||||</controlfield>
  <controlfield tag="007">cr |||||||||||</controlfield>
  <controlfield tag="008">190506s2014    xx |||||| |  |o | ||ger d</controlfield>
  <datafield tag="034" ind1="0" ind2=" ">
    <subfield code="a">a</subfield>
    <subfield code="d">E0070730</subfield>
    <subfield code="e">E0094500</subfield>
    <subfield code="f">N0473000</subfield>
    <subfield code="g">N0461500</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Metadata organisation</subfield>
    <subfield code="c">z3950d</subfield>
  </datafield>
  <datafield tag="045" ind1="2" ind2=" ">
    <subfield code="b">d20010203</subfield>
    <subfield code="b">d20040506</subfield>
  </datafield>
  <datafield tag="046" ind1=" " ind2=" ">
    <subfield code="k">2014-03-02</subfield>
    <subfield code="2">edtf</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="a">German title.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2="1"><subfield code="a">French title</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Alternative title text</subfield></datafield>
  <datafield tag="250" ind1=" " ind2=" "><subfield code="a">Edition text</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Scale not given</subfield>
    <subfield code="c">(E 7°07ʹ30ʺ--E 9°45ʹ00ʺ/N 47°30ʹ00ʺ--N 46°15ʹ00ʺ).</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="c">2014-03-02</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 online resource</subfield></datafield>
  <datafield tag="310" ind1=" " ind2=" "><subfield code="a">continual</subfield></datafield>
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
  <datafield tag="342" ind1="0" ind2="1"><subfield code="a">Reference system code</subfield></datafield>
  <datafield tag="352" ind1=" " ind2=" "><subfield code="a">Vector</subfield></datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="a">Collective title</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Purpose text</subfield></datafield>
  <datafield tag="506" ind1=" " ind2=" "><subfield code="a">Other constraint text</subfield></datafield>
  <datafield tag="506" ind1=" " ind2=" "><subfield code="a">license</subfield></datafield>
  <datafield tag="516" ind1=" " ind2=" "><subfield code="a">Format name</subfield></datafield>
  <datafield tag="518" ind1=" " ind2=" "><subfield code="a">Time period of content: 2001-02-03 to 2004-05-06</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">German abstract</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">French abstract</subfield></datafield>
  <datafield tag="522" ind1=" " ind2=" "><subfield code="a">Extent description</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Use limitation text</subfield></datafield>
  <datafield tag="567" ind1=" " ind2=" "><subfield code="a">German lineage</subfield></datafield>
  <datafield tag="648" ind1=" " ind2="4"><subfield code="a">Temporal keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Theme keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">planningCadastre</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">planningCadastre_Planning</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Place keyword</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Place code</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" ">
    <subfield code="a">Forename Surname</subfield>
    <subfield code="e">custodian</subfield>
  </datafield>
  <datafield tag="700" ind1="0" ind2=" ">
    <subfield code="a">Person with no role</subfield>
    <subfield code="e">point of contact</subfield>
  </datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">German office</subfield></datafield>
  <datafield tag="856" ind1="4" ind2=" "><subfield code="u">https://example.org/dataset</subfield></datafield>
  <datafield tag="856" ind1="4" ind2=" ">
    <subfield code="u">https://example.org/download</subfield>
    <subfield code="y">Download link</subfield>
  </datafield>
</record>
