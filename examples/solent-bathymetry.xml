<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Bathymetry of Southampton Water and the Solent</title>
  <originat>Fathom Line Marine Institute</originat>
  <abstract>
    Depths from a multibeam survey of the shipping channels, joined to laser heights of the
    foreshore.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>20161102</begdate>
    <endstat edstat="known"/>
    <enddate>20161130</enddate>
    <frequpdt frequency="annually"/>
  </capture>
  <present presentation="numeric"/>
  <access accrestrict="financial"/>
  <usecon>&cpy; Fathom Line Marine Institute. Supplied under a paid licence.</usecon>
  <keywords>bathymetry</keywords>
  <keywords>marine</keywords>
  <keywords>navigation</keywords>
  <keywords>coast</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>430000</westext>
        <eastext>470000</eastext>
        <northext>114000</northext>
        <southext>88000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>Southampton</adminext>
      <adminext>Hampshire</adminext>
      <adminext>Isle of Wight</adminext>
      <pcodeext>SO14</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>1 m grid</spatdet>
  <media mediatype="magnetic"/>
  <media mediatype="online"/>
  <dataform>GeoTIFF</dataform>
  <dataform>XYZ</dataform>
  <supplier>
    <cname>Fathom Line Marine Institute</cname>
    <postaddr>Pier Approach, Plymouth</postaddr>
    <postcode>PL1 9ZZ</postcode>
    <telno>01632 960505</telno>
    <email>enquiries@fathomline.example.org</email>
    <webaddr>https://fathomline.example.org/</webaddr>
  </supplier>
  <update>20170125</update>
</NGDFDiscoveryMetadata>
