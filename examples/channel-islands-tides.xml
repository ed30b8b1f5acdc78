<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Tides of the Channel Islands</title>
  <originat>Fathom Line Marine Institute</originat>
  <abstract>
    Heights and times of the tide at St Helier, St Peter Port and Braye, with surges in storms.
  </abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19920101</begdate>
    <endstat edstat="ongoing"/>
    <frequpdt frequency="continuous"/>
  </capture>
  <present presentation="numeric"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Fathom Line Marine Institute. Free to use with acknowledgement.</usecon>
  <keywords>tides</keywords>
  <keywords>marine</keywords>
  <keywords>water</keywords>
  <keywords>monitoring</keywords>
  <geogext>
    <geogref>
      <natext natextent="channelIslands"/>
    </geogref>
  </geogext>
  <spatrefsys>Place names</spatrefsys>
  <spatdet>Three gauges</spatdet>
  <media mediatype="online"/>
  <dataform>CSV</dataform>
  <supplier>
    <cname>Fathom Line Marine Institute</cname>
    <postaddr>Pier Approach, Plymouth</postaddr>
    <postcode>PL1 9ZZ</postcode>
    <telno>01632 960505</telno>
    <email>enquiries@fathomline.example.org</email>
    <webaddr>https://fathomline.example.org/</webaddr>
  </supplier>
  <update>20250101</update>
</NGDFDiscoveryMetadata>
