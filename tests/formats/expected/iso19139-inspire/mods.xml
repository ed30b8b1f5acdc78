<mods xmlns="http://www.loc.gov/mods/v3" version="3.4">
  <titleInfo>
    <nonSort>De </nonSort>
    <title>polders</title>
  </titleInfo>
  <name type="personal">
    <namePart>Anna Visser</namePart>
    <role><roleTerm type="text">author</roleTerm></role>
  </name>
  <name type="corporate">
    <namePart>Waterschap Voorbeeld</namePart>
    <role><roleTerm type="text">custodian</roleTerm></role>
  </name>
  <name type="personal">
    <namePart>Piet Bos</namePart>
    <affiliation>Kaartwinkel</affiliation>
    <role><roleTerm type="text">distributor</roleTerm></role>
  </name>
  <typeOfResource>cartographic</typeOfResource>
  <genre>dataset</genre>
  <originInfo>
    <dateCreated encoding="w3cdtf">2001-02-03</dateCreated>
    <dateOther encoding="w3cdtf" type="lastRevision">2019-10</dateOther>
    <dateOther encoding="w3cdtf" type="expiry">2030</dateOther>
  </originInfo>
  <language><languageTerm type="code" authority="iso639-2b">dut</languageTerm></language>
  <physicalDescription>
    <form authority="marcform">electronic</form>
    <form>GeoPackage</form>
  </physicalDescription>
  <abstract>First paragraph, which is wrapped over two lines.

Second paragraph.</abstract>
  <note displayLabel="Lineage">Traced from air photographs.</note>
  <note displayLabel="Status">onGoing</note>
  <subject authority="INSPIRE themes"><topic>Hydrography</topic></subject>
  <subject><topic>inlandWaters</topic></subject>
  <subject><topic>Holocene peat</topic></subject>
  <subject><geographic>Holland</geographic></subject>
  <subject><temporal encoding="w3cdtf" point="start">1990-05-01</temporal></subject>
  <subject>
    <cartographics>
      <scale>Scale 1:10,000</scale>
      <coordinates>(E 4°00ʹ00ʺ--E 6°00ʹ00ʺ/N 53°00ʹ00ʺ--N 52°00ʹ00ʺ)</coordinates>
    </cartographics>
  </subject>
  <relatedItem><titleInfo><title>water-series</title></titleInfo></relatedItem>
  <identifier type="local">polders-1</identifier>
  <identifier type="doi">10.5555/Polders.1</identifier>
  <location><url displayLabel="polders" note="OGC:WMS">https://example.org/ows</url></location>
  <location><url displayLabel="water:polders" note="OGC:WFS">https://example.org/ows</url></location>
  <location><url note="GeoPackage; download">https://example.org/polders.gpkg</url></location>
  <accessCondition type="restriction on access">Open to all</accessCondition>
  <accessCondition type="use and reproduction">Attribution licence</accessCondition>
  <accessCondition type="use and reproduction">https://example.org/licence</accessCondition>
  <recordInfo>
    <recordContentSource>Loket voor kaarten</recordContentSource>
    <recordChangeDate encoding="w3cdtf">2021-05-06</recordChangeDate>
    <recordIdentifier>polders</recordIdentifier>
    <languageOfCataloging><languageTerm type="code" authority="iso639-2b">dut</languageTerm></languageOfCataloging>
  </recordInfo>
</mods>
