<NGDFDiscoveryMetadata>
  <title>Title text</title>
  <alttitle>Alternative title text</alttitle>
  <originat>Originator organisation</originat>
  <abstract>Abstract text</abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19650708</begdate>
    <endstat edstat="known"/>
    <enddate>20000229</enddate>
    <frequpdt frequency="never"/>
  </capture>
  <present presentation="map"/>
  <access accrestrict="legal"/>
  <usecon>Use limitation text Other constraint text patentPending</usecon>
  <keywords>First keyword</keywords>
  <keywords>Second keyword</keywords>
  <keywords>inlandWaters</keywords>
  <keywords>environment</keywords>
  <keywords>Temporal keyword</keywords>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec>
        <westext>5.5</westext>
        <eastext>10.25</eastext>
        <northext>47.875</northext>
        <southext>45.75</southext>
      </boundrec>
    </coordref>
    <geogref>
      <adminext>Place keyword</adminext>
      <adminext>Place code</adminext>
    </geogref>
  </geogext>
  <spatrefsys>Reference system code</spatrefsys>
  <spatdet>1:50000</spatdet>
  <media mediatype="other"/>
  <media mediatype="optical"/>
  <dataform>Resource format</dataform>
  <dataform>Distribution format</dataform>
  <dataform>Distributor format</dataform>
  <addinfo>Other citation text</addinfo>
  <addinfo>Published by Publisher person</addinfo>
  <addinfo>https://example.org/dataset</addinfo>
  <addinfo>https://example.org/download (label: Download link)</addinfo>
  <addinfo>https://example.org/distributor (label: Distributor link)</addinfo>
  <associat>Parent identifier</associat>
  <associat>Related title</associat>
  <supplier>
    <cname>Distributor organisation</cname>
    <postaddr/>
    <postcode/>
  </supplier>
  <update>20211011</update>
  <sample>sample.png</sample>
</NGDFDiscoveryMetadata>
