<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Wetlands around Lough Neagh</title>
  <originat>Six Loughs Environmental Records</originat>
  <abstract>
    Reed beds, fen and wet grassland on the shores of the lough, with the land that lies under flood
    water in a wet winter. Given on the Irish Grid.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19960101</begdate>
    <endstat edstat="known"/>
    <enddate>19991231</enddate>
    <frequpdt frequency="irregular"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Six Loughs Environmental Records. Free to use with acknowledgement.</usecon>
  <keywords>wetlands</keywords>
  <keywords>lakes</keywords>
  <keywords>habitats</keywords>
  <keywords>flood</keywords>
  <geogext>
    <coordref>
      <syscoord system="irishGrid"/>
      <boundrec>
        <westext>290000</westext>
        <eastext>318000</eastext>
        <northext>395000</northext>
        <southext>355000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="northernIreland"/>
      <adminext>Antrim</adminext>
      <adminext>Armagh</adminext>
      <adminext>Tyrone</adminext>
      <pcodeext>BT41</pcodeext>
      <pcodeext>BT66</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>Irish Grid</spatrefsys>
  <spatdet>1:10000</spatdet>
  <media mediatype="online"/>
  <dataform>Shapefile</dataform>
  <supplier>
    <cname>Six Loughs Environmental Records</cname>
    <postaddr>9 Linen Quay, Belfast</postaddr>
    <postcode>BT1 9ZZ</postcode>
    <telno>01632 960808</telno>
    <email>records@sixloughs.example.org</email>
    <webaddr>https://sixloughs.example.org/</webaddr>
  </supplier>
  <update>20010405</update>
</NGDFDiscoveryMetadata>
