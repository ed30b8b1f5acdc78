<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Snow cover in the Cairngorms</title>
  <originat>Thistle Uplands Research Trust</originat>
  <abstract>
    The snow line on each clear winter day, and the patches that last through the summer, from
    observers' notebooks and, since 2000, satellite images.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19540101</begdate>
    <endstat edstat="ongoing"/>
    <frequpdt frequency="daily"/>
  </capture>
  <present presentation="image"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Thistle Uplands Research Trust. Free to use with acknowledgement.</usecon>
  <keywords>snow</keywords>
  <keywords>climate</keywords>
  <keywords>mountains</keywords>
  <keywords>monitoring</keywords>
  <geogext>
    <coordref>
      <syscoord system="britishNationalGrid"/>
      <boundrec>
        <westext>280000</westext>
        <eastext>340000</eastext>
        <northext>825000</northext>
        <southext>775000</southext>
      </boundrec>
    </coordref>
    <geogref>
      <natext natextent="scotland"/>
      <adminext>Highland</adminext>
      <adminext>Aberdeenshire</adminext>
    </geogref>
  </geogext>
  <spatrefsys>British National Grid</spatrefsys>
  <spatdet>30 m pixels</spatdet>
  <media mediatype="online"/>
  <dataform>GeoTIFF</dataform>
  <dataform>CSV</dataform>
  <supplier>
    <cname>Thistle Uplands Research Trust</cname>
    <postaddr>The Old Bothy, Inverness</postaddr>
    <postcode>IV1 9ZZ</postcode>
    <telno>01632 960404</telno>
    <email>office@thistleuplands.example.org</email>
    <webaddr>https://thistleuplands.example.org/</webaddr>
  </supplier>
  <update>20250501</update>
  <sample>https://thistleuplands.example.org/samples/cairngorms-snow-cover.png</sample>
</NGDFDiscoveryMetadata>
