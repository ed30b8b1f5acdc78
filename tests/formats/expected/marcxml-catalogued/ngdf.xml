<NGDFDiscoveryMetadata>
  <title>Valley survey. Sheet 12, North part : land use</title>
  <originat>Roe, Jane, 1901-1980</originat>
  <originat>Valley Survey. Map Division</originat>
  <abstract>First paragraph.

Second paragraph.</abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19700101</begdate>
    <endstat edstat="known"/>
    <enddate>19781231</enddate>
    <frequpdt frequency="other"/>
  </capture>
  <present presentation="map"/>
  <keywords>Land use</keywords>
  <keywords>20th century</keywords>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec>
        <westext>-72.5</westext>
        <eastext>-72.375</eastext>
        <northext>42.375</northext>
        <southext>42.25</southext>
      </boundrec>
    </coordref>
    <geogref>
      <adminext>Massachusetts</adminext>
      <adminext>Amherst (Mass.)</adminext>
    </geogref>
  </geogext>
  <spatrefsys/>
  <spatdet>1:24000</spatdet>
  <addinfo>Published by Valley Press</addinfo>
  <addinfo>https://example.org/12.tif (label: Scanned copy; format: image/tiff)</addinfo>
  <supplier>
    <cname/>
    <postaddr/>
    <postcode/>
  </supplier>
  <update>20200102</update>
</NGDFDiscoveryMetadata>
