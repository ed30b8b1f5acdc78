<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE NGDFDiscoveryMetadata SYSTEM "../profiles/geo/ngdf.dtd">
<!-- An invented dataset and organisation, over a real place. -->
<NGDFDiscoveryMetadata>
  <title>Castles and hill forts of Wales</title>
  <alttitle>Cestyll a bryngaerau Cymru</alttitle>
  <originat>Arolwg Tir y Ddraig / Dragon Land Survey</originat>
  <abstract>
    A gazetteer of 640 castles and 690 hill forts with a short history of each. It gives no
    coordinates of its own, so it is found by its national extent.
  </abstract>
  <capture>
    <startstat sstat="notKnown"/>
    <endstat edstat="notKnown"/>
    <frequpdt frequency="irregular"/>
  </capture>
  <present presentation="text"/>
  <access accrestrict="none"/>
  <usecon>&cpy; Arolwg Tir y Ddraig / Dragon Land Survey. Free to use with acknowledgement.</usecon>
  <keywords>archaeology</keywords>
  <keywords>castles</keywords>
  <keywords>heritage</keywords>
  <geogext>
    <geogref>
      <natext natextent="wales"/>
    </geogref>
  </geogext>
  <spatrefsys>Place names</spatrefsys>
  <media mediatype="paper"/>
  <dataform>Printed volume</dataform>
  <supplier>
    <cname>Arolwg Tir y Ddraig / Dragon Land Survey</cname>
    <postaddr>Tŷ Mapiau, Stryd y Bont, Bangor</postaddr>
    <postcode>LL57 9ZZ</postcode>
    <telno>01632 960303</telno>
    <email>post@tiryddraig.example.org</email>
    <webaddr>https://tiryddraig.example.org/</webaddr>
  </supplier>
  <update>19990715</update>
</NGDFDiscoveryMetadata>
