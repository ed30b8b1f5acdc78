<NGDFDiscoveryMetadata>
  <title>Service title</title>
  <abstract/>
  <keywords/>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec>
        <westext>1</westext>
        <eastext>2</eastext>
        <northext>4</northext>
        <southext>3</southext>
      </boundrec>
    </coordref>
  </geogext>
  <spatrefsys/>
  <addinfo>https://example.org/operation (label: Operation link)</addinfo>
  <supplier>
    <cname>Owner person</cname>
    <postaddr/>
    <postcode/>
  </supplier>
  <update>20260304</update>
</NGDFDiscoveryMetadata>
