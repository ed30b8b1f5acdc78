<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Peat depth in the Flow Country</title>
  <originat>Thistle Uplands Research Trust</originat>
  <abstract>
    Depth of blanket bog at 31,000 probed points in Caithness and Sutherland, with the carbon stored
    in the soil and the drains blocked so far.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>20160101</begdate>
    <endstat edstat="known"/>
    <enddate>20221231</enddate>
    <frequpdt frequency="triennially"/>
  </capture>
  <present presentation="numeric"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Thistle Uplands Research Trust. Free to use with acknowledgement.</usecon>
  <keywords>peat</keywords>
  <keywords>soil</keywords>
  <keywords>carbon</keywords>
  <keywords>wetlands</keywords>
  <keywords>habitats</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>250000</westext>
        <eastext>330000</eastext>
        <northext>965000</northext>
        <southext>915000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="scotland"/>
      <adminext>Highland</adminext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>Points on a 100 m grid</spatdet>
  <media mediatype="online"/>
  <dataform>GeoPackage</dataform>
  <dataform>CSV</dataform>
  <supplier>
    <cname>Thistle Uplands Research Trust</cname>
    <postaddr>The Old Bothy, Inverness</postaddr>
    <postcode>IV1 9ZZ</postcode>
    <telno>01632 960404</telno>
    <email>office@thistleuplands.example.org</email>
    <webaddr>https://thistleuplands.example.org/</webaddr>
  </supplier>
  <update>20230307</update>
</NGDFDiscoveryMetadata>
