<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Victorian railways of Great Britain</title>
  <originat>Benchmark Map Library</originat>
  <abstract>
    Every railway line and station open to passengers during Victoria's reign, with its company and
    its dates of opening and closure.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>18370101</begdate>
    <endstat edstat="known"/>
    <enddate>19011231</enddate>
    <frequpdt frequency="never"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Benchmark Map Library. Free to use with acknowledgement.</usecon>
  <keywords>railways</keywords>
  <keywords>transport</keywords>
  <keywords>historical maps</keywords>
  <keywords>industrial heritage</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>130</westext>
        <eastext>660</eastext>
        <northext>975</northext>
        <southext>10</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <natext natextent="scotland"/>
      <natext natextent="wales"/>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>1:63360</spatdet>
  <media mediatype="online"/>
  <dataform>Shapefile</dataform>
  <dataform>GeoPackage</dataform>
  <supplier>
    <cname>Benchmark Map Library</cname>
    <postaddr>14 Trig Point Row, London</postaddr>
    <postcode>WC1 9ZZ</postcode>
    <telno>020 7946 0606</telno>
    <faxno>020 7946 0609</faxno>
    <email>maps@benchmarklibrary.example.org</email>
    <webaddr>https://benchmarklibrary.example.org/</webaddr>
  </supplier>
  <update>20111003</update>
</NGDFDiscoveryMetadata>
