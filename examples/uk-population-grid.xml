<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Population of the United Kingdom by kilometre square</title>
  <originat>Benchmark Map Library</originat>
  <abstract>
    Residents and households in each square kilometre at five censuses, adjusted to one grid so that
    change can be mapped.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19710101</begdate>
    <endstat edstat="known"/>
    <enddate>20111231</enddate>
    <frequpdt frequency="decennially"/>
  </capture>
  <present presentation="numeric"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Benchmark Map Library. Free to use with acknowledgement.</usecon>
  <keywords>population</keywords>
  <keywords>census</keywords>
  <keywords>households</keywords>
  <geogext>
    <geogref>
      <natext natextent="unitedKingdom"/>
    </geogref>
  </geogext>
  <spatrefsys>Place names</spatrefsys>
  <spatdet>1 km grid</spatdet>
  <media mediatype="online"/>
  <dataform>CSV</dataform>
  <dataform>GeoTIFF</dataform>
  <supplier>
    <cname>Benchmark Map Library</cname>
    <postaddr>14 Trig Point Row, London</postaddr>
    <postcode>WC1 9ZZ</postcode>
    <telno>020 7946 0606</telno>
    <faxno>020 7946 0609</faxno>
    <email>maps@benchmarklibrary.example.org</email>
    <webaddr>https://benchmarklibrary.example.org/</webaddr>
  </supplier>
  <update>20140630</update>
</NGDFDiscoveryMetadata>
