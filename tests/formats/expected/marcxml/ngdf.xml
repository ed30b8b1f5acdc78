<NGDFDiscoveryMetadata>
  <title>Title text : subtitle text</title>
  <alttitle>Alternative title text</alttitle>
  <originat>Main person, 1900</originat>
  <originat>Main body</originat>
  <originat>Added person</originat>
  <originat>Added body</originat>
  <abstract>Abstract text</abstract>
  <present presentation="map"/>
  <access accrestrict="other"/>
  <usecon>Use constraint text Access: Access constraint text</usecon>
  <keywords>Controlled keyword</keywords>
  <keywords>Free keyword</keywords>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec>
        <westext>-4.758333</westext>
        <eastext>1.5</eastext>
        <northext>53.5</northext>
        <southext>-10.126667</southext>
      </boundrec>
    </coordref>
    <geogref><adminext>Place keyword</adminext></geogref>
  </geogext>
  <spatrefsys/>
  <addinfo>Published by First publisher</addinfo>
  <addinfo>Published by Second publisher</addinfo>
  <addinfo>https://example.org/link</addinfo>
  <supplier>
    <cname/>
    <postaddr/>
    <postcode/>
  </supplier>
  <update>20260304</update>
</NGDFDiscoveryMetadata>
