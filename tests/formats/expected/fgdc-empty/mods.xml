<mods xmlns="http://www.loc.gov/mods/v3" version="3.4">
  <titleInfo><title>fgdc-empty-file</title></titleInfo>
  <typeOfResource>cartographic</typeOfResource>
  <genre>dataset</genre>
  <physicalDescription><form authority="marcform">electronic</form></physicalDescription>
  <recordInfo><recordIdentifier>fgdc-empty-file</recordIdentifier></recordInfo>
</mods>
