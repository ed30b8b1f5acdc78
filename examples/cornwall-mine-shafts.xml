<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Abandoned mine shafts of west Cornwall</title>
  <originat>Granite and Chalk Survey Company</originat>
  <abstract>
    Shafts and adits of the tin and copper mines around Camborne, Redruth and St Just, from mine
    plans and field inspection, with a rating of the risk of collapse.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>18200101</begdate>
    <endstat edstat="known"/>
    <enddate>19981231</enddate>
    <frequpdt frequency="irregular"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="financial"/>
  <usecon>&cpy; Granite and Chalk Survey Company. Supplied under a paid licence.</usecon>
  <keywords>mining</keywords>
  <keywords>geology</keywords>
  <keywords>natural hazards</keywords>
  <keywords>industrial heritage</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>134000</westext>
        <eastext>180000</eastext>
        <northext>50000</northext>
        <southext>22000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>Cornwall</adminext>
      <pcodeext>TR14</pcodeext>
      <pcodeext>TR15</pcodeext>
      <pcodeext>TR19</pcodeext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>1:2500</spatdet>
  <media mediatype="online"/>
  <media mediatype="paper"/>
  <dataform>Shapefile</dataform>
  <dataform>DXF</dataform>
  <supplier>
    <cname>Granite and Chalk Survey Company</cname>
    <postaddr>2 Strata Court, Nottingham</postaddr>
    <postcode>NG1 9ZZ</postcode>
    <telno>01632 960202</telno>
    <faxno>01632 960209</faxno>
    <email>sales@granitechalk.example.com</email>
    <webaddr>https://granitechalk.example.com/</webaddr>
  </supplier>
  <update>20081117</update>
</NGDFDiscoveryMetadata>
