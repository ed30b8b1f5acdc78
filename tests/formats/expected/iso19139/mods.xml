<mods xmlns="http://www.loc.gov/mods/v3" version="3.4">
  <titleInfo><title>Title text</title></titleInfo>
  <titleInfo type="alternative"><title>Alternative title text</title></titleInfo>
  <name type="corporate">
    <namePart>Originator organisation</namePart>
    <role><roleTerm type="text">creator</roleTerm></role>
  </name>
  <name type="personal">
    <namePart>Contact person</namePart>
    <affiliation>Contact organisation</affiliation>
    <role><roleTerm type="text">point of contact</roleTerm></role>
  </name>
  <name type="corporate">
    <namePart>Distributor organisation</namePart>
    <role><roleTerm type="text">distributor</roleTerm></role>
  </name>
  <typeOfResource>cartographic</typeOfResource>
  <genre>mapDigital</genre>
  <genre>series</genre>
  <originInfo>
    <publisher>Publisher person</publisher>
    <dateModified encoding="w3cdtf">2015-06-07</dateModified>
    <dateCreated encoding="w3cdtf">2011</dateCreated>
    <dateIssued encoding="w3cdtf">2013-04</dateIssued>
    <edition>Edition text</edition>
    <frequency>notPlanned</frequency>
  </originInfo>
  <language><languageTerm type="code" authority="iso639-2b">fre</languageTerm></language>
  <physicalDescription>
    <form authority="marcform">electronic</form>
    <form>Resource format</form>
    <form>Distribution format</form>
    <form>Distributor format</form>
  </physicalDescription>
  <abstract>Abstract text</abstract>
  <note displayLabel="Purpose">Purpose text</note>
  <note displayLabel="Lineage">Lineage statement</note>
  <note displayLabel="Lineage">Process description</note>
  <note displayLabel="Supplemental information">Supplemental text</note>
  <note displayLabel="Status">underDevelopment</note>
  <subject authority="Theme thesaurus"><topic>First keyword</topic></subject>
  <subject authority="Theme thesaurus"><topic>Second keyword</topic></subject>
  <subject><topic>inlandWaters</topic></subject>
  <subject><topic>environment</topic></subject>
  <subject authority="Place thesaurus"><geographic>Place keyword</geographic></subject>
  <subject><geographic>Place code</geographic></subject>
  <subject authority="Temporal thesaurus"><temporal>Temporal keyword</temporal></subject>
  <subject>
    <temporal encoding="w3cdtf" point="start">1998-02</temporal>
    <temporal encoding="w3cdtf" point="end">2000-02</temporal>
  </subject>
  <subject><temporal encoding="w3cdtf">1965-07-08</temporal></subject>
  <subject>
    <cartographics>
      <scale>Scale 1:50,000</scale>
      <coordinates>(E 5°30ʹ00ʺ--E 10°15ʹ00ʺ/N 47°52ʹ30ʺ--N 45°45ʹ00ʺ)</coordinates>
    </cartographics>
  </subject>
  <relatedItem type="series"><titleInfo><title>Series name</title></titleInfo></relatedItem>
  <relatedItem type="series"><titleInfo><title>Collective title</title></titleInfo></relatedItem>
  <relatedItem><titleInfo><title>Parent identifier</title></titleInfo></relatedItem>
  <relatedItem><titleInfo><title>Related title</title></titleInfo></relatedItem>
  <location><url>https://example.org/dataset</url></location>
  <location><url displayLabel="Download link">https://example.org/download</url></location>
  <location><url displayLabel="Distributor link">https://example.org/distributor</url></location>
  <accessCondition type="restriction on access">copyright</accessCondition>
  <accessCondition type="use and reproduction">Use limitation text</accessCondition>
  <accessCondition type="use and reproduction">Other constraint text</accessCondition>
  <accessCondition type="use and reproduction">patentPending</accessCondition>
  <recordInfo>
    <recordContentSource>Metadata organisation</recordContentSource>
    <recordChangeDate encoding="w3cdtf">2021-10-11</recordChangeDate>
    <recordIdentifier>iso-identifier</recordIdentifier>
  </recordInfo>
</mods>
