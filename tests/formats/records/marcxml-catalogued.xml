<record xmlns="http://www.loc.gov/MARC21/slim">
<leader>00000cem a2200000 a 4500</leader>
<controlfield tag="001">sheet-12</controlfield>
<controlfield tag="005">20200102030405.0</controlfield>
<controlfield tag="008">800506s1979    mau       a     0   eng d</controlfield>
<datafield tag="010" ind1=" " ind2=" "><subfield code="a">  79690001</subfield></datafield>
<datafield tag="020" ind1=" " ind2=" "><subfield code="a">0-306-40615-2 (folded)</subfield></datafield>
<datafield tag="022" ind1=" " ind2=" "><subfield code="a">0378-5955</subfield></datafield>
<datafield tag="024" ind1="7" ind2=" "><subfield code="a">10.5555/sheet.12</subfield><subfield code="2">doi</subfield></datafield>
<datafield tag="034" ind1="1" ind2=" "><subfield code="a">a</subfield><subfield code="b">24000</subfield><subfield code="d">-072.500000</subfield><subfield code="e">-072.375000</subfield><subfield code="f">+042.375000</subfield><subfield code="g">+042.250000</subfield></datafield>
<datafield tag="041" ind1=" " ind2=" "><subfield code="a">engfre</subfield></datafield>
<datafield tag="045" ind1="2" ind2=" "><subfield code="b">d1970</subfield><subfield code="b">d1978</subfield></datafield>
<datafield tag="082" ind1="0" ind2="4"><subfield code="a">912.744</subfield></datafield>
<datafield tag="100" ind1="1" ind2=" "><subfield code="a">Roe, Jane,</subfield><subfield code="d">1901-1980,</subfield><subfield code="e">cartographer.</subfield></datafield>
<datafield tag="222" ind1=" " ind2="0"><subfield code="a">Valley maps</subfield></datafield>
<datafield tag="240" ind1="1" ind2="0"><subfield code="a">Valley survey</subfield></datafield>
<datafield tag="245" ind1="1" ind2="0"><subfield code="a">Valley survey.</subfield><subfield code="n">Sheet 12,</subfield><subfield code="p">North part</subfield><subfield code="h">[cartographic material] :</subfield><subfield code="b">land use /</subfield><subfield code="c">Jane Roe.</subfield></datafield>
<datafield tag="255" ind1=" " ind2=" "><subfield code="a">Scale 1:24,000</subfield><subfield code="c">(W 72°30ʹ--W 72°22ʹ30ʺ/N 42°22ʹ30ʺ--N 42°15ʹ).</subfield></datafield>
<datafield tag="260" ind1=" " ind2=" "><subfield code="a">Amherst, Mass. :</subfield><subfield code="b">Valley Press,</subfield><subfield code="c">[1979?]</subfield></datafield>
<datafield tag="520" ind1=" " ind2=" "><subfield code="a">First paragraph.</subfield></datafield>
<datafield tag="520" ind1=" " ind2=" "><subfield code="a">Second paragraph.</subfield></datafield>
<datafield tag="650" ind1=" " ind2="0"><subfield code="a">Land use</subfield><subfield code="z">Massachusetts</subfield><subfield code="y">20th century</subfield><subfield code="v">Maps.</subfield></datafield>
<datafield tag="651" ind1=" " ind2="0"><subfield code="a">Amherst (Mass.)</subfield><subfield code="v">Maps.</subfield></datafield>
<datafield tag="655" ind1=" " ind2="7"><subfield code="a">Topographic maps.</subfield><subfield code="2">lcgft</subfield></datafield>
<datafield tag="710" ind1="2" ind2=" "><subfield code="a">Valley Survey.</subfield><subfield code="b">Map Division.</subfield></datafield>
<datafield tag="711" ind1="2" ind2=" "><subfield code="a">Valley Conference</subfield></datafield>
<datafield tag="852" ind1=" " ind2=" "><subfield code="a">Town Library</subfield></datafield>
<datafield tag="856" ind1="4" ind2="1"><subfield code="3">Scanned copy</subfield><subfield code="u">https://example.org/12.tif</subfield><subfield code="q">image/tiff</subfield></datafield>
</record>
