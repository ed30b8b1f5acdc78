<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a22000007i 4500</leader>
  <controlfield tag="001">polders</controlfield>
  <controlfield tag="003">z3950d</controlfield>
  <controlfield tag="005">20260304050607.0</controlfield>
  <controlfield tag="006">m     o  c |      </controlfield>
  <controlfield tag="007">aj |||||</controlfield>
  <controlfield tag="007">cr |||||||||||</controlfield>
  <controlfield tag="008">210506s2001    xx |||||| |  |o | ||dut d</controlfield>
  <datafield tag="024" ind1="7" ind2=" ">
    <subfield code="a">10.5555/Polders.1</subfield>
    <subfield code="2">doi</subfield>
  </datafield>
  <datafield tag="024" ind1="8" ind2=" "><subfield code="a">polders-1</subfield></datafield>
  <datafield tag="034" ind1="1" ind2="0">
    <subfield code="a">a</subfield>
    <subfield code="b">10000</subfield>
    <subfield code="d">E0040000</subfield>
    <subfield code="e">E0060000</subfield>
    <subfield code="f">N0530000</subfield>
    <subfield code="g">N0520000</subfield>
    <subfield code="s">+052.000000</subfield>
    <subfield code="t">+004.000000</subfield>
    <subfield code="s">+052.000000</subfield>
    <subfield code="t">+006.000000</subfield>
    <subfield code="s">+053.000000</subfield>
    <subfield code="t">+004.000000</subfield>
    <subfield code="s">+052.000000</subfield>
    <subfield code="t">+004.000000</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Loket voor kaarten</subfield>
    <subfield code="b">dut</subfield>
    <subfield code="c">z3950d</subfield>
  </datafield>
  <datafield tag="046" ind1=" " ind2=" ">
    <subfield code="k">2001-02-03</subfield>
    <subfield code="2">edtf</subfield>
  </datafield>
  <datafield tag="046" ind1=" " ind2=" ">
    <subfield code="j">2019-10</subfield>
    <subfield code="2">edtf</subfield>
  </datafield>
  <datafield tag="100" ind1="0" ind2=" "><subfield code="a">Anna Visser</subfield></datafield>
  <datafield tag="245" ind1="1" ind2="3"><subfield code="a">De polders.</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Scale 1:10,000</subfield>
    <subfield code="c">(E 4°00ʹ00ʺ--E 6°00ʹ00ʺ/N 53°00ʹ00ʺ--N 52°00ʹ00ʺ).</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="c">2001-02-03</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="2"><subfield code="b">Kaartwinkel</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 online resource</subfield></datafield>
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
    <subfield code="a">online resource</subfield>
    <subfield code="b">cr</subfield>
    <subfield code="2">rdacarrier</subfield>
  </datafield>
  <datafield tag="506" ind1=" " ind2=" "><subfield code="a">Open to all</subfield></datafield>
  <datafield tag="516" ind1=" " ind2=" "><subfield code="a">GeoPackage</subfield></datafield>
  <datafield tag="518" ind1=" " ind2=" "><subfield code="a">Time period of content: 1990-05-01 to present</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">First paragraph, which is wrapped over two lines.</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Second paragraph.</subfield></datafield>
  <datafield tag="522" ind1=" " ind2=" "><subfield code="a">The low land</subfield></datafield>
  <datafield tag="522" ind1=" " ind2=" "><subfield code="a">And its dykes</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Attribution licence</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" ">
    <subfield code="a">Licence</subfield>
    <subfield code="u">https://example.org/licence</subfield>
  </datafield>
  <datafield tag="567" ind1=" " ind2=" "><subfield code="a">Traced from air photographs.</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Hydrography</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">inlandWaters</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Holocene peat</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Holland</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" ">
    <subfield code="a">Waterschap Voorbeeld</subfield>
    <subfield code="e">custodian</subfield>
  </datafield>
  <datafield tag="787" ind1="0" ind2=" "><subfield code="t">water-series</subfield></datafield>
  <datafield tag="856" ind1="7" ind2=" ">
    <subfield code="u">https://example.org/ows</subfield>
    <subfield code="y">polders</subfield>
    <subfield code="2">OGC:WMS</subfield>
  </datafield>
  <datafield tag="856" ind1="7" ind2=" ">
    <subfield code="u">https://example.org/ows</subfield>
    <subfield code="y">water:polders</subfield>
    <subfield code="2">OGC:WFS</subfield>
  </datafield>
  <datafield tag="856" ind1="4" ind2="0">
    <subfield code="3">download</subfield>
    <subfield code="u">https://example.org/polders.gpkg</subfield>
    <subfield code="q">GeoPackage</subfield>
    <subfield code="z">All of it</subfield>
  </datafield>
</record>
