<NGDFDiscoveryMetadata>
  <title>German title</title>
  <alttitle>French title</alttitle>
  <alttitle>Alternative title text</alttitle>
  <originat>German office</originat>
  <originat>French office</originat>
  <abstract>German abstract</abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>20010203</begdate>
    <endstat edstat="known"/>
    <enddate>20040506</enddate>
    <frequpdt frequency="continuous"/>
  </capture>
  <access accrestrict="other"/>
  <access accrestrict="legal"/>
  <usecon>Use limitation text Access: Other constraint text</usecon>
  <keywords>Theme keyword</keywords>
  <keywords>planningCadastre</keywords>
  <keywords>planningCadastre_Planning</keywords>
  <keywords>Temporal keyword</keywords>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec>
        <westext>7.125</westext>
        <eastext>9.75</eastext>
        <northext>47.5</northext>
        <southext>46.25</southext>
      </boundrec>
    </coordref>
    <geogref>
      <adminext>Place keyword</adminext>
      <adminext>Place code</adminext>
    </geogref>
  </geogext>
  <spatrefsys>Reference system code</spatrefsys>
  <dataform>Format name</dataform>
  <addinfo>https://example.org/dataset</addinfo>
  <addinfo>https://example.org/download (label: Download link)</addinfo>
  <supplier>
    <cname>Person with no role</cname>
    <postaddr/>
    <postcode/>
  </supplier>
  <update>20190506</update>
</NGDFDiscoveryMetadata>
