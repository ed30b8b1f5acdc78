<mods xmlns="http://www.loc.gov/mods/v3" version="3.4">
  <titleInfo><title>Firths</title></titleInfo>
  <name type="personal">
    <namePart>Roe, J. R.</namePart>
    <role><roleTerm type="text">creator</roleTerm></role>
  </name>
  <typeOfResource>cartographic</typeOfResource>
  <genre>nonGeographicDataset</genre>
  <originInfo><dateCreated encoding="w3cdtf">2001</dateCreated></originInfo>
  <physicalDescription><form authority="marcform">electronic</form></physicalDescription>
  <subject><topic>oceans</topic></subject>
  <subject><geographic>Forth</geographic></subject>
  <subject>
    <cartographics>
      <scale>Scale not given</scale>
      <coordinates>(W 4°00ʹ00ʺ--W 2°00ʹ00ʺ/N 56°00ʹ00ʺ--N 55°00ʹ00ʺ)</coordinates>
    </cartographics>
  </subject>
  <identifier type="isbn">978-0-306-40615-7</identifier>
  <identifier type="local">urn:isbn:978-0-306-40615-7</identifier>
  <location><url displayLabel="firths" note="OGC:WMS-http-get-capabilities">https://example.org/wms</url></location>
  <accessCondition type="use and reproduction">https://example.org/licence</accessCondition>
  <recordInfo><recordIdentifier>firths</recordIdentifier></recordInfo>
</mods>
