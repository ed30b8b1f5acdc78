<?xml version="1.0" encoding="UTF-8"?>
<marc:collection xmlns:marc="http://www.loc.gov/MARC21/slim">
  <marc:record><marc:leader>00000nem a2200000 a 4500</marc:leader><marc:controlfield tag="001">fen-1</marc:controlfield><marc:datafield tag="245" ind1="0" ind2="0"><marc:subfield code="a">Fens, sheet 1</marc:subfield></marc:datafield><marc:datafield tag="999" ind1=" " ind2=" "><marc:subfield code="z">Local shelf</marc:subfield></marc:datafield></marc:record>
  <!-- <marc:record> in a comment -->
  <marc:record><marc:leader>00000nem a2200000 a 4500</marc:leader><marc:controlfield tag="001">fen-2</marc:controlfield><marc:datafield tag="245" ind1="0" ind2="0"><marc:subfield code="a">Fens, sheet 2</marc:subfield></marc:datafield><marc:datafield tag="999" ind1=" " ind2=" "><marc:subfield code="z">Local shelf</marc:subfield></marc:datafield></marc:record>
</marc:collection>
