<NGDFDiscoveryMetadata>
  <title>Firths</title>
  <originat>Roe, J. R.</originat>
  <abstract/>
  <usecon>https://example.org/licence</usecon>
  <keywords>oceans</keywords>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec>
        <westext>-4</westext>
        <eastext>-2</eastext>
        <northext>56</northext>
        <southext>55</southext>
      </boundrec>
    </coordref>
    <geogref><adminext>Forth</adminext></geogref>
  </geogext>
  <spatrefsys>urn:ogc:def:crs:EPSG::WGS 84 (EPSG:4326)</spatrefsys>
  <addinfo>https://example.org/wms (label: firths; protocol: OGC:WMS-http-get-capabilities)</addinfo>
  <supplier>
    <cname/>
    <postaddr/>
    <postcode/>
  </supplier>
  <update>20260304</update>
</NGDFDiscoveryMetadata>
