<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Borehole logs of the London basin</title>
  <originat>Granite and Chalk Survey Company</originat>
  <abstract>
    Scanned logs of 18,000 boreholes sunk for wells, railway tunnels and foundations, with the depth
    to London Clay and to the Chalk.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>18630101</begdate>
    <endstat edstat="ongoing"/>
    <frequpdt frequency="weekly"/>
  </capture>
  <present presentation="text"/>
  <access accrestrict="financial"/>
  <usecon>&cpy; Granite and Chalk Survey Company. Supplied under a paid licence.</usecon>
  <keywords>geology</keywords>
  <keywords>boreholes</keywords>
  <keywords>groundwater</keywords>
  <keywords>tunnels</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>503000</westext>
        <eastext>562000</eastext>
        <northext>201000</northext>
        <southext>155000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>Greater London</adminext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>Points</spatdet>
  <media mediatype="online"/>
  <dataform>PDF</dataform>
  <dataform>CSV</dataform>
  <addinfo>The survey method is described at https://granitechalk.example.com/methods</addinfo>
  <associat>Bedrock geology of Great Britain</associat>
  <supplier>
    <cname>Granite and Chalk Survey Company</cname>
    <postaddr>2 Strata Court, Nottingham</postaddr>
    <postcode>NG1 9ZZ</postcode>
    <telno>01632 960202</telno>
    <faxno>01632 960209</faxno>
    <email>sales@granitechalk.example.com</email>
    <webaddr>https://granitechalk.example.com/</webaddr>
  </supplier>
  <update>20250602</update>
  <sample>https://granitechalk.example.com/samples/london-boreholes.png</sample>
</NGDFDiscoveryMetadata>
