<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nmm a22000007i 4500</leader>
  <controlfield tag="001">firths</controlfield>
  <controlfield tag="003">z3950d</controlfield>
  <controlfield tag="005">20260304050607.0</controlfield>
  <controlfield tag="007">cr |||||||||||</controlfield>
  <controlfield tag="008">260304s2001    xx      o  | |      ||| d</controlfield>
  <datafield tag="020" ind1=" " ind2=" "><subfield code="a">9780306406157</subfield></datafield>
  <datafield tag="024" ind1="8" ind2=" "><subfield code="a">urn:isbn:978-0-306-40615-7</subfield></datafield>
  <datafield tag="034" ind1="0" ind2=" ">
    <subfield code="a">a</subfield>
    <subfield code="d">W0040000</subfield>
    <subfield code="e">W0020000</subfield>
    <subfield code="f">N0560000</subfield>
    <subfield code="g">N0550000</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">z3950d</subfield>
    <subfield code="c">z3950d</subfield>
  </datafield>
  <datafield tag="046" ind1=" " ind2=" ">
    <subfield code="k">2001</subfield>
    <subfield code="2">edtf</subfield>
  </datafield>
  <datafield tag="100" ind1="1" ind2=" "><subfield code="a">Roe, J. R.</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="0"><subfield code="a">Firths.</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Scale not given</subfield>
    <subfield code="c">(W 4°00ʹ00ʺ--W 2°00ʹ00ʺ/N 56°00ʹ00ʺ--N 55°00ʹ00ʺ).</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="c">2001</subfield></datafield>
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
  <datafield tag="342" ind1="0" ind2="1"><subfield code="a">urn:ogc:def:crs:EPSG::WGS 84 (EPSG:4326)</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">https://example.org/licence</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" ">
    <subfield code="a">Licence</subfield>
    <subfield code="u">https://example.org/licence</subfield>
  </datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">oceans</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Forth</subfield></datafield>
  <datafield tag="856" ind1="7" ind2=" ">
    <subfield code="u">https://example.org/wms</subfield>
    <subfield code="y">firths</subfield>
    <subfield code="z">As a map</subfield>
    <subfield code="2">OGC:WMS-http-get-capabilities</subfield>
  </datafield>
</record>
