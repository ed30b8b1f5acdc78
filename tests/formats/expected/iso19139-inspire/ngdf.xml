<NGDFDiscoveryMetadata>
  <title>De polders</title>
  <originat>Anna Visser</originat>
  <abstract>First paragraph, which is wrapped over two lines.

Second paragraph.</abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19900501</begdate>
    <endstat edstat="ongoing"/>
    <frequpdt frequency="other"/>
  </capture>
  <access accrestrict="other"/>
  <usecon>Attribution licence https://example.org/licence Access: Open to all</usecon>
  <keywords>Hydrography</keywords>
  <keywords>inlandWaters</keywords>
  <keywords>Holocene peat</keywords>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec>
        <westext>4</westext>
        <eastext>6</eastext>
        <northext>53</northext>
        <southext>52</southext>
      </boundrec>
    </coordref>
    <geogref><adminext>Holland</adminext></geogref>
  </geogext>
  <spatrefsys/>
  <spatdet>1:10000</spatdet>
  <dataform>GeoPackage</dataform>
  <addinfo>https://example.org/ows (label: polders; protocol: OGC:WMS)</addinfo>
  <addinfo>https://example.org/ows (label: water:polders; protocol: OGC:WFS)</addinfo>
  <addinfo>https://example.org/polders.gpkg (format: GeoPackage; function: download)</addinfo>
  <associat>water-series</associat>
  <supplier>
    <cname>Kaartwinkel</cname>
    <postaddr/>
    <postcode/>
  </supplier>
  <update>20210506</update>
</NGDFDiscoveryMetadata>
