<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a22000007c 4500</leader>
  <controlfield tag="001">iso-identifier</controlfield>
  <controlfield tag="008">211011s2013    xx |||||| |  |o | ||fre d</controlfield>
  <datafield tag="034" ind1="1" ind2=" ">
    <subfield code="a">a</subfield>
    <subfield code="b">50000</subfield>
    <subfield code="d">E0053000</subfield>
    <subfield code="e">E0101500</subfield>
    <subfield code="f">N0475230</subfield>
    <subfield code="g">N0454500</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Title text</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Alternative title text</subfield></datafield>
  <datafield tag="250" ind1=" " ind2=" "><subfield code="a">Edition text</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Scale 1:50,000</subfield>
    <subfield code="c">(E 5°30ʹ00ʺ--E 10°15ʹ00ʺ/N 47°52ʹ30ʺ--N 45°45ʹ00ʺ)</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="b">Publisher person</subfield>
    <subfield code="c">2013-04</subfield>
  </datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">cartographic dataset</subfield>
    <subfield code="b">crd</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="a">Series name</subfield></datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="a">Collective title</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Purpose text</subfield></datafield>
  <datafield tag="506" ind1=" " ind2=" "><subfield code="a">copyright</subfield></datafield>
  <datafield tag="506" ind1=" " ind2=" "><subfield code="a">Other constraint text</subfield></datafield>
  <datafield tag="516" ind1=" " ind2=" "><subfield code="a">Resource format</subfield></datafield>
  <datafield tag="516" ind1=" " ind2=" "><subfield code="a">Distribution format</subfield></datafield>
  <datafield tag="516" ind1=" " ind2=" "><subfield code="a">Distributor format</subfield></datafield>
  <datafield tag="518" ind1=" " ind2=" "><subfield code="a">Time period of content: 1965-07-08 to 2000-02</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Abstract text</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Use limitation text</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">patent pending</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">First keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Second keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">inland waters</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">environment</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Place keyword</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Place code</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Originator organisation</subfield></datafield>
  <datafield tag="856" ind1="4" ind2=" "><subfield code="u">https://example.org/dataset</subfield></datafield>
  <datafield tag="856" ind1="4" ind2=" ">
    <subfield code="u">https://example.org/distributor</subfield>
    <subfield code="y">Distributor link</subfield>
  </datafield>
  <datafield tag="856" ind1="4" ind2=" ">
    <subfield code="u">https://example.org/download</subfield>
    <subfield code="y">Download link</subfield>
  </datafield>
</record>
