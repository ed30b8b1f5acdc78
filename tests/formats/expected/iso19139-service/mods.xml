<mods xmlns="http://www.loc.gov/mods/v3" version="3.4">
  <titleInfo><title>Service title</title></titleInfo>
  <name type="personal">
    <namePart>Owner person</namePart>
    <role><roleTerm type="text">owner</roleTerm></role>
  </name>
  <typeOfResource>cartographic</typeOfResource>
  <genre>service</genre>
  <originInfo><dateCreated encoding="w3cdtf">2018-03-04</dateCreated></originInfo>
  <physicalDescription><form authority="marcform">electronic</form></physicalDescription>
  <subject>
    <cartographics>
      <scale>Scale not given</scale>
      <coordinates>(E 1°00ʹ00ʺ--E 2°00ʹ00ʺ/N 4°00ʹ00ʺ--N 3°00ʹ00ʺ)</coordinates>
    </cartographics>
  </subject>
  <location><url displayLabel="Operation link">https://example.org/operation</url></location>
  <recordInfo><recordIdentifier>service-identifier</recordIdentifier></recordInfo>
</mods>
