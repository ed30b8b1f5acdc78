<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a22000007i 4500</leader>
  <controlfield tag="001">swiss-identifier</controlfield>
  <controlfield tag="003">z3950d</controlfield>
  <controlfield tag="005">20260304050607.0</controlfield>
  <controlfield tag="006">m     s  c |      </controlfield>
  <controlfield tag="007">aj |||||</controlfield>
  <controlfield tag="007">cu |||||||||||</controlfield>
  <controlfield tag="008">200102nuuuuuuuuxx |||||| |  |s | ||||| d</controlfield>
  <datafield tag="034" ind1="0" ind2=" "><subfield code="a">a</subfield></datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">z3950d</subfield>
    <subfield code="b">ger</subfield>
    <subfield code="c">z3950d</subfield>
  </datafield>
  <datafield tag="046" ind1=" " ind2=" ">
    <subfield code="j">2009-08-07</subfield>
    <subfield code="2">edtf</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="a">German title.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2="1"><subfield code="a">French title</subfield></datafield>
  <datafield tag="246" ind1="3" ind2="1"><subfield code="a">Italian title</subfield></datafield>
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
  <datafield tag="518" ind1=" " ind2=" "><subfield code="a">Time period of content: 1999 to present</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">French abstract</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">German abstract</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">German keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">French keyword</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" ">
    <subfield code="a">Forename Surname</subfield>
    <subfield code="e">custodian</subfield>
  </datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">German office</subfield></datafield>
</record>
