<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Ynys Môn hedgerows and stone walls</title>
  <alttitle>Gwrychoedd a waliau cerrig Ynys Môn</alttitle>
  <originat>Arolwg Tir y Ddraig / Dragon Land Survey</originat>
  <abstract>
    Field boundaries of Anglesey by type and condition, read from air photographs and checked on
    foot in one square out of ten.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>20020401</begdate>
    <endstat edstat="known"/>
    <enddate>20030930</enddate>
    <frequpdt frequency="never"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Arolwg Tir y Ddraig / Dragon Land Survey. Free to use with acknowledgement.</usecon>
  <keywords>hedgerows</keywords>
  <keywords>agriculture</keywords>
  <keywords>landscape</keywords>
  <keywords>habitats</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>220000</westext>
        <eastext>266000</eastext>
        <northext>396000</northext>
        <southext>360000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="wales"/>
      <adminext>Ynys Môn</adminext>
      <pcodeext>LL65</pcodeext>
      <pcodeext>LL77</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>1:10000</spatdet>
  <media mediatype="online"/>
  <dataform>Shapefile</dataform>
  <supplier>
    <cname>Arolwg Tir y Ddraig / Dragon Land Survey</cname>
    <postaddr>Tŷ Mapiau, Stryd y Bont, Bangor</postaddr>
    <postcode>LL57 9ZZ</postcode>
    <telno>01632 960303</telno>
    <email>post@tiryddraig.example.org</email>
    <webaddr>https://tiryddraig.example.org/</webaddr>
  </supplier>
  <update>20040119</update>
</NGDFDiscoveryMetadata>
