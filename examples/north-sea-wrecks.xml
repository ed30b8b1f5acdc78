<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Wrecks and obstructions in the North Sea</title>
  <originat>Fathom Line Marine Institute</originat>
  <abstract>
    Charted wrecks, lost anchors and disused oil and gas pipelines, with least depth and, where
    known, the vessel's name and the date of loss.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19140101</begdate>
    <endstat edstat="ongoing"/>
    <frequpdt frequency="quarterly"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="financial"/>
  <usecon>&cpy; Fathom Line Marine Institute. Supplied under a paid licence.</usecon>
  <keywords>wrecks</keywords>
  <keywords>navigation</keywords>
  <keywords>marine</keywords>
  <keywords>heritage</keywords>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec>
        <westext>-2.0</westext>
        <eastext>3.4</eastext>
        <northext>61.5</northext>
        <southext>51.3</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="offshore"/>
    </geogref>
  </geogext>
  <spatrefsys>Latitude and longitude (WGS 84)</spatrefsys>
  <spatdet>Points</spatdet>
  <media mediatype="online"/>
  <dataform>GML</dataform>
  <dataform>CSV</dataform>
  <supplier>
    <cname>Fathom Line Marine Institute</cname>
    <postaddr>Pier Approach, Plymouth</postaddr>
    <postcode>PL1 9ZZ</postcode>
    <telno>01632 960505</telno>
    <email>enquiries@fathomline.example.org</email>
    <webaddr>https://fathomline.example.org/</webaddr>
  </supplier>
  <update>20250818</update>
</NGDFDiscoveryMetadata>
