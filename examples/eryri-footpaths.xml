<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Footpaths of Eryri</title>
  <alttitle>Snowdonia path network</alttitle>
  <originat>Arolwg Tir y Ddraig / Dragon Land Survey</originat>
  <abstract>
    Public rights of way and mountain paths, with surface, erosion and yearly counts of walkers on
    the six routes up Yr Wyddfa.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>20100101</begdate>
    <endstat edstat="ongoing"/>
    <frequpdt frequency="annually"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Arolwg Tir y Ddraig / Dragon Land Survey. Free to use with acknowledgement.</usecon>
  <keywords>footpaths</keywords>
  <keywords>recreation</keywords>
  <keywords>transport</keywords>
  <keywords>erosion</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>255000</westext>
        <eastext>300000</eastext>
        <northext>378000</northext>
        <southext>295000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="wales"/>
      <adminext>Gwynedd</adminext>
      <adminext>Conwy</adminext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>1:25000</spatdet>
  <media mediatype="online"/>
  <dataform>GeoPackage</dataform>
  <dataform>GPX</dataform>
  <supplier>
    <cname>Arolwg Tir y Ddraig / Dragon Land Survey</cname>
    <postaddr>Tŷ Mapiau, Stryd y Bont, Bangor</postaddr>
    <postcode>LL57 9ZZ</postcode>
    <telno>01632 960303</telno>
    <email>post@tiryddraig.example.org</email>
    <webaddr>https://tiryddraig.example.org/</webaddr>
  </supplier>
  <update>20250320</update>
</NGDFDiscoveryMetadata>
