<mods xmlns="http://www.loc.gov/mods/v3" version="3.4">
  <titleInfo><title>Valley survey. Sheet 12, North part : land use</title></titleInfo>
  <name type="personal">
    <namePart>Roe, Jane, 1901-1980</namePart>
    <role><roleTerm type="text">creator</roleTerm></role>
  </name>
  <name type="corporate">
    <namePart>Valley Survey. Map Division</namePart>
    <role><roleTerm type="text">creator</roleTerm></role>
  </name>
  <typeOfResource>cartographic</typeOfResource>
  <genre>Topographic maps</genre>
  <genre>map</genre>
  <genre>dataset</genre>
  <originInfo>
    <place><placeTerm type="text">Amherst, Mass.</placeTerm></place>
    <publisher>Valley Press</publisher>
    <dateIssued encoding="w3cdtf">1979</dateIssued>
  </originInfo>
  <language><languageTerm type="code" authority="iso639-2b">eng</languageTerm></language>
  <language><languageTerm type="code" authority="iso639-2b">fre</languageTerm></language>
  <physicalDescription><form authority="marcform">print</form></physicalDescription>
  <abstract>First paragraph.

Second paragraph.</abstract>
  <subject authority="LCSH"><topic>Land use</topic></subject>
  <subject authority="LCSH"><geographic>Massachusetts</geographic></subject>
  <subject authority="LCSH"><geographic>Amherst (Mass.)</geographic></subject>
  <subject authority="LCSH"><temporal>20th century</temporal></subject>
  <subject>
    <temporal encoding="w3cdtf" point="start">1970</temporal>
    <temporal encoding="w3cdtf" point="end">1978</temporal>
  </subject>
  <subject>
    <cartographics>
      <scale>Scale 1:24,000</scale>
      <coordinates>(W 72°30ʹ00ʺ--W 72°22ʹ30ʺ/N 42°22ʹ30ʺ--N 42°15ʹ00ʺ)</coordinates>
    </cartographics>
  </subject>
  <classification authority="ddc">912.744</classification>
  <identifier type="isbn">0-306-40615-2</identifier>
  <identifier type="issn">0378-5955</identifier>
  <identifier type="lccn">79690001</identifier>
  <identifier type="doi">10.5555/sheet.12</identifier>
  <location><url displayLabel="Scanned copy" note="image/tiff">https://example.org/12.tif</url></location>
  <recordInfo>
    <recordChangeDate encoding="w3cdtf">2020-01-02</recordChangeDate>
    <recordIdentifier>sheet-12</recordIdentifier>
  </recordInfo>
</mods>
