<NGDFDiscoveryMetadata>
  <title>Polders in beeld</title>
  <abstract>A view of the polders.</abstract>
  <keywords/>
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
  </geogext>
  <spatrefsys/>
  <addinfo>https://example.org/ows (label: GetCapabilities; protocol: OGC:WMS)</addinfo>
  <associat>water-series</associat>
  <supplier>
    <cname>Loket voor kaarten</cname>
    <postaddr/>
    <postcode/>
  </supplier>
  <update>20210506</update>
</NGDFDiscoveryMetadata>
