<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Air quality in Birmingham</title>
  <originat>Kerbstone Urban Data</originat>
  <abstract>
    Yearly mean nitrogen dioxide and fine particles, modelled for every street from road traffic
    counts and 180 sampling tubes.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>20180101</begdate>
    <endstat edstat="known"/>
    <enddate>20181231</enddate>
    <frequpdt frequency="annually"/>
  </capture>
  <present presentation="image"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Kerbstone Urban Data. Free to use with acknowledgement.</usecon>
  <keywords>air quality</keywords>
  <keywords>pollution</keywords>
  <keywords>roads</keywords>
  <keywords>health</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>398000</westext>
        <eastext>419000</eastext>
        <northext>301000</northext>
        <southext>275000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>Birmingham</adminext>
      <pcodeext>B1</pcodeext>
      <pcodeext>B2</pcodeext>
      <pcodeext>B5</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>10 m grid</spatdet>
  <media mediatype="online"/>
  <dataform>GeoTIFF</dataform>
  <supplier>
    <cname>Kerbstone Urban Data</cname>
    <postaddr>Unit 5, Canal Wharf, Manchester</postaddr>
    <postcode>M1 9ZZ</postcode>
    <telno>01632 960707</telno>
    <email>hello@kerbstone.example.com</email>
    <webaddr>https://kerbstone.example.com/</webaddr>
  </supplier>
  <update>20190812</update>
  <sample>https://kerbstone.example.com/samples/birmingham-air-quality.png</sample>
</NGDFDiscoveryMetadata>
