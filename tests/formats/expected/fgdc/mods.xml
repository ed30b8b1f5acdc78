<mods xmlns="http://www.loc.gov/mods/v3" version="3.4">
  <titleInfo>
    <nonSort>A </nonSort>
    <title>title text</title>
  </titleInfo>
  <name type="corporate">
    <namePart>First originator</namePart>
    <role><roleTerm type="text">creator</roleTerm></role>
  </name>
  <name type="corporate">
    <namePart>Second originator</namePart>
    <role><roleTerm type="text">creator</roleTerm></role>
  </name>
  <name type="personal">
    <namePart>Contact person</namePart>
    <affiliation>Contact organisation</affiliation>
    <role><roleTerm type="text">point of contact</roleTerm></role>
  </name>
  <name type="personal">
    <namePart>Distributor person</namePart>
    <role><roleTerm type="text">distributor</roleTerm></role>
  </name>
  <typeOfResource>cartographic</typeOfResource>
  <genre>vector digital data</genre>
  <genre>dataset</genre>
  <originInfo>
    <place><placeTerm type="text">Publication place</placeTerm></place>
    <publisher>Publisher name</publisher>
    <dateIssued encoding="w3cdtf">2003-04-05</dateIssued>
    <edition>Edition text</edition>
    <frequency>As needed</frequency>
  </originInfo>
  <language><languageTerm type="code" authority="iso639-2b">eng</languageTerm></language>
  <physicalDescription>
    <form authority="marcform">electronic</form>
    <form>Format name</form>
  </physicalDescription>
  <abstract>Abstract text</abstract>
  <note displayLabel="Purpose">Purpose text</note>
  <note displayLabel="Lineage">Process description</note>
  <note displayLabel="Supplemental information">Supplemental text</note>
  <note displayLabel="Status">Planned</note>
  <subject authority="Theme thesaurus"><topic>First keyword</topic></subject>
  <subject authority="Theme thesaurus"><topic>Second keyword</topic></subject>
  <subject authority="Place thesaurus"><geographic>Place keyword</geographic></subject>
  <subject><temporal>Temporal keyword</temporal></subject>
  <subject>
    <temporal encoding="w3cdtf" point="start">1979-06-07</temporal>
    <temporal encoding="w3cdtf" point="end">1981-08-09</temporal>
  </subject>
  <subject>
    <cartographics>
      <scale>Scale 1:24,000</scale>
      <coordinates>(W 71°30ʹ00ʺ--W 70°15ʹ00ʺ/S 12°07ʹ30ʺ--S 13°45ʹ36ʺ)</coordinates>
    </cartographics>
  </subject>
  <relatedItem type="series"><titleInfo><title>Series name</title></titleInfo></relatedItem>
  <relatedItem><titleInfo><title>Related title</title></titleInfo></relatedItem>
  <location><url>https://example.org/citation</url></location>
  <location><url note="Format name">ftp://example.org/download</url></location>
  <accessCondition type="restriction on access">Access constraint text</accessCondition>
  <accessCondition type="use and reproduction">Use constraint text</accessCondition>
  <recordInfo>
    <recordContentSource>Metadata organisation</recordContentSource>
    <recordChangeDate encoding="w3cdtf">2011-12-13</recordChangeDate>
    <recordIdentifier>fgdc-file</recordIdentifier>
  </recordInfo>
</mods>
