<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a22000007c 4500</leader>
  <controlfield tag="001">fgdc-empty-file</controlfield>
  <controlfield tag="008">000101nuuuuuuuuxx |||||| |  |o | ||||| d</controlfield>
  <datafield tag="034" ind1="0" ind2=" "><subfield code="a">a</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="a">fgdc-empty-file</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" "><subfield code="a">Scale not given</subfield></datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">cartographic dataset</subfield>
    <subfield code="b">crd</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
</record>
