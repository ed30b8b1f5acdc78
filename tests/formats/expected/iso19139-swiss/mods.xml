<mods xmlns="http://www.loc.gov/mods/v3" version="3.4">
  <titleInfo><title>German title</title></titleInfo>
  <titleInfo type="translated"><title>French title</title></titleInfo>
  <titleInfo type="translated"><title>Italian title</title></titleInfo>
  <name type="personal">
    <namePart>Forename Surname</namePart>
    <affiliation>German office</affiliation>
    <role><roleTerm type="text">custodian</roleTerm></role>
  </name>
  <typeOfResource>cartographic</typeOfResource>
  <genre>dataset</genre>
  <originInfo><dateModified encoding="w3cdtf">2009-08-07</dateModified></originInfo>
  <physicalDescription><form authority="marcform">electronic</form></physicalDescription>
  <abstract>French abstract</abstract>
  <abstract>German abstract</abstract>
  <note displayLabel="Status">historicalArchive</note>
  <subject><topic>German keyword</topic></subject>
  <subject><topic>French keyword</topic></subject>
  <subject><temporal encoding="w3cdtf" point="start">1999</temporal></subject>
  <recordInfo>
    <recordChangeDate encoding="w3cdtf">2020-01-02</recordChangeDate>
    <recordIdentifier>swiss-identifier</recordIdentifier>
    <languageOfCataloging><languageTerm type="code" authority="iso639-2b">ger</languageTerm></languageOfCataloging>
  </recordInfo>
</mods>
