<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Seabird colonies of Shetland and Orkney</title>
  <originat>Thistle Uplands Research Trust</originat>
  <abstract>
    Counts of breeding puffins, gannets, kittiwakes and fulmars at every cliff colony, made from
    boats each June.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19690101</begdate>
    <endstat edstat="known"/>
    <enddate>20211231</enddate>
    <frequpdt frequency="quinquennially"/>
  </capture>
  <present presentation="numeric"/>
  <access accrestrict="legal"/>
  <usecon>&cpy; Thistle Uplands Research Trust. For research and teaching only.</usecon>
  <keywords>birds</keywords>
  <keywords>coast</keywords>
  <keywords>wildlife</keywords>
  <keywords>monitoring</keywords>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec>
        <westext>-2.15</westext>
        <eastext>-0.72</eastext>
        <northext>60.87</northext>
        <southext>59.5</southext>
      </boundrec>
      <boundrec>
        <westext>-3.45</westext>
        <eastext>-2.37</eastext>
        <northext>59.4</northext>
        <southext>58.67</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="scotland"/>
      <adminext>Shetland Islands</adminext>
      <adminext>Orkney Islands</adminext>
      <pcodeext>ZE1</pcodeext>
      <pcodeext>ZE2</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>Latitude and longitude (WGS 84)</spatrefsys>
  <spatdet>Colony</spatdet>
  <media mediatype="online"/>
  <dataform>CSV</dataform>
  <supplier>
    <cname>Thistle Uplands Research Trust</cname>
    <postaddr>The Old Bothy, Inverness</postaddr>
    <postcode>IV1 9ZZ</postcode>
    <telno>01632 960404</telno>
    <email>office@thistleuplands.example.org</email>
    <webaddr>https://thistleuplands.example.org/</webaddr>
  </supplier>
  <update>20220110</update>
</NGDFDiscoveryMetadata>
