<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Bedrock geology of Great Britain</title>
  <alttitle>GB Bedrock 625</alttitle>
  <originat>Granite and Chalk Survey Company</originat>
  <abstract>
    Rock units and major faults of England, Scotland and Wales, generalised for teaching and for
    regional planning.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19790101</begdate>
    <endstat edstat="known"/>
    <enddate>20071231</enddate>
    <frequpdt frequency="decennially"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="financial"/>
  <usecon>&cpy; Granite and Chalk Survey Company. Supplied under a paid licence.</usecon>
  <keywords>geology</keywords>
  <keywords>rocks</keywords>
  <keywords>faults</keywords>
  <keywords>geoscientific information</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>0</westext>
        <eastext>700</eastext>
        <northext>1300</northext>
        <southext>0</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <natext natextent="scotland"/>
      <natext natextent="wales"/>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>1:625000</spatdet>
  <media mediatype="paper"/>
  <media mediatype="optical"/>
  <media mediatype="online"/>
  <dataform>GeoPackage</dataform>
  <dataform>GeoTIFF</dataform>
  <supplier>
    <cname>Granite and Chalk Survey Company</cname>
    <postaddr>2 Strata Court, Nottingham</postaddr>
    <postcode>NG1 9ZZ</postcode>
    <telno>01632 960202</telno>
    <faxno>01632 960209</faxno>
    <email>sales@granitechalk.example.com</email>
    <webaddr>https://granitechalk.example.com/</webaddr>
  </supplier>
  <update>20160901</update>
</NGDFDiscoveryMetadata>
