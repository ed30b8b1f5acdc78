<mods xmlns="http://www.loc.gov/mods/v3" version="3.4">
  <titleInfo>
    <nonSort>An </nonSort>
    <title>untranslated title</title>
  </titleInfo>
  <titleInfo type="translated"><title>Second title</title></titleInfo>
  <titleInfo type="alternative"><title>Alternative title text</title></titleInfo>
  <name type="corporate">
    <namePart>Creator name</namePart>
    <role><roleTerm type="text">creator</roleTerm></role>
  </name>
  <name type="corporate">
    <namePart>Contributor name</namePart>
    <role><roleTerm type="text">contributor</roleTerm></role>
  </name>
  <typeOfResource>cartographic</typeOfResource>
  <genre>http://purl.org/dc/dcmitype/Service</genre>
  <genre>Second type</genre>
  <originInfo>
    <publisher>Publisher name</publisher>
    <dateIssued encoding="w3cdtf">2003-04</dateIssued>
    <dateCreated encoding="w3cdtf">2000-05-06</dateCreated>
    <frequency>Periodicity text</frequency>
  </originInfo>
  <language><languageTerm type="code" authority="iso639-2b">wel</languageTerm></language>
  <physicalDescription>
    <form authority="marcform">electronic</form>
    <form>Format name</form>
  </physicalDescription>
  <abstract>Abstract text</abstract>
  <abstract>Description text</abstract>
  <note displayLabel="Lineage">Source text</note>
  <subject authority="urn:example:thesaurus"><topic>First keyword</topic></subject>
  <subject><topic>Second keyword</topic></subject>
  <subject><geographic>Place name</geographic></subject>
  <subject><temporal>Period name</temporal></subject>
  <subject><temporal encoding="w3cdtf">1961</temporal></subject>
  <subject><temporal encoding="w3cdtf">1975-03</temporal></subject>
  <subject>
    <cartographics>
      <scale>Scale not given</scale>
      <coordinates>(E 170°00ʹ00ʺ--W 175°15ʹ00ʺ/N 0°00ʹ00ʺ--S 20°30ʹ00ʺ)</coordinates>
    </cartographics>
  </subject>
  <relatedItem><titleInfo><title>Relation text</title></titleInfo></relatedItem>
  <relatedItem><titleInfo><title>Parent text</title></titleInfo></relatedItem>
  <location><url>https://example.org/identifier</url></location>
  <location><url displayLabel="Reference label">https://example.org/reference</url></location>
  <accessCondition type="restriction on access">Access rights text</accessCondition>
  <accessCondition type="use and reproduction">Rights text</accessCondition>
  <accessCondition type="use and reproduction">Licence text</accessCondition>
  <recordInfo>
    <recordChangeDate encoding="w3cdtf">2012-07-08</recordChangeDate>
    <recordIdentifier>dc-identifier</recordIdentifier>
  </recordInfo>
</mods>
