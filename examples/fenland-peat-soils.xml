<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Peat soils of the Fens</title>
  <originat>Granite and Chalk Survey Company</originat>
  <abstract>
    Thickness and condition of peat soil from 6,200 auger samples, compared with a survey of 1968 to
    show how fast it is wasting. Covers 3,900 km&s2;.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>20090101</begdate>
    <endstat edstat="known"/>
    <enddate>20121231</enddate>
    <frequpdt frequency="never"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="legal"/>
  <usecon>&cpy; Granite and Chalk Survey Company. For research and teaching only.</usecon>
  <keywords>soil</keywords>
  <keywords>peat</keywords>
  <keywords>agriculture</keywords>
  <keywords>carbon</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>515000</westext>
        <eastext>575000</eastext>
        <northext>345000</northext>
        <southext>260000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>Cambridgeshire</adminext>
      <adminext>Lincolnshire</adminext>
      <adminext>Norfolk</adminext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>1:50000</spatdet>
  <media mediatype="online"/>
  <dataform>GeoTIFF</dataform>
  <addinfo>The survey method is described at https://granitechalk.example.com/methods</addinfo>
  <associat>Peat depth in the Flow Country</associat>
  <supplier>
    <cname>Granite and Chalk Survey Company</cname>
    <postaddr>2 Strata Court, Nottingham</postaddr>
    <postcode>NG1 9ZZ</postcode>
    <telno>01632 960202</telno>
    <faxno>01632 960209</faxno>
    <email>sales@granitechalk.example.com</email>
    <webaddr>https://granitechalk.example.com/</webaddr>
  </supplier>
  <update>20130228</update>
  <sample>https://granitechalk.example.com/samples/fenland-peat-soils.png</sample>
</NGDFDiscoveryMetadata>
