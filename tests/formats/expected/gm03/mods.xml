<mods xmlns="http://www.loc.gov/mods/v3" version="3.4">
  <titleInfo><title>German title</title></titleInfo>
  <titleInfo type="translated"><title>French title</title></titleInfo>
  <titleInfo type="alternative"><title>Alternative title text</title></titleInfo>
  <name type="personal">
    <namePart>Forename Surname</namePart>
    <affiliation>German office</affiliation>
    <role><roleTerm type="text">custodian</roleTerm></role>
  </name>
  <name type="personal">
    <namePart>Person with no role</namePart>
    <role><roleTerm type="text">point of contact</roleTerm></role>
  </name>
  <typeOfResource>cartographic</typeOfResource>
  <genre>series</genre>
  <originInfo>
    <dateCreated encoding="w3cdtf">2014-03-02</dateCreated>
    <edition>Edition text</edition>
    <frequency>continual</frequency>
  </originInfo>
  <language><languageTerm type="code" authority="iso639-2b">ger</languageTerm></language>
  <physicalDescription>
    <form authority="marcform">electronic</form>
    <form>Format name</form>
  </physicalDescription>
  <abstract>German abstract</abstract>
  <abstract>French abstract</abstract>
  <note displayLabel="Purpose">Purpose text</note>
  <note displayLabel="Lineage">German lineage</note>
  <note displayLabel="Lineage">French lineage</note>
  <note displayLabel="Supplemental information">Supplemental text</note>
  <note displayLabel="Status">required</note>
  <subject><topic>Theme keyword</topic></subject>
  <subject><topic>planningCadastre</topic></subject>
  <subject><topic>planningCadastre_Planning</topic></subject>
  <subject><geographic>Place keyword</geographic></subject>
  <subject><geographic>Place code</geographic></subject>
  <subject><temporal>Temporal keyword</temporal></subject>
  <subject>
    <temporal encoding="w3cdtf" point="start">2001-02-03</temporal>
    <temporal encoding="w3cdtf" point="end">2004-05-06</temporal>
  </subject>
  <subject>
    <cartographics>
      <scale>Scale not given</scale>
      <coordinates>(E 7°07ʹ30ʺ--E 9°45ʹ00ʺ/N 47°30ʹ00ʺ--N 46°15ʹ00ʺ)</coordinates>
    </cartographics>
  </subject>
  <relatedItem type="series"><titleInfo><title>Collective title</title></titleInfo></relatedItem>
  <location><url>https://example.org/dataset</url></location>
  <location><url displayLabel="Download link">https://example.org/download</url></location>
  <accessCondition type="restriction on access">Other constraint text</accessCondition>
  <accessCondition type="restriction on access">license</accessCondition>
  <accessCondition type="use and reproduction">Use limitation text</accessCondition>
  <recordInfo>
    <recordContentSource>Metadata organisation</recordContentSource>
    <recordChangeDate encoding="w3cdtf">2019-05-06</recordChangeDate>
    <recordIdentifier>gm03-identifier</recordIdentifier>
  </recordInfo>
</mods>
