<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Dragonflies of the Norfolk Broads</title>
  <originat>Hedge and Heath Field Society</originat>
  <originat>Three Waters Catchment Partnership</originat>
  <abstract>
    Sightings of 27 species along the rivers Bure, Ant and Yare. The sites of the rarest are blurred
    to the kilometre.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19850101</begdate>
    <endstat edstat="ongoing"/>
    <frequpdt frequency="annually"/>
  </capture>
  <present presentation="numeric"/>
  <access accrestrict="other"/>
  <usecon>&cpy; Hedge and Heath Field Society. Sensitive sites are released on request.</usecon>
  <keywords>wildlife</keywords>
  <keywords>insects</keywords>
  <keywords>wetlands</keywords>
  <keywords>rivers</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>625000</westext>
        <eastext>652000</eastext>
        <northext>330000</northext>
        <southext>290000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>Norfolk</adminext>
      <pcodeext>NR12</pcodeext>
      <pcodeext>NR13</pcodeext>
      <pcodeext>NR29</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>100 m or 1 km</spatdet>
  <media mediatype="online"/>
  <dataform>CSV</dataform>
  <supplier>
    <cname>Hedge and Heath Field Society</cname>
    <postaddr>Rookery Barn, Norwich</postaddr>
    <postcode>NR1 9ZZ</postcode>
    <telno>01632 960909</telno>
    <email>recorder@hedgeandheath.example.org</email>
    <webaddr>https://hedgeandheath.example.org/</webaddr>
  </supplier>
  <update>20250217</update>
</NGDFDiscoveryMetadata>
