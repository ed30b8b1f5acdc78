<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Air photographs of Cardiff Bay</title>
  <originat>Arolwg Tir y Ddraig / Dragon Land Survey</originat>
  <abstract>
    Vertical colour photographs taken before, during and after the building of the barrage, scanned
    and rectified.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19880101</begdate>
    <endstat edstat="known"/>
    <enddate>20011231</enddate>
    <frequpdt frequency="never"/>
  </capture>
  <present presentation="image"/>
  <access accrestrict="financial"/>
  <usecon>&cpy; Arolwg Tir y Ddraig / Dragon Land Survey. Supplied under a paid licence.</usecon>
  <keywords>air photographs</keywords>
  <keywords>coast</keywords>
  <keywords>regeneration</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>316000</westext>
        <eastext>322000</eastext>
        <northext>176500</northext>
        <southext>171000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="wales"/>
      <adminext>Cardiff</adminext>
      <pcodeext>CF10</pcodeext>
      <pcodeext>CF11</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>25 cm pixels</spatdet>
  <media mediatype="optical"/>
  <media mediatype="online"/>
  <dataform>GeoTIFF</dataform>
  <dataform>JPEG</dataform>
  <supplier>
    <cname>Arolwg Tir y Ddraig / Dragon Land Survey</cname>
    <postaddr>Tŷ Mapiau, Stryd y Bont, Bangor</postaddr>
    <postcode>LL57 9ZZ</postcode>
    <telno>01632 960303</telno>
    <email>post@tiryddraig.example.org</email>
    <webaddr>https://tiryddraig.example.org/</webaddr>
  </supplier>
  <update>20020211</update>
  <sample>https://tiryddraig.example.org/samples/cardiff-bay-air-photographs.png</sample>
</NGDFDiscoveryMetadata>
