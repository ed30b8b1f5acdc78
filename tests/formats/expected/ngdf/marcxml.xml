<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a22000007i 4500</leader>
  <controlfield tag="001">ngdf-file</controlfield>
  <controlfield tag="003">z3950d</controlfield>
  <controlfield tag="005">20260304050607.0</controlfield>
  <controlfield tag="006">m     q  c |      </controlfield>
  <controlfield tag="007">aj |||||</controlfield>
  <controlfield tag="007">co |||||||||||</controlfield>
  <controlfield tag="008">161102nuuuuuuuuxx |||||| |  |q | ||||| d</controlfield>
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
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">z3950d</subfield>
    <subfield code="c">z3950d</subfield>
  </datafield>
  <datafield tag="045" ind1="2" ind2=" ">
    <subfield code="b">d19880203</subfield>
    <subfield code="b">d199104</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="4"><subfield code="a">The title text &amp; Môn.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Alternative title text</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Scale not given</subfield>
    <subfield code="c">(W 4°45ʹ00ʺ--E 1°30ʹ00ʺ/N 53°30ʹ00ʺ--N 51°07ʹ30ʺ).</subfield>
  </datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Scale not given</subfield>
    <subfield code="c">(W 6°00ʹ00ʺ--W 5°00ʹ00ʺ/N 55°00ʹ00ʺ--N 54°00ʹ00ʺ).</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="2"><subfield code="b">Supplier name</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 computer disc</subfield></datafield>
  <datafield tag="310" ind1=" " ind2=" "><subfield code="a">monthly</subfield></datafield>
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
    <subfield code="a">computer disc</subfield>
    <subfield code="b">cd</subfield>
    <subfield code="2">rdacarrier</subfield>
  </datafield>
  <datafield tag="342" ind1="0" ind2="1"><subfield code="a">Reference system text</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Level of spatial detail: Spatial detail text</subfield></datafield>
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
  <datafield tag="787" ind1="0" ind2=" "><subfield code="t">Associated dataset</subfield></datafield>
  <datafield tag="856" ind1="4" ind2="2">
    <subfield code="3">information</subfield>
    <subfield code="u">https://example.org/supplier</subfield>
    <subfield code="y">Supplier</subfield>
  </datafield>
</record>
