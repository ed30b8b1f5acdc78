<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Flood outlines of the River Ouse at York</title>
  <alttitle>Ouse flood extents</alttitle>
  <originat>Three Waters Catchment Partnership</originat>
  <abstract>
    The greatest extent of each flood at York since the thaw of 1947, traced from air photographs,
    wrack marks and river gauge readings. Each outline carries its date and peak level.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19470301</begdate>
    <endstat edstat="ongoing"/>
    <frequpdt frequency="irregular"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Three Waters Catchment Partnership. Free to use with acknowledgement.</usecon>
  <keywords>flood</keywords>
  <keywords>rivers</keywords>
  <keywords>natural hazards</keywords>
  <keywords>hydrology</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>455000</westext>
        <eastext>466000</eastext>
        <northext>458000</northext>
        <southext>445000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>York</adminext>
      <pcodeext>YO1</pcodeext>
      <pcodeext>YO10</pcodeext>
      <pcodeext>YO23</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>1:2500</spatdet>
  <media mediatype="online"/>
  <dataform>GeoPackage</dataform>
  <dataform>Shapefile</dataform>
  <addinfo>The survey method is described at https://threewaters.example.org/methods</addinfo>
  <associat>Flood risk zones of the lower Severn</associat>
  <supplier>
    <cname>Three Waters Catchment Partnership</cname>
    <postaddr>Weir House, Mill Lane, York</postaddr>
    <postcode>YO1 7ZZ</postcode>
    <telno>01632 960101</telno>
    <email>data@threewaters.example.org</email>
    <webaddr>https://threewaters.example.org/</webaddr>
  </supplier>
  <update>20240312</update>
  <sample>https://threewaters.example.org/samples/york-flood-outlines.png</sample>
</NGDFDiscoveryMetadata>
