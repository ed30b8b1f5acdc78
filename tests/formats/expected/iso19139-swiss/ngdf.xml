<NGDFDiscoveryMetadata>
  <title>German title</title>
  <alttitle>French title</alttitle>
  <alttitle>Italian title</alttitle>
  <originat>German office</originat>
  <originat>French office</originat>
  <abstract>French abstract</abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19990101</begdate>
    <endstat edstat="ongoing"/>
    <frequpdt frequency="other"/>
  </capture>
  <keywords>German keyword</keywords>
  <keywords>French keyword</keywords>
  <geogext/>
  <spatrefsys/>
  <supplier>
    <cname>German office</cname>
    <postaddr>Street name 12</postaddr>
    <postcode/>
  </supplier>
  <update>20200102</update>
</NGDFDiscoveryMetadata>
