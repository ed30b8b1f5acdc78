<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a22000007i 4500</leader>
  <controlfield tag="001">fgdc-empty-file</controlfield>
  <controlfield tag="003">z3950d</controlfield>
  <controlfield tag="005">20260304050607.0</controlfield>
  <controlfield tag="006">m     s  c |      </controlfield>
  <controlfield tag="007">aj |||||</controlfield>
  <controlfield tag="007">cu |||||||||||</controlfield>
  <controlfield tag="008">260304nuuuuuuuuxx |||||| |  |s | ||||| d</controlfield>
  <datafield tag="034" ind1="0" ind2=" "><subfield code="a">a</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">z3950d</subfield>
    <subfield code="c">z3950d</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="a">fgdc-empty-file.</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" "><subfield code="a">Scale not given.</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 data set</subfield></datafield>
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
    <subfield code="a">unspecified</subfield>
    <subfield code="b">zu</subfield>
    <subfield code="2">rdacarrier</subfield>
  </datafield>
</record>
