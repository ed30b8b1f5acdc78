<NGDFDiscoveryMetadata>
  <title>An untranslated title</title>
  <alttitle>Second title</alttitle>
  <alttitle>Alternative title text</alttitle>
  <originat>Creator name</originat>
  <abstract>Abstract text

Description text</abstract>
  <capture>
    <startstat sstat="known"/>
    <begdate>19610101</begdate>
    <endstat edstat="known"/>
    <enddate>19750331</enddate>
    <frequpdt frequency="other"/>
  </capture>
  <access accrestrict="other"/>
  <usecon>Rights text Licence text Access: Access rights text</usecon>
  <keywords>First keyword</keywords>
  <keywords>Second keyword</keywords>
  <keywords>Period name</keywords>
  <geogext>
    <coordref>
      <syscoord system="latitudeAndLongitude"/>
      <boundrec>
        <westext>170</westext>
        <eastext>-175.25</eastext>
        <northext>0</northext>
        <southext>-20.5</southext>
      </boundrec>
    </coordref>
    <geogref><adminext>Place name</adminext></geogref>
  </geogext>
  <spatrefsys>urn:ogc:def:crs:EPSG::4326</spatrefsys>
  <media mediatype="other"/>
  <dataform>Format name</dataform>
  <addinfo>Published by Publisher name</addinfo>
  <addinfo>https://example.org/identifier</addinfo>
  <addinfo>https://example.org/reference (label: Reference label)</addinfo>
  <associat>Relation text</associat>
  <associat>Parent text</associat>
  <supplier>
    <cname>Contributor name</cname>
    <postaddr/>
    <postcode/>
  </supplier>
  <update>20120708</update>
</NGDFDiscoveryMetadata>
