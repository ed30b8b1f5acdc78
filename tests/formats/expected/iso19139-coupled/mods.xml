<mods xmlns="http://www.loc.gov/mods/v3" version="3.4">
  <titleInfo><title>Polders in beeld</title></titleInfo>
  <typeOfResource>cartographic</typeOfResource>
  <genre>service</genre>
  <originInfo><dateIssued encoding="w3cdtf">2020-01-02</dateIssued></originInfo>
  <physicalDescription><form authority="marcform">electronic</form></physicalDescription>
  <abstract>A view of the polders.</abstract>
  <subject>
    <cartographics>
      <scale>Scale not given</scale>
      <coordinates>(E 4°00ʹ00ʺ--E 6°00ʹ00ʺ/N 53°00ʹ00ʺ--N 52°00ʹ00ʺ)</coordinates>
    </cartographics>
  </subject>
  <relatedItem><titleInfo><title>water-series</title></titleInfo></relatedItem>
  <location><url displayLabel="GetCapabilities" note="OGC:WMS">https://example.org/ows</url></location>
  <recordInfo>
    <recordContentSource>Loket voor kaarten</recordContentSource>
    <recordChangeDate encoding="w3cdtf">2021-05-06</recordChangeDate>
    <recordIdentifier>polder-view</recordIdentifier>
    <languageOfCataloging><languageTerm type="code" authority="iso639-2b">dut</languageTerm></languageOfCataloging>
  </recordInfo>
</mods>
