<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Tithe maps of Kent</title>
  <originat>Benchmark Map Library</originat>
  <abstract>
    Parish maps with the owner, occupier and land use of each field, transcribed from the
    apportionments.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>18380101</begdate>
    <endstat edstat="known"/>
    <enddate>18511231</enddate>
    <frequpdt frequency="never"/>
  </capture>
  <present presentation="image"/>
  <access accrestrict="legal"/>
  <usecon>&cpy; Benchmark Map Library. For research and teaching only.</usecon>
  <keywords>historical maps</keywords>
  <keywords>land use</keywords>
  <keywords>agriculture</keywords>
  <keywords>parishes</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>542000</westext>
        <eastext>641000</eastext>
        <northext>179000</northext>
        <southext>116000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>Kent</adminext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>About 1:2376</spatdet>
  <media mediatype="paper"/>
  <media mediatype="optical"/>
  <dataform>JPEG</dataform>
  <dataform>CSV</dataform>
  <supplier>
    <cname>Benchmark Map Library</cname>
    <postaddr>14 Trig Point Row, London</postaddr>
    <postcode>WC1 9ZZ</postcode>
    <telno>020 7946 0606</telno>
    <faxno>020 7946 0609</faxno>
    <email>maps@benchmarklibrary.example.org</email>
    <webaddr>https://benchmarklibrary.example.org/</webaddr>
  </supplier>
  <update>20030909</update>
  <sample>https://benchmarklibrary.example.org/samples/kent-tithe-maps.png</sample>
</NGDFDiscoveryMetadata>
