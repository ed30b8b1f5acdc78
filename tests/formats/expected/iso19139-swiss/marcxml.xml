<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a22000007c 4500</leader>
  <controlfield tag="001">swiss-identifier</controlfield>
  <controlfield tag="008">200102s2009    xx |||||| |  |o | ||||| d</controlfield>
  <datafield tag="034" ind1="0" ind2=" "><subfield code="a">a</subfield></datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="a">German title</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" "><subfield code="a">Scale not given</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="c">2009-08-07</subfield></datafield>
  <datafield tag="336" ind1=" " ind2=" ">
    <subfield code="a">cartographic dataset</subfield>
    <subfield code="b">crd</subfield>
    <subfield code="2">rdacontent</subfield>
  </datafield>
  <datafield tag="518" ind1=" " ind2=" "><subfield code="a">Time period of content: 1999 to present</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">French abstract</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">German abstract</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">German keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">French keyword</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">German office</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">French office</subfield></datafield>
</record>
