<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nmm a22000007i 4500</leader>
  <controlfield tag="001">polder-view</controlfield>
  <controlfield tag="003">z3950d</controlfield>
  <controlfield tag="005">20260304050607.0</controlfield>
  <controlfield tag="007">cr |||||||||||</controlfield>
  <controlfield tag="008">210506s2020    xx      o  | |      ||| d</controlfield>
  <datafield tag="034" ind1="0" ind2=" ">
    <subfield code="a">a</subfield>
    <subfield code="d">E0040000</subfield>
    <subfield code="e">E0060000</subfield>
    <subfield code="f">N0530000</subfield>
    <subfield code="g">N0520000</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Loket voor kaarten</subfield>
    <subfield code="b">dut</subfield>
    <subfield code="c">z3950d</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Polders in beeld.</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Scale not given</subfield>
    <subfield code="c">(E 4°00ʹ00ʺ--E 6°00ʹ00ʺ/N 53°00ʹ00ʺ--N 52°00ʹ00ʺ).</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="1"><subfield code="c">2020-01-02</subfield></datafield>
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
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">A view of the polders.</subfield></datafield>
  <datafield tag="787" ind1="0" ind2=" "><subfield code="t">water-series</subfield></datafield>
  <datafield tag="856" ind1="7" ind2=" ">
    <subfield code="u">https://example.org/ows</subfield>
    <subfield code="y">GetCapabilities</subfield>
    <subfield code="2">OGC:WMS</subfield>
  </datafield>
</record>
