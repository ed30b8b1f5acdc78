<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Seagrass beds of the Isle of Man</title>
  <originat>Fathom Line Marine Institute</originat>
  <abstract>
    Eelgrass beds mapped by divers and by drop-down camera in Ramsey Bay and at Langness.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>20180701</begdate>
    <endstat edstat="known"/>
    <enddate>20180930</enddate>
    <frequpdt frequency="irregular"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="other"/>
  <usecon>&cpy; Fathom Line Marine Institute. Sensitive sites are released on request.</usecon>
  <keywords>marine</keywords>
  <keywords>habitats</keywords>
  <keywords>seagrass</keywords>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec>
        <westext>-4.66</westext>
        <eastext>-4.3</eastext>
        <northext>54.38</northext>
        <southext>54.05</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="isleOfMan"/>
    </geogref>
  </geogext>
  <spatrefsys>Latitude and longitude (WGS 84)</spatrefsys>
  <spatdet>1:5000</spatdet>
  <media mediatype="online"/>
  <dataform>GeoPackage</dataform>
  <supplier>
    <cname>Fathom Line Marine Institute</cname>
    <postaddr>Pier Approach, Plymouth</postaddr>
    <postcode>PL1 9ZZ</postcode>
    <telno>01632 960505</telno>
    <email>enquiries@fathomline.example.org</email>
    <webaddr>https://fathomline.example.org/</webaddr>
  </supplier>
  <update>20190215</update>
</NGDFDiscoveryMetadata>
