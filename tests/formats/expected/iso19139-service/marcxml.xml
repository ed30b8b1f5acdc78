<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nmm a22000007i 4500</leader>
  <controlfield tag="001">service-identifier</controlfield>
  <controlfield tag="003">z3950d</controlfield>
  <controlfield tag="005">20260304050607.0</controlfield>
  <controlfield tag="007">cr |||||||||||</controlfield>
  <controlfield tag="008">260304s2018    xx      o  | |      ||| d</controlfield>
  <datafield tag="034" ind1="0" ind2=" ">
    <subfield code="a">a</subfield>
    <subfield code="d">E0010000</subfield>
    <subfield code="e">E0020000</subfield>
    <subfield code="f">N0040000</subfield>
    <subfield code="g">N0030000</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">z3950d</subfield>
    <subfield code="c">z3950d</subfield>
  </datafield>
  <datafield tag="046" ind1=" " ind2=" ">
    <subfield code="k">2018-03-04</subfield>
    <subfield code="2">edtf</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Service title.</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Scale not given</subfield>
    <subfield code="c">(E 1°00ʹ00ʺ--E 2°00ʹ00ʺ/N 4°00ʹ00ʺ--N 3°00ʹ00ʺ).</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="c">2018-03-04</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 online resource</subfield></datafield>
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
  <datafield tag="700" ind1="0" ind2=" ">
    <subfield code="a">Owner person</subfield>
    <subfield code="e">owner</subfield>
  </datafield>
  <datafield tag="856" ind1="4" ind2=" ">
    <subfield code="u">https://example.org/operation</subfield>
    <subfield code="y">Operation link</subfield>
  </datafield>
</record>
