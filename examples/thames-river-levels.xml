<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>River Thames levels and flows</title>
  <originat>Three Waters Catchment Partnership</originat>
  <abstract>
    Water level every fifteen minutes, and daily mean flow, at 42 gauging stations from Cricklade to
    Teddington Lock. Levels are correct to &plm;5 mm.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19830101</begdate>
    <endstat edstat="ongoing"/>
    <frequpdt frequency="hourly"/>
  </capture>
  <present presentation="numeric"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Three Waters Catchment Partnership. Free to use with acknowledgement.</usecon>
  <keywords>rivers</keywords>
  <keywords>hydrology</keywords>
  <keywords>water</keywords>
  <keywords>monitoring</keywords>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec>
        <westext>-1.86</westext>
        <eastext>-0.31</eastext>
        <northext>51.79</northext>
        <southext>51.38</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>Oxfordshire</adminext>
      <adminext>Berkshire</adminext>
      <adminext>Surrey</adminext>
    </geogref>
  </geogext>
  <spatrefsys>Latitude and longitude (WGS 84)</spatrefsys>
  <spatdet>Points</spatdet>
  <media mediatype="online"/>
  <dataform>CSV</dataform>
  <supplier>
    <cname>Three Waters Catchment Partnership</cname>
    <postaddr>Weir House, Mill Lane, York</postaddr>
    <postcode>YO1 7ZZ</postcode>
    <telno>01632 960101</telno>
    <email>data@threewaters.example.org</email>
    <webaddr>https://threewaters.example.org/</webaddr>
  </supplier>
  <update>20250115</update>
</NGDFDiscoveryMetadata>
