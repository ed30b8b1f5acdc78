<mods xmlns="http://www.loc.gov/mods/v3" version="3.4">
  <titleInfo><title>Title text : subtitle text</title></titleInfo>
  <titleInfo type="alternative"><title>Alternative title text</title></titleInfo>
  <name type="personal">
    <namePart>Main person, 1900</namePart>
    <role><roleTerm type="text">creator</roleTerm></role>
  </name>
  <name type="corporate">
    <namePart>Main body</namePart>
    <role><roleTerm type="text">creator</roleTerm></role>
  </name>
  <name type="personal">
    <namePart>Added person</namePart>
    <role><roleTerm type="text">creator</roleTerm></role>
  </name>
  <name type="corporate">
    <namePart>Added body</namePart>
    <role><roleTerm type="text">creator</roleTerm></role>
  </name>
  <typeOfResource>cartographic</typeOfResource>
  <genre>map</genre>
  <genre>dataset</genre>
  <originInfo>
    <place><placeTerm type="text">Place</placeTerm></place>
    <publisher>First publisher</publisher>
    <publisher>Second publisher</publisher>
    <dateIssued encoding="w3cdtf">1987</dateIssued>
    <dateIssued encoding="w3cdtf">1992</dateIssued>
    <edition>Edition text</edition>
  </originInfo>
  <physicalDescription><form authority="marcform">print</form></physicalDescription>
  <abstract>Abstract text</abstract>
  <subject><topic>Controlled keyword</topic></subject>
  <subject><topic>Free keyword</topic></subject>
  <subject><geographic>Place keyword</geographic></subject>
  <subject>
    <cartographics>
      <scale>Scale not given</scale>
      <coordinates>(W 4°45ʹ30ʺ--E 1°30ʹ00ʺ/N 53°30ʹ00ʺ--S 10°07ʹ36ʺ)</coordinates>
    </cartographics>
  </subject>
  <relatedItem type="series"><titleInfo><title>Series name</title></titleInfo></relatedItem>
  <location><url>https://example.org/link</url></location>
  <accessCondition type="restriction on access">Access constraint text</accessCondition>
  <accessCondition type="use and reproduction">Use constraint text</accessCondition>
  <recordInfo><recordIdentifier>marc-identifier</recordIdentifier></recordInfo>
</mods>
