<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Street trees of Newcastle upon Tyne</title>
  <originat>Kerbstone Urban Data</originat>
  <abstract>
    Species, height and health of the trees in roads and parks, and the area of their canopy in
    m&s2;.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>20210501</begdate>
    <endstat edstat="known"/>
    <enddate>20211031</enddate>
    <frequpdt frequency="triennially"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Kerbstone Urban Data. Free to use with acknowledgement.</usecon>
  <keywords>trees</keywords>
  <keywords>towns</keywords>
  <keywords>green space</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>415000</westext>
        <eastext>430000</eastext>
        <northext>576000</northext>
        <southext>562000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>Newcastle upon Tyne</adminext>
      <pcodeext>NE1</pcodeext>
      <pcodeext>NE2</pcodeext>
      <pcodeext>NE4</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>Single trees</spatdet>
  <media mediatype="online"/>
  <dataform>GeoJSON</dataform>
  <dataform>CSV</dataform>
  <supplier>
    <cname>Kerbstone Urban Data</cname>
    <postaddr>Unit 5, Canal Wharf, Manchester</postaddr>
    <postcode>M1 9ZZ</postcode>
    <telno>01632 960707</telno>
    <email>hello@kerbstone.example.com</email>
    <webaddr>https://kerbstone.example.com/</webaddr>
  </supplier>
  <update>20220314</update>
</NGDFDiscoveryMetadata>
