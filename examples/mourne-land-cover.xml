<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Land cover of the Mourne Mountains</title>
  <originat>Six Loughs Environmental Records</originat>
  <abstract>
    Heath, bog, grass, woodland and bare rock, classified from satellite images taken before and
    after the wildfire of April 2021.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>20200101</begdate>
    <endstat edstat="known"/>
    <enddate>20221231</enddate>
    <frequpdt frequency="biennially"/>
  </capture>
  <present presentation="image"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Six Loughs Environmental Records. Free to use with acknowledgement.</usecon>
  <keywords>land cover</keywords>
  <keywords>mountains</keywords>
  <keywords>habitats</keywords>
  <keywords>wildfire</keywords>
  <geogext>
    <coordref>
      <syscoord system="irishGrid"/>
      <boundrec>
        <westext>315</westext>
        <eastext>340</eastext>
        <northext>335</northext>
        <southext>315</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="northernIreland"/>
      <adminext>Down</adminext>
      <pcodeext>BT33</pcodeext>
      <pcodeext>BT34</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>Irish Grid</spatrefsys>
  <spatdet>10 m pixels</spatdet>
  <media mediatype="online"/>
  <dataform>GeoTIFF</dataform>
  <supplier>
    <cname>Six Loughs Environmental Records</cname>
    <postaddr>9 Linen Quay, Belfast</postaddr>
    <postcode>BT1 9ZZ</postcode>
    <telno>01632 960808</telno>
    <email>records@sixloughs.example.org</email>
    <webaddr>https://sixloughs.example.org/</webaddr>
  </supplier>
  <update>20221128</update>
  <sample>https://sixloughs.example.org/samples/mourne-land-cover.png</sample>
</NGDFDiscoveryMetadata>
