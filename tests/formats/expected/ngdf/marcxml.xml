<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a22000007c 4500</leader>
  <controlfield tag="001">ngdf-file</controlfield>
  <controlfield tag="008">161102nuuuuuuuuxx |||||| |  |o | ||||| d</controlfield>
  <datafield tag="034" ind1="0" ind2=" ">
    <subfield code="a">a</subfield>
    <subfield code="d">W0044500</subfield>
    <subfield code="e">E0013000</subfield>
    <subfield code="f">N0533000</subfield>
    <subfield code="g">N0510730</subfield>
  </datafield>
  <datafield tag="034" ind1="0" ind2=" ">
    <subfield code="a">a</subfield>
    <subfield code="d">W0060000</subfield>
    <subfield code="e">W0050000</subfield>
    <subfield code="f">N0550000</subfield>
    <subfield code="g">N0540000</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="4"><subfield code="a">The title text &amp; Môn</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Alternative title text</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Spatial detail text</subfield>
    <subfield code="c">(W 4°45ʹ00ʺ--E 1°30ʹ00ʺ/N 53°30ʹ00ʺ--N 51°07ʹ30ʺ)</subfield>
  </datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Spatial detail text</subfield>
    <subfield code="c">(W 6°00ʹ00ʺ--W 5°00ʹ00ʺ/N 55°00ʹ00ʺ--N 54°00ʹ00ʺ)</subfield>
  </datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">cartographic dataset</subfield>
    <subfield code="b">crd</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="506" ind1=" " ind2=" "><subfield code="a">financial</subfield></datafield>
  <datafield tag="516" ind1=" " ind2=" "><subfield code="a">Format name</subfield></datafield>
  <datafield tag="518" ind1=" " ind2=" "><subfield code="a">Time period of content: 1988-02-03 to 1991-04</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Abstract text, which is long enough to be wrapped in an outline of seventy-two columns.</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Use constraint text</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">First keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Second keyword</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Northern Ireland</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Administrative area</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Postcode district</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">First originator</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Second originator</subfield></datafield>
  <datafield tag="856" ind1="4" ind2=" ">
    <subfield code="u">https://example.org/supplier</subfield>
    <subfield code="y">Supplier</subfield>
  </datafield>
</record>
