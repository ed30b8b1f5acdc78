<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Cliff erosion on the Holderness coast</title>
  <originat>Granite and Chalk Survey Company</originat>
  <abstract>
    The position of the cliff top each spring and autumn from Bridlington to Spurn Point, with the
    land lost at 123 posts.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19510101</begdate>
    <endstat edstat="ongoing"/>
    <frequpdt frequency="biannually"/>
  </capture>
  <present presentation="numeric"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Granite and Chalk Survey Company. Free to use with acknowledgement.</usecon>
  <keywords>coast</keywords>
  <keywords>erosion</keywords>
  <keywords>natural hazards</keywords>
  <keywords>monitoring</keywords>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec>
        <westext>-0.23</westext>
        <eastext>0.16</eastext>
        <northext>54.09</northext>
        <southext>53.57</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>East Riding of Yorkshire</adminext>
      <pcodeext>HU18</pcodeext>
      <pcodeext>HU19</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>Latitude and longitude (WGS 84)</spatrefsys>
  <spatdet>Profiles 500 m apart</spatdet>
  <media mediatype="online"/>
  <dataform>CSV</dataform>
  <dataform>Shapefile</dataform>
  <supplier>
    <cname>Granite and Chalk Survey Company</cname>
    <postaddr>2 Strata Court, Nottingham</postaddr>
    <postcode>NG1 9ZZ</postcode>
    <telno>01632 960202</telno>
    <faxno>01632 960209</faxno>
    <email>sales@granitechalk.example.com</email>
    <webaddr>https://granitechalk.example.com/</webaddr>
  </supplier>
  <update>20241105</update>
</NGDFDiscoveryMetadata>
