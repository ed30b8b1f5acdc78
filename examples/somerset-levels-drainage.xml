<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Drainage ditches of the Somerset Levels</title>
  <alttitle>Rhynes and sluices</alttitle>
  <originat>Three Waters Catchment Partnership</originat>
  <abstract>
    Rhynes, sluices and pumping stations, with the ground that lay under flood water in the winter
    of 2013 to 2014.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>20131220</begdate>
    <endstat edstat="known"/>
    <enddate>20140310</enddate>
    <frequpdt frequency="never"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Three Waters Catchment Partnership. Free to use with acknowledgement.</usecon>
  <keywords>flood</keywords>
  <keywords>drainage</keywords>
  <keywords>wetlands</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>328000</westext>
        <eastext>352000</eastext>
        <northext>150000</northext>
        <southext>122000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>Somerset</adminext>
      <pcodeext>TA7</pcodeext>
      <pcodeext>TA10</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>1:5000</spatdet>
  <media mediatype="online"/>
  <dataform>GeoPackage</dataform>
  <supplier>
    <cname>Three Waters Catchment Partnership</cname>
    <postaddr>Weir House, Mill Lane, York</postaddr>
    <postcode>YO1 7ZZ</postcode>
    <telno>01632 960101</telno>
    <email>data@threewaters.example.org</email>
    <webaddr>https://threewaters.example.org/</webaddr>
  </supplier>
  <update>20141001</update>
</NGDFDiscoveryMetadata>
