<record xmlns="http://www.loc.gov/MARC21/slim">
  <leader>00000nem a22000007i 4500</leader>
  <controlfield tag="001">iso-identifier</controlfield>
  <controlfield tag="003">z3950d</controlfield>
  <controlfield tag="005">20260304050607.0</controlfield>
  <controlfield tag="006">m     o  c |      </controlfield>
  <controlfield tag="007">aj |||||</controlfield>
  <controlfield tag="007">cr |||||||||||</controlfield>
  <controlfield tag="008">211011s2013    xx |||||| |  |o | ||fre d</controlfield>
  <datafield tag="034" ind1="1" ind2=" ">
    <subfield code="a">a</subfield>
    <subfield code="b">50000</subfield>
    <subfield code="d">E0053000</subfield>
    <subfield code="e">E0101500</subfield>
    <subfield code="f">N0475230</subfield>
    <subfield code="g">N0454500</subfield>
  </datafield>
  <datafield tag="040" ind1=" " ind2=" ">
    <subfield code="a">Metadata organisation</subfield>
    <subfield code="c">z3950d</subfield>
  </datafield>
  <datafield tag="046" ind1=" " ind2=" ">
    <subfield code="k">2011</subfield>
    <subfield code="2">edtf</subfield>
  </datafield>
  <datafield tag="046" ind1=" " ind2=" ">
    <subfield code="j">2015-06-07</subfield>
    <subfield code="2">edtf</subfield>
  </datafield>
  <datafield tag="245" ind1="0" ind2="0"><subfield code="a">Title text.</subfield></datafield>
  <datafield tag="246" ind1="3" ind2=" "><subfield code="a">Alternative title text</subfield></datafield>
  <datafield tag="250" ind1=" " ind2=" "><subfield code="a">Edition text</subfield></datafield>
  <datafield tag="255" ind1=" " ind2=" ">
    <subfield code="a">Scale 1:50,000</subfield>
    <subfield code="c">(E 5°30ʹ00ʺ--E 10°15ʹ00ʺ/N 47°52ʹ30ʺ--N 45°45ʹ00ʺ).</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="0"><subfield code="c">2011</subfield></datafield>
  <datafield tag="264" ind1=" " ind2="1">
    <subfield code="b">Publisher person,</subfield>
    <subfield code="c">2013-04</subfield>
  </datafield>
  <datafield tag="264" ind1=" " ind2="2"><subfield code="b">Distributor organisation</subfield></datafield>
  <datafield tag="300" ind1=" " ind2=" "><subfield code="a">1 online resource</subfield></datafield>
  <datafield tag="310" ind1=" " ind2=" "><subfield code="a">notPlanned</subfield></datafield>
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
  <datafield tag="342" ind1="0" ind2="1"><subfield code="a">Reference system code</subfield></datafield>
  <datafield tag="352" ind1=" " ind2=" "><subfield code="a">Text table</subfield></datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="a">Series name</subfield></datafield>
  <datafield tag="490" ind1="0" ind2=" "><subfield code="a">Collective title</subfield></datafield>
  <datafield tag="500" ind1=" " ind2=" "><subfield code="a">Purpose text</subfield></datafield>
  <datafield tag="506" ind1=" " ind2=" "><subfield code="a">copyright</subfield></datafield>
  <datafield tag="516" ind1=" " ind2=" "><subfield code="a">Resource format</subfield></datafield>
  <datafield tag="516" ind1=" " ind2=" "><subfield code="a">Distribution format</subfield></datafield>
  <datafield tag="516" ind1=" " ind2=" "><subfield code="a">Distributor format</subfield></datafield>
  <datafield tag="518" ind1=" " ind2=" "><subfield code="a">Time period of content: 1998-02 to 2000-02</subfield></datafield>
  <datafield tag="518" ind1=" " ind2=" "><subfield code="a">Time period of content: 1965-07-08</subfield></datafield>
  <datafield tag="520" ind1=" " ind2=" "><subfield code="a">Abstract text</subfield></datafield>
  <datafield tag="522" ind1=" " ind2=" "><subfield code="a">Extent description</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Use limitation text</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">Other constraint text</subfield></datafield>
  <datafield tag="540" ind1=" " ind2=" "><subfield code="a">patent pending</subfield></datafield>
  <datafield tag="567" ind1=" " ind2=" "><subfield code="a">Lineage statement</subfield></datafield>
  <datafield tag="567" ind1=" " ind2=" "><subfield code="a">Process description</subfield></datafield>
  <datafield tag="648" ind1=" " ind2="4"><subfield code="a">Temporal keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">First keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">Second keyword</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">inlandWaters</subfield></datafield>
  <datafield tag="650" ind1=" " ind2="4"><subfield code="a">environment</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Place keyword</subfield></datafield>
  <datafield tag="651" ind1=" " ind2="4"><subfield code="a">Place code</subfield></datafield>
  <datafield tag="700" ind1="0" ind2=" ">
    <subfield code="a">Contact person</subfield>
    <subfield code="e">point of contact</subfield>
  </datafield>
  <datafield tag="710" ind1="2" ind2=" "><subfield code="a">Originator organisation</subfield></datafield>
  <datafield tag="710" ind1="2" ind2=" ">
    <subfield code="a">Contact organisation</subfield>
    <subfield code="e">point of contact</subfield>
  </datafield>
  <datafield tag="787" ind1="0" ind2=" "><subfield code="t">Parent identifier</subfield></datafield>
  <datafield tag="787" ind1="0" ind2=" "><subfield code="t">Related title</subfield></datafield>
  <datafield tag="856" ind1="4" ind2=" "><subfield code="u">https://example.org/dataset</subfield></datafield>
  <datafield tag="856" ind1="4" ind2=" ">
    <subfield code="u">https://example.org/download</subfield>
    <subfield code="y">Download link</subfield>
  </datafield>
  <datafield tag="856" ind1="4" ind2=" ">
    <subfield code="u">https://example.org/distributor</subfield>
    <subfield code="y">Distributor link</subfield>
  </datafield>
</record>
