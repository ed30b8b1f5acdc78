<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Water quality of the Cumbrian lakes</title>
  <originat>Three Waters Catchment Partnership</originat>
  <abstract>
    Monthly temperature in &deg;C, oxygen, phosphorus and algae in Windermere, Ullswater, Coniston
    Water and thirteen smaller lakes.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19910101</begdate>
    <endstat edstat="known"/>
    <enddate>20201231</enddate>
    <frequpdt frequency="monthly"/>
  </capture>
  <present presentation="numeric"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Three Waters Catchment Partnership. Free to use with acknowledgement.</usecon>
  <keywords>water</keywords>
  <keywords>water quality</keywords>
  <keywords>lakes</keywords>
  <keywords>monitoring</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>305000</westext>
        <eastext>350000</eastext>
        <northext>535000</northext>
        <southext>485000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="england"/>
      <adminext>Cumbria</adminext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>Points</spatdet>
  <media mediatype="online"/>
  <dataform>CSV</dataform>
  <supplier>
    <cname>Three Waters Catchment Partnership</cname>
    <postaddr>Weir House, Mill Lane, York</postaddr>
    <postcode>YO1 7ZZ</postcode>
    <telno>01632 960101</telno>
    <email>data@threewaters.example.org</email>
    <webaddr>https://threewaters.example.org/</webaddr>
  </supplier>
  <update>20210430</update>
</NGDFDiscoveryMetadata>
