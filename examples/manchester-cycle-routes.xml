<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Cycle routes of Greater Manchester</title>
  <originat>Kerbstone Urban Data</originat>
  <abstract>
    Cycle lanes, quiet roads and canal towpaths as a network for route planning, with surface and
    lighting.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>20190101</begdate>
    <endstat edstat="ongoing"/>
    <frequpdt frequency="monthly"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Kerbstone Urban Data. Free to use with acknowledgement.</usecon>
  <keywords>cycling</keywords>
  <keywords>roads</keywords>
  <keywords>transport</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>351000</westext>
        <eastext>406000</eastext>
        <northext>421000</northext>
        <southext>381000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>Greater Manchester</adminext>
      <pcodeext>M1</pcodeext>
      <pcodeext>M2</pcodeext>
      <pcodeext>M3</pcodeext>
      <pcodeext>M4</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>1:1250</spatdet>
  <media mediatype="online"/>
  <dataform>GeoPackage</dataform>
  <dataform>GeoJSON</dataform>
  <supplier>
    <cname>Kerbstone Urban Data</cname>
    <postaddr>Unit 5, Canal Wharf, Manchester</postaddr>
    <postcode>M1 9ZZ</postcode>
    <telno>01632 960707</telno>
    <email>hello@kerbstone.example.com</email>
    <webaddr>https://kerbstone.example.com/</webaddr>
  </supplier>
  <update>20251103</update>
</NGDFDiscoveryMetadata>
