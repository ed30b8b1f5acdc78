<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Native pinewoods of Scotland</title>
  <originat>Thistle Uplands Research Trust</originat>
  <abstract>
    The remnants of Caledonian pine forest in Glen Affric, Abernethy and Rannoch, each with its own
    rectangle, and the young woodland spreading from them.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19940101</begdate>
    <endstat edstat="known"/>
    <enddate>19981231</enddate>
    <frequpdt frequency="decennially"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Thistle Uplands Research Trust. Free to use with acknowledgement.</usecon>
  <keywords>woodland</keywords>
  <keywords>forestry</keywords>
  <keywords>habitats</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>212000</westext>
        <eastext>232000</eastext>
        <northext>830000</northext>
        <southext>818000</southext>
      </boundrec>
      <boundrec>
        <westext>295000</westext>
        <eastext>308000</eastext>
        <northext>821000</northext>
        <southext>810000</southext>
      </boundrec>
      <boundrec>
        <westext>254000</westext>
        <eastext>263000</eastext>
        <northext>758000</northext>
        <southext>752000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="scotland"/>
      <adminext>Highland</adminext>
      <adminext>Perth and Kinross</adminext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>1:25000</spatdet>
  <media mediatype="online"/>
  <media mediatype="paper"/>
  <dataform>Shapefile</dataform>
  <supplier>
    <cname>Thistle Uplands Research Trust</cname>
    <postaddr>The Old Bothy, Inverness</postaddr>
    <postcode>IV1 9ZZ</postcode>
    <telno>01632 960404</telno>
    <email>office@thistleuplands.example.org</email>
    <webaddr>https://thistleuplands.example.org/</webaddr>
  </supplier>
  <update>20000612</update>
</NGDFDiscoveryMetadata>
