<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Town plans of Edinburgh, 1765 to 1893</title>
  <originat>Benchmark Map Library</originat>
  <abstract>
    Eleven engraved plans that show the New Town being built, scanned and fitted to modern
    coordinates. Prints cost &lbs;12.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>17650101</begdate>
    <endstat edstat="known"/>
    <enddate>18931231</enddate>
    <frequpdt frequency="never"/>
  </capture>
  <present presentation="image"/>
  <access accrestrict="financial"/>
  <usecon>&cpy; Benchmark Map Library. Supplied under a paid licence.</usecon>
  <keywords>historical maps</keywords>
  <keywords>towns</keywords>
  <keywords>buildings</keywords>
  <keywords>heritage</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>322000</westext>
        <eastext>329000</eastext>
        <northext>677500</northext>
        <southext>671000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="scotland"/>
      <adminext>City of Edinburgh</adminext>
      <pcodeext>EH1</pcodeext>
      <pcodeext>EH2</pcodeext>
      <pcodeext>EH3</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>1:1056 to 1:7200</spatdet>
  <media mediatype="paper"/>
  <media mediatype="online"/>
  <dataform>GeoTIFF</dataform>
  <dataform>JPEG</dataform>
  <supplier>
    <cname>Benchmark Map Library</cname>
    <postaddr>14 Trig Point Row, London</postaddr>
    <postcode>WC1 9ZZ</postcode>
    <telno>020 7946 0606</telno>
    <faxno>020 7946 0609</faxno>
    <email>maps@benchmarklibrary.example.org</email>
    <webaddr>https://benchmarklibrary.example.org/</webaddr>
  </supplier>
  <update>20060522</update>
  <sample>https://benchmarklibrary.example.org/samples/edinburgh-town-plans.png</sample>
</NGDFDiscoveryMetadata>
