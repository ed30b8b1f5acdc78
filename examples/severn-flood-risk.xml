<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Flood risk zones of the lower Severn</title>
  <originat>Three Waters Catchment Partnership</originat>
  <abstract>
    Land with a one in a hundred and a one in a thousand chance of flooding each year between
    Worcester and Gloucester, modelled with and without the present defences.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>20150101</begdate>
    <endstat edstat="known"/>
    <enddate>20181231</enddate>
    <frequpdt frequency="quinquennially"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="legal"/>
  <usecon>&cpy; Three Waters Catchment Partnership. For research and teaching only.</usecon>
  <keywords>flood</keywords>
  <keywords>flood risk</keywords>
  <keywords>rivers</keywords>
  <keywords>planning</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>375000</westext>
        <eastext>395000</eastext>
        <northext>260000</northext>
        <southext>212000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>Worcestershire</adminext>
      <adminext>Gloucestershire</adminext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>1:10000</spatdet>
  <media mediatype="online"/>
  <media mediatype="optical"/>
  <dataform>Shapefile</dataform>
  <dataform>GML</dataform>
  <supplier>
    <cname>Three Waters Catchment Partnership</cname>
    <postaddr>Weir House, Mill Lane, York</postaddr>
    <postcode>YO1 7ZZ</postcode>
    <telno>01632 960101</telno>
    <email>data@threewaters.example.org</email>
    <webaddr>https://threewaters.example.org/</webaddr>
  </supplier>
  <update>20190604</update>
</NGDFDiscoveryMetadata>
